/**
 * A game saved by the first release has a 0 for each step that was read, so it no longer fits where a protocol's steps
 * have changed since. Its other answers are still true, and are dealt out to today's questions in order.
 */
import type { Script, Value } from "../../../../cards/script/types.js";
import { fits, type ReaderStop, turns } from "./turns.js";
import type { Village } from "./village.js";

function fitsWhole(game: Generator<ReaderStop, never, Value>, answers: readonly unknown[]): boolean {
  let turn: ReaderStop = game.next().value;
  for (const answer of answers) {
    if (!fits(turn, answer)) return false;
    turn = game.next(answer).value;
  }
  return true;
}

/** After "it is over" come only the winner and the call for another game. */
const CLOSING_ANSWERS = 3;
/** Screens after which an answer is taken to fit no question. */
const PATIENCE = 200;

export function realigned(script: Script, newVillage: () => Village, saved: readonly unknown[]): unknown[] {
  if (fitsWhole(turns(script, newVillage), saved)) return [...saved];
  const game = turns(script, newVillage);
  const waiting = saved.slice(1).filter((answer) => answer !== 0);
  const answers: Value[] = [];
  let placed = 0;
  for (let turn: ReaderStop = game.next().value; waiting.length && answers.length - placed < PATIENCE; ) {
    const { question } = turn;
    // A 1 may be "yes" or seat 1.
    const isYesOrNo = question?.values.length === 2 && !question.seats;
    const isNext = question && fits(turn, waiting[0]) && (!isYesOrNo || waiting.length <= CLOSING_ANSWERS);
    const answer = !answers.length ? saved[0] : isNext ? waiting.shift() : question?.several ? [] : 0;
    if (!fits(turn, answer)) break;
    answers.push(answer);
    if (isNext) placed = answers.length;
    turn = game.next(answer).value;
  }
  return placed ? answers.slice(0, placed) : saved.slice(0, 1);
}
