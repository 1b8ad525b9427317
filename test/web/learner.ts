import { Attempt } from "../../src/apps/web/core/trainer/attempt.js";
import type { Task } from "../../src/apps/web/core/trainer/tasks.js";

/** The cards that a learner who makes no slip taps, found by trial. */
export function rightTaps(task: Task): number[] {
  const taps: number[] = [];
  const after = (cards: number[]) => {
    const attempt = new Attempt(task);
    for (const card of cards) attempt.tap(card);
    return attempt;
  };
  for (let now = after(taps); now.move; now = after(taps)) {
    const moves = (card: number) =>
      !now.held.includes(card) && `${state(after([...taps, card]))}` !== `${state(now)}`;
    const card = now.order.find(moves);
    if (card === undefined) throw new Error(`no tap is right in ${task.number}`);
    taps.push(card);
  }
  return taps;
}

const state = ({ order, held, move, task }: Attempt) => [order, "/", held, "/", task.moves.indexOf(move)];
