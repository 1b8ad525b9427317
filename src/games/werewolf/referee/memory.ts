/** Under quick a seat's side card is taken when it is checked, so whoever asks again goes by memory and leaves the hand alone. */
import { ascending } from "../../../base/lists.js";
import type { Script } from "../../../cards/script/types.js";
import type { Decisions } from "../moderator/village.js";
import { FACT } from "../protocols/common/contract.js";
import type { Answer } from "./answers.js";

/** The seats checked so far. */
export type Memory = Record<"seer" | "sorceress", readonly number[]>;

const added = (seats: readonly number[] = [], seat = 0): readonly number[] =>
  !seat || seats.includes(seat) ? seats : ascending([...seats, seat]);

export function remember(script: Script, memory: Memory | undefined, move: Decisions): Memory | undefined {
  if (script.protocol !== "quick" || !(move.seer || move.sorceress)) return memory;
  return { seer: added(memory?.seer, move.seer), sorceress: added(memory?.sorceress, move.sorceress) };
}

/** The move itself, when it repeats nothing. */
export function withoutRepeats<Move extends Decisions>(move: Move, memory: Memory | undefined): Move {
  const [seer, sorceress] = [
    memory?.seer.includes(move.seer ?? 0),
    memory?.sorceress.includes(move.sorceress ?? 0),
  ];
  return seer || sorceress ? { ...move, ...(seer && { seer: 0 }), ...(sorceress && { sorceress: 0 }) } : move;
}

/** A looker who asks nothing sees an old card, or their own, and takes no answer from it. */
export const readable = (answers: readonly Answer[], { seer, sorceress }: Decisions): Answer[] =>
  answers.filter(({ fact }) => (fact === FACT.seer ? seer : fact !== FACT.seek || sorceress));
