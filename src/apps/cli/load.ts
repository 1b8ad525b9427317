import { existsSync, statSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { InputError } from "../../base/errors.js";
import { loadPresets } from "../../games/werewolf/ruleset/files.js";
import { parseGameFile } from "../../games/werewolf/ruleset/game-file.js";
import { parseRuleset } from "../../games/werewolf/ruleset/parse.js";
import { findPreset } from "../../games/werewolf/ruleset/presets.js";
import type { GameRecord } from "../../games/werewolf/ruleset/record.js";
import type { Ruleset } from "../../games/werewolf/ruleset/types.js";
import { readInputFile } from "../../input/files.js";
import { didYouMean, vocabulary } from "../../input/spelling.js";
import type { SharedFlags } from "./options.js";
import { warn } from "./terminal.js";

/** A file if there is one of that name, or else a preset. A relative path is taken from `folder`. */
export function loadRuleset(nameOrPath: string, flags: SharedFlags = {}, folder?: string): Ruleset {
  const file = folder === undefined || isAbsolute(nameOrPath) ? nameOrPath : join(folder, nameOrPath);
  const exists = existsSync(file);
  if (!exists || statSync(file).isDirectory()) {
    const preset = findPreset(loadPresets(), nameOrPath, flags);
    if (preset) return preset;
    if (!exists && !/[\\/]/.test(nameOrPath)) throw notFound(nameOrPath, file);
  }
  if (/\.([ct]sv|xlsx)$/i.test(file) && exists) {
    throw new InputError([
      { file, message: "a ruleset is JSON or YAML; for an event sheet, use `nightdeck kit`" },
    ]);
  }
  return parseRuleset(readInputFile(file), { file, encoding: flags.encoding, overrides: flags, warn });
}

export function loadGame(file: string, flags: SharedFlags = {}): GameRecord {
  const options = { file, encoding: flags.encoding, overrides: flags, warn, presets: loadPresets() };
  return parseGameFile(readInputFile(file), options);
}

function notFound(name: string, file: string): InputError {
  const presets = [...loadPresets().keys()];
  const stem = name.replace(/\.(jsonc?|ya?ml)$/i, "");
  const extension = [".json", ".jsonc", ".yaml", ".yml", ".txt"].find((end) => existsSync(file + end));
  const meant = extension ? name + extension : vocabulary(presets).nearest(stem);
  const advice = meant ? `did you mean ${meant}?` : `for a preset, ${didYouMean(stem, presets)}`;
  return new InputError([{ file: name || '""', message: `there is no such file or preset; ${advice}` }]);
}
