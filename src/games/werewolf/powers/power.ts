/** What a night power's file states. The moderator, the referee and the game file know the powers only by this. */
import type { Random } from "../../../base/random.js";
import type { Players } from "../../../cards/engine/types.js";
import type { Value } from "../../../cards/script/types.js";
import type { Village } from "../moderator/village.js";
import type { Ask } from "../protocols/common/contract.js";
import type { Knowledge } from "../referee/players.js";
import type { CastRole } from "../roles/traits.js";
import type { Rules } from "../ruleset/types.js";

/**
 * What a night's choices add up to; 0 is nobody. Powers act on each other through these, and never by name.
 * moderator/night.ts turns them into deaths.
 */
export interface Effects {
  attack: number;
  /** The seat that the attack cannot kill tonight. */
  shield: number;
  /** Whether the attack's victim is healed. */
  heal: boolean;
  /** Seats that nothing saves, each once for every poisoner. */
  poison: number[];
  /** The seat that is checked, which kills some roles. */
  inspect: number;
}

export type Effect = keyof Effects;

/** A night, as a power's rule sees it. `Move` has the power's own fields. */
export interface Night<Move> {
  /** As at dusk. */
  village: Village;
  rules: Rules;
  move: Move;
  effects: Effects;
  /** The seat that holds the power, and the name of its role. */
  seat: number;
  name: string;
  role(seat: number | undefined): CastRole | undefined;
  /** Whether the power of the role in this seat has the effect. */
  wields(seat: number | undefined, effect: Effect): boolean;
}

/** The rule that is broken, in words, if any is. */
export type Objection = string | false | undefined;

/** One decision that a power's holder makes each night. Its key is its field in a game file. */
export interface Choice<Move> {
  /** A living seat; yes or no; or, for each round of talk, a seat from each living wolf. */
  takes: "seat" | "yes" | "proposals";
  effect?: Effect;
  /** What the holder does to the seat, for messages: "checks". */
  verb?: string;
  /** The holder may not choose their own seat. */
  othersOnly?: true;
  /** Its objections keep it off any seat that the attack kills, so that nobody is struck by both. */
  sparesVictim?: true;
  /** On how many nights of six a random game passes, so that such games resemble real ones. */
  passes: number;
  /** Asked when the choice is made, and of a living seat. */
  objection?(night: Night<Move>): Objection;
  /** Asked when the holder passes. */
  objectionToPass?(night: Night<Move>): Objection;
  /** What later nights need to know of this choice, as `Village.carried`. It starts at 0. */
  carry?(tonight: number, before: number, rules: Rules): number;
}

/** The private answer that the holder gets each night. */
export interface Learning<Move, Report> {
  /** Its name in a script. Protocols get it from `factOf`. */
  fact: string;
  /** Whom it is about: the seat in one of the power's choices, or the one that died of the day's vote. */
  about?: (keyof Move & string) | "executed";
  /** Undefined when the holder is told nothing in private tonight. */
  answer(night: Night<Move>): boolean | number | number[] | undefined;
  /** For an answer of yes or no: its list in the result of `replay`. */
  report?: {
    key: keyof Report & string;
    /** The list is there in games without the power too. */
    always?: true;
    /** For yes and for no. `checker` names the role that checks, if there is one. */
    words(checker: string | undefined): [string, string];
  };
}

/** An honest holder of the power, when a script asks them something. */
export interface Player<Move> {
  seat: number;
  /** The question's own `about`. */
  about: Value | undefined;
  known: Knowledge;
  move: Move;
  /** All that was chosen tonight. A player may go by it only where the rules make it public. */
  effects: Effects;
  /** The highest value that they have read from the cards tonight for the power's fact, or 0. */
  learned: number;
}

/** "pass" is the contract's `PASS`. */
export type Reply<Move> = (player: Player<Move>) => Value | "pass" | undefined;

/** An illegal move that the holder can make with the honest gesture, which the verifier tries. */
export interface Cheat<Move> {
  /** Whether it is illegal here, and can be done. */
  when: unknown;
  /** As `Script.honour` would name it. */
  rule: string;
  deed: string;
  does: Move;
  /** Changes to the legal move that it starts from, so that it matters: to the power's own choices, and by effect to any. */
  given?: Move;
  arranged?: Partial<Record<Effect, number>>;
  /** What the cheat acts as if they knew. */
  as?: Partial<Knowledge>;
  answers?(players: Players): Players;
  /** It earns an answer about a forbidden seat. */
  earns?: true;
}

/** Seats for a cheat to aim at, drawn at random; 0 where there is none. */
export interface Targets {
  /** Alive, outside the pack, and not the cheat's own. */
  other: number;
  dead: number;
  random: Random;
}

/**
 * What a power's sentence for players may depend on: a house rule; the name of a wolf, of the role that checks or of
 * the one that the attack cannot kill; or whether any role shields, or heals.
 */
export type RuleSlot = keyof Rules | "wolf" | "checker" | "proof" | "guarded" | "healed";

/** `Move` has its fields in a game file, and `Report` those in the result of `replay`. */
export interface NightPower<Move, Report = unknown> {
  /** Completes "only one seat may". */
  does: string;
  /** The slots of its template, `werewolf.rule.night.NAME`. */
  slots?: readonly RuleSlot[];
  /** In the order that they are judged. */
  choices: { [Field in keyof Move]-?: Choice<Move> };
  /** It chooses the Lovers, at the deal. */
  pairsLovers?: true;
  learns?: Learning<Move, Report>;
  /** By the script's question. Any other question is answered with 0, but `hand`, which is answered as `target`. */
  replies: Partial<Record<Ask, Reply<Move & { lovers?: readonly number[] }>>>;
  /** A question that concerns this power alone. Protocols get its name from `questionOf`. */
  ownQuestion?: { name: string; reply: Reply<Move> };
  /** Beside those that follow from `othersOnly` and from the effect "poison". */
  cheats?(night: Night<Move>, targets: Targets): Cheat<Move>[];
  /** Sets of once-only choices that the cards let the holder use up to no effect. */
  wastes?: (keyof Move & string)[][];
  /** Whether these rules make its first night unlike the others. */
  firstNightDiffers?(rules: Rules): boolean;
  /** For `check`'s advice, if it is useless where no role checks: "has nobody to find". */
  withoutChecker?: string;
}
