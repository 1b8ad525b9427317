/** Finds the round of a game that best shows what its steps do, so that their pictures tell one story. */
import { item, remembered, span, sum } from "../../base/lists.js";
import { seeded } from "../../base/random.js";
import { type PlayedPhase, playRandom } from "../../cards/engine/play.js";
import type { Frame, Question } from "../../cards/engine/types.js";
import type { Game } from "../../cards/game.js";
import { opsIn } from "../../cards/script/steps.js";

import { type Answer, isSomething, secretAnswers } from "../diagram/secrets.js";

interface Example {
  frame: Frame;
  round: PlayedPhase;
}

/** Games to compare on the cards, and moves to compare, without cards, for each procedure of one. */
const GAMES = 5;
const MOVES = 12;

/** Best is for everyone with a choice to make one, and no two alike. */
function liveliness(answers: readonly Answer[]): number {
  const chosen = answers.filter(({ value }) => isSomething(value));
  // To choose the first seat may be to move nothing, and a far one leaves most of a hand out of the picture.
  const clear = chosen.filter(({ value }) => typeof value !== "number" || (value > 2 && value < 7));
  // A swap with a card near the top looks just like pulling that card out. A yes is 1 too, but only one player says it.
  const isShared = ({ question }: Answer): boolean =>
    chosen.filter((other) => other.question.name === question.name).length > 1;
  const misleading = chosen.filter(
    (one) => isShared(one) && typeof one.value === "number" && one.value > 0 && one.value < 3,
  );
  const kinds = (names: string[]): number => new Set(names).size;
  return (
    4 * kinds(chosen.map(({ question }) => question.name)) +
    3 * chosen.length +
    2 * kinds(clear.map(({ value }) => String(value))) -
    6 * misleading.length
  );
}

/** A round is better still if it has results, and tells somebody something. */
function interest(phase: PlayedPhase): number {
  const { announced, learned } = phase.outcome;
  const lively = liveliness(secretAnswers(phase));
  // Others may read something into a card that means nothing.
  const choosers = secretAnswers(phase).flatMap(({ question, value }) =>
    isSomething(value) ? question.seat : [],
  );
  const facts = new Set(
    learned.flatMap(({ seat, fact, value }) => (isSomething(value) && choosers.includes(seat) ? fact : [])),
  );
  return lively + 4 * facts.size + (lively && announced.some(({ value }) => isSomething(value)) ? 6 : 0);
}

/** The same game, with a referee who prefers lively answers to the questions that `sample` has met. */
function livened(game: Game, sample: readonly PlayedPhase[]): Game {
  const { referee } = game;
  const asked = new Map<string, Question[]>();
  for (const phase of sample)
    remembered(asked, phase.procedure, () => secretAnswers(phase).map(({ question }) => question));
  const pick: Game["referee"]["sample"] = (state, random) => {
    const questions = asked.get(referee.next(state) ?? "") ?? [];
    const rated = span(1, questions.length ? MOVES : 1).map(() => {
      const move = referee.sample(state, random);
      const players = referee.players(state, move);
      return {
        move,
        score: liveliness(questions.map((question) => ({ question, value: players.answer(question) }))),
      };
    });
    return rated.reduce((best, one) => (one.score > best.score ? one : best)).move;
  };
  return { ...game, referee: Object.assign(Object.create(referee), { sample: pick }) };
}

/** Of each procedure, its most interesting run. An early one is better, while every seat still plays, unless `later` outweighs that. */
function bestPhases(phases: readonly PlayedPhase[], later: number): { score: number; at: number }[] {
  const isRepeat = (at: number): boolean =>
    phases.findIndex(({ procedure }) => procedure === phases[at]?.procedure) < at;
  const rated = phases
    .map((phase, at) => ({
      name: phase.procedure,
      at,
      score: interest(phase) + (isRepeat(at) ? later : 0) - at,
    }))
    .sort((a, b) => b.score - a.score);
  return rated.filter((one) => one === rated.find(({ name }) => name === one.name));
}

/** By step number: set-up and one round of the best of a few games. The first round may be an exception, so a second is begun. */
export function showcase(game: Game): Map<string, Example> {
  const { first, repeat } = game.script.flow;
  const play = (one: Game, seed: number, pictured: boolean, phases: number): PlayedPhase[] =>
    playRandom(one, seeded(seed), { record: () => true, pictured, phases });
  const once = first.length + repeat.length;
  // Only from the second round on does a row have cards that were lifted before.
  const later = opsIn(game.script.procedures).some(({ op }) => op === "consult") ? 16 : 0;
  const lively = livened(game, play(game, 1, false, once));
  const games = span(1, GAMES).map((seed) => {
    const best = bestPhases(play(lively, seed, false, once + Math.min(1, repeat.length)), later);
    return { seed, positions: best.map(({ at }) => at), score: sum(best.map(({ score }) => score)) };
  });
  const { seed, positions } = games.reduce((best, one) => (one.score > best.score ? one : best));
  const phases = play(lively, seed, true, Math.max(0, ...positions) + 1);
  const examples = new Map<string, Example>();
  for (const round of positions.map((at) => item(phases, at))) {
    for (const frame of round.frames) remembered(examples, frame.step, () => ({ frame, round }));
  }
  return examples;
}
