/** Finds the round of a game that best shows what its steps do, so that their pictures tell one story. */

import { sum } from "../../base/lists.js";
import { seeded } from "../../base/random.js";
import { cardCount } from "../../cards/cost/inventory.js";
import { type PlayedPhase, playRandom } from "../../cards/engine/play.js";
import type { Frame, Outcome } from "../../cards/engine/types.js";
import type { Game } from "../../cards/game.js";
import { isSomething } from "../diagram/sketch/secrets.js";

interface Example {
  frame: Frame;
  /** What the players learned in its procedure. */
  learned: Outcome["learned"];
}

/** Games to compare, and cards to simulate in them. */
const TRIES = 10;
const WORK = 2000;

/** Best is a round in which everyone with a choice makes one, no two alike, and it has results. */
function interest({ frames, outcome }: PlayedPhase): number {
  const chosen = frames
    .flatMap(({ happenings }) => happenings)
    .flatMap((one) => (one.type === "answer" && one.question.seat && isSomething(one.value) ? one : []));
  const results = outcome.announced.filter(({ value }) => isSomething(value));
  // To choose the first seat may be to move nothing, and a far one leaves most of a hand out of the picture.
  const clear = chosen.filter(({ value }) => typeof value !== "number" || (value > 2 && value < 7));
  return (
    3 * new Set(chosen.map(({ question }) => question.name)).size +
    2 * new Set(clear.map(({ value }) => String(value))).size +
    (chosen.length && results.length ? 6 : 0) +
    4 * new Set(outcome.learned.flatMap(({ fact, value }) => (isSomething(value) ? fact : []))).size
  );
}

/** By step number: set-up and the first round of the best of a few games. */
export function showcase(game: Game): Map<string, Example> {
  const { first, repeat } = game.script.flow;
  const play = (seed: number, pictured: boolean): PlayedPhase[] =>
    playRandom(game, seeded(seed), { record: () => true, pictured, phases: first.length + repeat.length });
  const scores = Array.from({ length: Math.min(TRIES, Math.ceil(WORK / cardCount(game.script))) }, (_, at) =>
    sum(play(at + 1, false).map(interest)),
  );
  const examples = new Map<string, Example>();
  for (const { frames, outcome } of play(scores.indexOf(Math.max(...scores)) + 1, true)) {
    for (const frame of frames)
      if (!examples.has(frame.step)) examples.set(frame.step, { frame, learned: outcome.learned });
  }
  return examples;
}
