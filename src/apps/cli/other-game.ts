/** Someone who builds a second game without --out may not expect the first one's kit to go. */
import { readFileSync } from "node:fs";
import type { Script } from "../../cards/script/types.js";
import { loadTemplates } from "../../print/wording/files.js";
import { createWording, plainText } from "../../print/wording/wording.js";
import type { Paths } from "./output.js";
import { warn } from "./terminal.js";

type Identity = Pick<Script, "title" | "seats" | "names"> & { file: string; roles: string[] };

/** The deck, the protocol and the paper make another kit of the same game, so they do not count. */
function gamesIn(kit: Paths): Identity[] {
  const files = [...kit.keys()].filter((file) => /(^|\/)script\.json$/.test(file)).sort();
  return files.flatMap((file) => {
    try {
      const { title, seats, names, bundles }: Script = JSON.parse(readFileSync(kit.get(file) ?? "", "utf8"));
      const roles = bundles.flatMap((bundle) => bundle.role ?? []).sort();
      return [{ file, title, seats, names, roles }];
    } catch {
      return []; // Deleted or changed by hand, and so not the build's to replace.
    }
  });
}

function describe([first, ...more]: Identity[]): string {
  if (!first) return "";
  try {
    const title = `"${plainText(createWording(loadTemplates()).text(first.title))}"`;
    return more.length > 0 ? ` (${title} and ${more.length} more)` : ` (${title})`;
  } catch {
    return ""; // A title that this version has no words for.
  }
}

export function warnOfOtherGame(folder: string, previous: Paths, next: Paths): void {
  const games = gamesIn(previous);
  if (games.length === 0 || JSON.stringify(games) === JSON.stringify(gamesIn(next))) return;
  const message = `replacing the kit of a different game${describe(games)}; to keep both, build each with an --out folder of its own`;
  warn({ file: folder, message });
}
