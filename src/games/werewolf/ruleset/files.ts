import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { shipped } from "../../../input/shipped.js";
import type { Presets } from "./presets.js";

const FOLDER = shipped("rulesets");

let loaded: Presets | undefined;

/** The presets that ship with the package. */
export function loadPresets(): Presets {
  const padded = (name: string): string => name.replace(/\d+/, (digits) => digits.padStart(3, "0"));
  loaded ??= new Map(
    readdirSync(FOLDER)
      .filter((name) => name.endsWith(".json"))
      .sort((a, b) => (padded(a) < padded(b) ? -1 : 1))
      .map((name) => [name.slice(0, -".json".length), readFileSync(join(FOLDER, name), "utf8")]),
  );
  return loaded;
}
