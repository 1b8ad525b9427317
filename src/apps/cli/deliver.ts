import { join } from "node:path";
import { outOption } from "./options.js";
import { warnOfOtherGame } from "./other-game.js";
import { writeOutput } from "./output.js";
import { note, print, warn } from "./terminal.js";

/** Writes a kit with `writeOutput`, lists its files on stdout, and says what became of older ones. */
export async function deliver(folder: string, files: Parameters<typeof writeOutput>[1]): Promise<void> {
  const written = await writeOutput(folder, files, (previous, next) => {
    if (folder === outOption.default) warnOfOtherGame(folder, previous, next);
  });
  const listing = topLevel(written.files);
  const removed = topLevel(written.removed).filter((name) => !listing.includes(name));
  if (removed.length > 0)
    note(`Removed what an earlier build wrote and this kit does not use: ${removed.join(", ")}`);
  for (const name of written.kept) {
    warn({
      file: join(folder, name),
      message: "not part of this kit; it stays because it was changed after an earlier build",
    });
  }
  for (const name of written.setAside) {
    warn({
      file: join(folder, name),
      message: "this file had a name that the kit needs, so it was renamed to keep it",
    });
  }
  for (const name of listing) print(join(folder, name));
}

/** A folder stands for the files in it. */
const topLevel = (names: readonly string[]): string[] => [
  ...new Set(names.map((name) => name.replace(/\/.*/s, "/"))),
];
