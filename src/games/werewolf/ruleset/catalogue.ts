import { MATCHMAKING, type Power, powersWith } from "../roles/powers.js";
import type { Rules, Ruleset } from "./types.js";

export { ROLE_INFO } from "../roles/declarations.js";

export interface OptionInfo<Value> {
  label: string;
  about: string;
  /** Every value that is allowed, the default first. */
  values: readonly [Value, ...Value[]];
  /** A rule changes nothing unless the cast has one power of each of these lists. */
  needs?: readonly (readonly Power[])[];
}

type Options<T> = { readonly [Key in keyof T]: OptionInfo<T[Key]> };

/** The one table of house rules, from which the schema, `init` and the web page are made. */
export const RULE_INFO: Options<Rules> = {
  revealOnDeath: {
    label: "Show roles at death",
    about: "A player's role is shown to everyone at death.",
    values: [false, true],
  },
  openDawn: {
    label: "Open dawn",
    about:
      "The table is told who was attacked, what saved them, and who was poisoned. " +
      "Nights are then much shorter with a Bodyguard, Witch or Vigilante.",
    values: [false, true],
    needs: [powersWith("shield", "heal", "poison")],
  },
  startWith: {
    label: "Start with",
    about: "Whether the game opens with a night or with a day.",
    values: ["night", "day"],
  },
  firstNightAttack: {
    label: "Attack on the first night",
    about: "The wolves attack on the first night.",
    values: [true, false],
  },
  wolfTalk: {
    label: "Rounds of wolf talk",
    about: "Rounds in which the wolves share proposed targets before they attack.",
    values: [0, 1, 2, 3],
  },
  wolvesMayPass: {
    label: "Wolves may pass",
    about: "The wolves may choose to attack nobody.",
    values: [false, true],
  },
  wolvesMayAttackWolves: {
    label: "Wolves may attack wolves",
    about: "The wolves may attack one of their own, the attacker included.",
    values: [false, true],
  },
  wolvesWin: {
    label: "Wolves win by",
    about:
      "parity: the wolves are at least as many as the other living. wipeOut: only wolves live. " +
      "eitherGroup: all plain villagers are dead, or all the village's special roles.",
    values: ["parity", "wipeOut", "eitherGroup"],
  },
  guardSelf: {
    label: "Bodyguard may guard himself",
    about: "The Bodyguard may protect himself.",
    values: [false, true],
    needs: [["guard"]],
  },
  guardRepeat: {
    label: "Bodyguard may repeat",
    about: "The Bodyguard may protect the same player two nights running.",
    values: [true, false],
    needs: [["guard"]],
  },
  guardAndHeal: {
    label: "A guarded and healed victim",
    about:
      "lives: the Witch is not shown a guarded victim. dies: she is, and guard and potion together fail. " +
      "either: she is, and guard, potion or both save.",
    values: ["lives", "dies", "either"],
    needs: [["guard", "attackProof"], ["potions"]],
  },
  witchSelfHeal: {
    label: "Witch may heal herself",
    about: "When the Witch may heal herself.",
    values: ["always", "firstNight", "never"],
    needs: [["potions"]],
  },
  witchBothPotions: {
    label: "Both potions in one night",
    about: "The Witch may use both potions in one night.",
    values: [true, false],
    needs: [["potions"]],
  },
  poisonedHunterShoots: {
    label: "A poisoned Hunter shoots",
    about: "A player who shoots on dying may do so even when poisoned.",
    values: [true, false],
    needs: [["shot", "packShot"], powersWith("poison").toReversed()],
  },
  loversWin: {
    label: "Lovers win by",
    about: "survive: both are alive when a side would win. lastTwo: they are the last two alive.",
    values: ["survive", "lastTwo"],
    needs: [MATCHMAKING],
  },
};

/** How a kit is made, as opposed to how the game is played. Flags override these. */
export type Settings = Pick<Ruleset, "protocol" | "supply" | "deck" | "page" | "language" | "preDealt">;

export const SETTING_INFO: Options<Settings> = {
  protocol: {
    label: "Protocol",
    about:
      "auto: the fastest that plays this game. pocket: no envelopes, for simple casts. quick: any cast. " +
      "table: slower, and the cards enforce every rule. original: the paper's own, for study.",
    values: ["auto", "pocket", "quick", "table", "original"],
  },
  supply: {
    label: "Card supply",
    about: "For the original protocol. recycled: cards are reused each night. packed: all packed beforehand.",
    values: ["recycled", "packed"],
  },
  deck: {
    label: "Deck",
    about: "standard: ordinary playing cards. printed: cards to print and cut out.",
    values: ["standard", "printed"],
  },
  page: { label: "Paper", about: "The paper size.", values: ["a4", "letter"] },
  language: {
    label: "Language",
    about: "The kit's language. en: English. ja: Japanese. zh: simplified Chinese. fr: French.",
    values: ["en", "ja", "zh", "fr"],
  },
  preDealt: {
    label: "Pre-dealt",
    about: "A host who does not play packs each seat's cards beforehand.",
    values: [false, true],
  },
};

export const RULE_NAMES = Object.keys(RULE_INFO) as (keyof Rules)[];
export const SETTING_NAMES = Object.keys(SETTING_INFO) as (keyof Settings)[];

function defaults<T>(options: Options<T>): T {
  const entries = Object.entries<OptionInfo<unknown>>(options);
  return Object.fromEntries(entries.map(([name, { values }]) => [name, values[0]])) as T;
}

export const DEFAULT_RULES: Readonly<Rules> = defaults(RULE_INFO);
export const DEFAULT_SETTINGS: Readonly<Settings> = defaults(SETTING_INFO);
