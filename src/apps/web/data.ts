import type { Language } from "../../base/languages.js";
import type { Role, Ruleset } from "../../games/werewolf/ruleset/types.js";

/** In base 64. */
export type EncodedFonts = Record<"regular" | "bold", string>;

/** What `nightdeck web` writes into the page, as JSON, for its script to read. */
export interface PageData {
  /** Each language's own. */
  templates: Record<Language, [key: string, source: string][]>;
  presets: [name: string, ruleset: Ruleset][];
  fewestPlayers: number;
  fonts: EncodedFonts;
  fontsByLanguage: Partial<Record<Language, EncodedFonts>>;
  /** Each role's card, as SVG. */
  cards: Record<Role, string>;
  /** The source of the worker, which holds the core. */
  worker: string;
  licences: string;
}

/** What scripts/bundle-web.mjs makes of src/apps/web. */
export interface Bundle {
  page: string;
  worker: string;
  styles: string;
  /** The notices of the libraries and fonts in the page. */
  licences: string;
}

export const DATA_ID = "nightdeck-data";

export const mapValues = <Key extends string, From, To>(
  record: Partial<Record<Key, From>>,
  change: (value: From) => To,
): Record<Key, To> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value as From)])) as Record<
    Key,
    To
  >;
