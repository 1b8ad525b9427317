import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../base/errors.js";
import type { ReadOptions } from "../../input/decode.js";
import { readInputFile } from "../../input/files.js";
import { shipped } from "../../input/shipped.js";
import { didYouMean, vocabulary } from "../../input/spelling.js";
import type { CombatTable } from "./combat.js";
import { parseCombatTable } from "./parse.js";

const FOLDER = shipped("tables");
const ENDING = ".yaml";

/** A user's file if there is one of that name, or else one of the tables that ship with the package. */
export function loadCombatTable(nameOrPath: string, options: Omit<ReadOptions, "file"> = {}): CombatTable {
  const read = (file: string): CombatTable => parseCombatTable(readInputFile(file), { ...options, file });
  const isFile = existsSync(nameOrPath) && !statSync(nameOrPath).isDirectory();
  if (isFile || nameOrPath === "-" || /[\\/]/.test(nameOrPath)) return read(nameOrPath);
  const names = readdirSync(FOLDER)
    .filter((name) => name.endsWith(ENDING))
    .map((name) => name.slice(0, -ENDING.length));
  const shipped = vocabulary(names).find(nameOrPath);
  if (shipped) return read(join(FOLDER, shipped + ENDING));
  const message = `there is no such file or combat table; ${didYouMean(nameOrPath, names)}`;
  throw new InputError([{ file: nameOrPath || '""', message }]);
}
