import type { Random } from "../../base/random.js";
import type { Outcome, Players } from "../engine/types.js";
import type { Script } from "../script/types.js";
import type { Harm } from "./harms.js";

/**
 * The plain rules of a game, as a trusted person would run it, for the verifier to compare a script with.
 * A move is all that the players decide during one procedure; the first move includes the deal.
 * States are never changed in place.
 */
export interface Referee<State, Move> {
  start: State;
  /** Equal keys mean that the games go on alike. */
  key(state: State): string;
  /** The procedure to run next, or null when the game is over. */
  next(state: State): string | null;
  /** Every legal move. Lazy, since there may be far too many to list. */
  moves(state: State): Iterable<Move>;
  /** A random legal move; given `like`, one that differs little from it (it may come from another state). */
  sample(state: State, random: Random, like?: Move): Move;
  play(state: State, move: Move): Ruling<State>;
  /** How honest players make this move with the cards. */
  players(state: State, move: Move): Players;
  /** What the cards gave, in the form of `Ruling.result`. `state` is the one before the move. */
  result(state: State, move: Move, outcome: Outcome): string;
  /**
   * For the fairness check: every move that `seat` alone could have turned this one into without breaking a
   * rule, the move itself included. Without it, fairness is not checked. Where there are too many to list,
   * those that fit `outcome`, which the tampered cards gave, are enough.
   */
  alternatives?(state: State, move: Move, seat: number, outcome: Outcome): Move[];
  /** Whether this seat's cards count for anything. If not, tampering may not even cause a foul. Default true. */
  acts?(state: State, move: Move, seat: number): boolean;
  /** For a script with `honour`: illegal moves made with the honest gesture, in a phase much like this one. */
  cheats?(state: State, move: Move, random: Random): Cheat<Move>[];
  /**
   * For a script with `honour`: what this seat's tampering did in a phase, and the seat's role. `after` has the
   * states in which the game may go on, as far as the rules can follow it.
   */
  harm?(
    state: State,
    move: Move,
    seat: number,
    outcome: Outcome,
  ): { harm: Harm; role: string; after: State[] };
  /** The referee of the same game with its role bundles in another order, as a reset leaves them. */
  repacked?(script: Script): Referee<State, Move>;
  /** What the exact check of tampering needs. Without it, that check is not made. */
  inquest?: {
    /** Whether the news that the cards gave, such as deaths, is this move's, and the move legal. Private answers may differ. */
    explains(state: State, move: Move, outcome: Outcome): boolean;
    /** Whether that news settles all that the public is told, so that every move which explains it looks alike. */
    isPlain(state: State, outcome: Outcome): boolean;
    /** The answers that the rules let this seat have in this phase, as the cards gave them. */
    heeded(state: State, move: Move, seat: number, outcome: Outcome): string;
  };
  /** For slips: who has which role. Without it, any secret counts as a role. */
  roles?(state: State): string;
  /** A game in the form that users read, for a fault report. */
  describe(moves: readonly Move[]): unknown;
}

export interface Cheat<Move> {
  /** The rule that it breaks, as `Script.honour` would name it. */
  rule: string;
  seat: number;
  /** What the seat does, as a phrase. */
  deed: string;
  /** A legal move, which all the other seats keep to. */
  move: Move;
  /** How the seat answers its secret questions instead. */
  players(): Players;
  /** Whether the cards truly answered about a forbidden seat. A legal move that is answered alike is not the same. */
  earns?(outcome: Outcome): boolean;
}

export interface Ruling<State> {
  state: State;
  /** Every outcome and private answer, to be compared with `Referee.result`. */
  result: string;
  /** What everyone is told. */
  told: string;
  /** What each seat (seat 1 first) decides or is told in private. */
  whispered: readonly string[];
}

export interface VerifyOptions {
  /** "quick" is for CI. */
  effort?: "quick" | "full";
  seed?: number;
  /** Overrides the effort's sizes. `phases` is the most procedures in a sampled game. */
  limits?: Partial<Limits>;
}

export interface Limits {
  /** The most phases to run in trying to cover every game; 0 goes straight to sampling. */
  exhaustive: number;
  /** Sampled games come in families that look alike in public. */
  families: number;
  familySize: number;
  phases: number;
  /** Games in which one player tampers with the cards in hand. */
  tamperings: number;
  /** Roughly, the most card operations to spend on covering every game, and half that on sampling. */
  work: number;
  /** In place of `work`, for covering every game. */
  proof?: number;
}

export interface Finding {
  property: "correct" | "private" | "fair";
  /** The booklet's number of the step. */
  step: string;
  message: string;
  /** For a leak: who can tell the two games apart. */
  observer?: string;
  /** For a cheat in a script with `honour`: the rule that it breaks. */
  rule?: string;
  /** And what it does. In `onYourHonour`, the worst that any breach of the rule was found to do. */
  effect?: Harm;
  /** The cheat's role. */
  role?: string;
  /** The game that goes wrong, or two that should have looked alike. */
  games: unknown[];
}

/** What one way of checking came to. */
export interface Coverage {
  comparisons: number;
  findings: Finding[];
}

/** What became of the tamperings that were tried with exact views. */
export interface InquestCounts {
  /** Of those examined: also judged for control of what all see, and followed into a later phase. */
  judgedForControl: number;
  followedLater: number;
  /** Not examined, as a foul stopped the phase. */
  fouls: number;
  /** Not examined, as the news hung on chance or the cards could lie in too many ways. */
  dropped: number;
}

export interface Verdict {
  ok: boolean;
  /** True when correctness and privacy were checked for every game, of any length, and every coalition. */
  exhaustive: boolean;
  /** Phases run with exact probabilities. */
  phases: number;
  /** Comparisons of two views that the referee would have shown alike. */
  comparisons: number;
  /** Sampled games. */
  games: number;
  /** Fairness is always sampled: this many tamperings were tried. */
  tamperings: number;
  /** And in this many more, the tampered phase was examined with exact views for an extra answer. */
  inquests: number;
  inquestCounts: InquestCounts;
  /** Whole games played in the order of the script's `flow`, and those after which its reset restored the packing. */
  wholeGames: number;
  resets: number;
  /** Sampled games that began from the cards as a reset left them. */
  secondGames: number;
  findings: Finding[];
  /** One cheat that gets through for each rule that is left to honour. They do not count against `ok`. */
  onYourHonour: Finding[];
}
