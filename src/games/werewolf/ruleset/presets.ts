import { vocabulary } from "../../../input/spelling.js";
import { type Overrides, parseRuleset } from "./parse.js";
import type { Ruleset } from "./types.js";

/** The text of each file in rulesets/, by name. `loadPresets` in files.ts reads them. */
export type Presets = ReadonlyMap<string, string>;

/** The preset of this name, in any letter case, if there is one. */
export function findPreset(presets: Presets, typed: string, overrides?: Overrides): Ruleset | undefined {
  const name = vocabulary([...presets.keys()]).find(typed);
  return name === undefined
    ? undefined
    : parseRuleset(presets.get(name) as string, { file: name, overrides });
}
