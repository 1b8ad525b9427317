import fs from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../../base/errors.js";
import { fileError } from "../../input/files.js";
import { rename } from "./staging/rename.js";
import { withStage } from "./staging/stage.js";

/** Writes one file, whole or not at all. */
export async function saveFile(file: string, text: string, { replace }: { replace: boolean }): Promise<void> {
  const folder = dirname(file);
  try {
    const found = fs.statSync(file, { throwIfNoEntry: false });
    if (found && !found.isFile() && !found.isDirectory()) {
      throw new InputError([{ file, message: "this is a device or a pipe; give the name of a file" }]);
    }
    await withStage(folder, async (stage) => {
      const draft = join(folder, stage.name, "draft");
      fs.writeFileSync(draft, text);
      await stage.checkpoint();
      if (!replace && fs.lstatSync(file, { throwIfNoEntry: false })) {
        throw new InputError([{ file, message: "this exists already; add --force to replace it" }]);
      }
      rename(draft, file);
    });
  } catch (error) {
    throw fileError(error, file, "write it");
  }
}
