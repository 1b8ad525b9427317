import type { Node, Say, Step, Value } from "../../../../cards/script/types.js";
import type { SHOWN } from "../../../../games/werewolf/protocols/common/contract.js";

export type Shown = keyof typeof SHOWN;

/** The answers to "begin". Saved games hold them. */
export const BEGIN = { deal: 0, dealt: 1, practise: 2 } as const;

/** What a walk comes to. These need no answer. */
export type Passing =
  | { prompt: "step"; node: Step }
  | { prompt: "news"; what: string; value: Value }
  /** The number that each seat now goes by, or 0 if it has been thrown. */
  | { prompt: "numbers"; numbers: readonly number[] }
  /** A procedure of the flow has been gone through. */
  | { prompt: "done"; procedure: string };

/** What only the table can tell. Yes is 1 and no is 0, which is also nobody. */
export type Asking =
  /** See `BEGIN`. */
  | { prompt: "begin"; practice: boolean }
  /** Any answer ends the practice. */
  | { prompt: "practice" }
  /** One of the script's own questions. */
  | { prompt: "ask"; question: string; about: Value }
  /** With `ends`, a yes ends the game. */
  | { prompt: "whether"; say: Say; ends: boolean }
  /** For a loop over a list that only the cards show. */
  | { prompt: "another"; say: Say }
  | { prompt: "dies"; seat: number }
  /** Which of two seats the cards doom. */
  | { prompt: "either"; seats: number[] }
  /** The list of seats that the face-up cards doom. With `onHonour`, a slip can leave it empty. */
  | { prompt: "victims"; onHonour: boolean }
  /** What came up in a pile: a list of seats, or for a rescue yes or no. `readings` are all that the script makes. */
  | { prompt: "shown"; what: Shown; readings: Shown[] }
  /** The one more seat that a card dooms. */
  | { prompt: "follower" }
  /** The position among `roles`, from 1, of the card that a seat has turned up. */
  | { prompt: "role"; seat: number; roles: string[] }
  /** A winner's number, or 0 if the game was stopped too soon. */
  | { prompt: "winner"; among: number[] }
  /** Any answer starts another game. */
  | { prompt: "over"; foul?: string };

export type Prompt = Passing | Asking;
export type Walking<Result = void> = Generator<Prompt, Result, Value>;

/** A loop that the walk is in. */
export interface Lap {
  node: Extract<Node, { node: "each" }>;
  lap: number;
  laps?: number;
  value?: number;
}

export type Call = Extract<Node, { node: "call" }>;
