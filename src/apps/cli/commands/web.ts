import { readFileSync, statSync } from "node:fs";
import type { CommandModule } from "yargs";
import { InputError } from "../../../base/errors.js";
import { DATA_ID } from "../../web/data.js";
import { note, print } from "../terminal.js";

interface Flags {
  out: string;
  force: boolean | undefined;
}

/** An earlier copy of the page is replaced; any other file is kept, unless forced. */
function checkTarget({ out, force }: Flags): void {
  if (out === "") throw new InputError("Give the page a name, such as --out nightdeck.html.");
  if (!statSync(out, { throwIfNoEntry: false })?.isFile()) return;
  const old = readFileSync(out);
  if (force || old.length === 0 || old.includes(`id="${DATA_ID}"`)) return;
  const message =
    "this exists and is not a Nightdeck page; choose another name, or add --force to replace it";
  throw new InputError([{ file: out, message }]);
}

export const web: CommandModule<object, Flags> = {
  command: "web",
  describe: "Write the web page: make a kit, learn a role and read the steps aloud, offline",
  builder: (yargs) =>
    yargs
      .option("out", {
        type: "string",
        alias: "o",
        default: "nightdeck.html",
        requiresArg: true,
        describe: "The file to write",
      })
      .option("force", { type: "boolean", describe: "Replace a file that is not a Nightdeck page" })
      .example("$0 web --out nightdeck.html", "One file to open in a browser, or to send to a friend"),
  async handler(flags) {
    const [{ webPage }, { fileError }, { saveFile }] = await Promise.all([
      import("../../web/files.js"),
      import("../../../input/files.js"),
      import("../save-file.js"),
    ]);
    const { out } = flags;
    const html = await webPage();
    try {
      checkTarget(flags);
      await saveFile(out, html, { replace: true });
    } catch (error) {
      throw fileError(error, out, "write it");
    }
    print(out);
    note(`${(Buffer.byteLength(html) / 1e6).toFixed(1)} MB. Open it in a browser; it needs no network.`);
  },
};
