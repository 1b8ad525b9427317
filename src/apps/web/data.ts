import type { Role, Ruleset } from "../../games/werewolf/ruleset/types.js";

/** What `nightdeck web` writes into the page, as JSON, for its script to read. */
export interface PageData {
  templates: [key: string, source: string][];
  presets: [name: string, ruleset: Ruleset][];
  fewestPlayers: number;
  /** In base 64. */
  fonts: { regular: string; bold: string };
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
