import { Book } from "../../src/apps/web/core/book.js";
import { Attempt } from "../../src/apps/web/core/trainer/attempt.js";
import type { Task } from "../../src/apps/web/core/trainer/tasks.js";
import { Trainer } from "../../src/apps/web/core/trainer/trainer.js";
import type { Game } from "../../src/cards/game.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { castOf } from "../../src/games/werewolf/ruleset/cast.js";
import { resolveRuleset } from "../../src/games/werewolf/ruleset/parse.js";
import { loadAssets } from "../../src/print/files.js";

export function trainerFor(input: object): Trainer {
  const ruleset = resolveRuleset({ players: 8, deck: "printed", ...input });
  return new Trainer(new Book(compileWerewolf(ruleset) as Game, loadAssets()), castOf(ruleset));
}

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
