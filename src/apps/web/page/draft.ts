/** The game being edited. It has the shape of a ruleset, but may have faults until the core has checked it. */
import { InputError } from "../../../base/errors.js";
import { item } from "../../../base/lists.js";
import { DEFAULT_RULES, DEFAULT_SETTINGS } from "../../../games/werewolf/ruleset/catalogue.js";
import type { RulesetInput } from "../../../games/werewolf/ruleset/schema.js";
import type { Ruleset } from "../../../games/werewolf/ruleset/types.js";
import { briefRuleset } from "../../../games/werewolf/ruleset/write.js";
import type { FontFile } from "../../../print/assets.js";
import type { SheetOptions } from "../../../print/sheets/options.js";
import { mapValues } from "../data.js";
import { encodeRuleset } from "../link.js";
import { DATA, keep, recall, words } from "./site.js";

const START = new Map(DATA.presets).get("party-8") ?? item(DATA.presets, 0)[1];
const PRESET_TITLES = new Set(DATA.presets.map(([, { title }]) => title));

/** An earlier release's draft lacks the newer options, which take their defaults. */
function recalled(): Ruleset | undefined {
  const kept = (recall("draft", "sessionStorage") ?? recall("draft")) as Ruleset | null;
  if (!kept?.roles || !kept.rules || !Array.isArray(kept.names ?? [])) return undefined;
  const [roles, rules] = [
    { ...mapValues(START.roles, () => 0), ...kept.roles },
    { ...DEFAULT_RULES, ...kept.rules },
  ];
  return { ...START, ...DEFAULT_SETTINGS, title: undefined, ...kept, roles, rules };
}

class Draft {
  ruleset = recalled() ?? START;
  /** False while the draft is only the game that the page starts with. */
  kept = this.ruleset !== START;
  /** False while the draft may be one that another tab left. */
  own = recall("draft", "sessionStorage") !== null;
  sheets: Partial<SheetOptions> = {};
  fonts: readonly FontFile[] = [];
  private readonly listeners: (() => void)[] = [];

  /** `listener` is called at once, and after every change. */
  watch(listener: () => void): void {
    this.listeners.push(listener);
    listener();
  }

  replace(ruleset: Ruleset): void {
    this.ruleset = ruleset;
    this.kept = this.own = true;
    keep("draft", ruleset);
    keep("draft", ruleset, "sessionStorage");
    for (const listener of this.listeners) listener();
  }

  /** A preset's title goes when the game is no longer that preset's. */
  change(changes: Partial<Ruleset>): void {
    const recast = ["players", "roles", "customRoles", "rules"].some((key) => key in changes);
    const untitled = recast && PRESET_TITLES.has(this.ruleset.title) && { title: undefined };
    this.replace({ ...this.ruleset, ...untitled, ...changes });
  }

  useFonts(fonts: readonly FontFile[]): void {
    this.fonts = fonts;
    this.replace(this.ruleset);
  }

  printWith(sheets: Partial<SheetOptions>): void {
    this.sheets = { ...this.sheets, ...sheets };
    this.replace(this.ruleset);
  }

  private get namesFit(): boolean {
    const { names, players } = this.ruleset;
    return !names || names.length === players;
  }

  /** For the core. A file gives either names or a number, so only the page can have the two disagree. */
  input(): RulesetInput {
    const { names = [], players } = this.ruleset;
    if (!this.namesFit) throw new InputError(words("make.names.fault", { names: names.length, players }));
    return briefRuleset(this.ruleset);
  }

  /** For a link, which always names its protocol. Undefined while the draft cannot be written down. */
  code(): string | undefined {
    return this.namesFit ? encodeRuleset({ ...this.input(), protocol: this.ruleset.protocol }) : undefined;
  }
}

export const draft = new Draft();
