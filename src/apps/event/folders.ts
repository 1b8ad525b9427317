/** A folder for each table's name that is safe, and distinct, on Windows, macOS and Linux alike. */

const LONGEST = 48;
const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³])(?= *(\.|$))/i;

/** Equal for two names that some file system takes for one. */
const sameAs = (name: string): string => name.normalize("NFKC").toLowerCase().toUpperCase();

function safe(name: string): string {
  const plain = name.replace(/[<>:"/\\|?*\p{C}]+/gu, "-").replace(/^[-.\s]+/, "");
  const short = [...plain].slice(0, LONGEST).join("");
  return short.replace(/[-.\s]+$/, "").replace(DEVICE, "$&-table") || "table";
}

/** `reserved` are the names of the files beside the folders. A name that needs no change has first claim. */
export function folderNames(names: readonly string[], reserved: readonly string[]): string[] {
  const taken = new Set(reserved.map(sameAs));
  const claim = (folder: string): boolean => !taken.has(sameAs(folder)) && Boolean(taken.add(sameAs(folder)));
  const unchanged = names.map((name) => safe(name) === name && claim(name));
  return names.map((name, i) => {
    if (unchanged[i]) return name;
    for (let copy = 1; ; copy++) {
      const folder = copy === 1 ? safe(name) : `${safe(name)}-${copy}`;
      if (claim(folder)) return folder;
    }
  });
}
