import { type Random, seeded } from "../../base/random.js";
import type { Game } from "../game.js";
import { stepNumbers } from "../script/steps.js";
import { Simulator, type SimulatorOptions } from "./simulator.js";
import type { Frame, Outcome } from "./types.js";

/** One procedure of a game, as played on the cards. */
export interface PlayedPhase<State = unknown, Move = unknown> {
  procedure: string;
  /** The referee's state before the move. */
  state: State;
  move: Move;
  outcome: Outcome;
  frames: Frame[];
}

export interface PlayOptions extends SimulatorOptions {
  /** Stops a game that has not ended after this many procedures. */
  phases?: number;
  /** Asked after each procedure whether to stop. */
  until?: (frames: readonly Frame[]) => boolean;
}

/** Plays a game in which the referee picks a random legal move each time. */
export function playRandom<State, Move>(
  { script, referee }: Game<State, Move>,
  random: Random,
  { record, pictured, phases = 1000, until }: PlayOptions = {},
): PlayedPhase<State, Move>[] {
  const simulator = new Simulator(script, random, { record, pictured });
  const played: PlayedPhase<State, Move>[] = [];
  let state = referee.start;
  while (played.length < phases) {
    const procedure = referee.next(state);
    if (procedure === null) break;
    const move = referee.sample(state, random);
    const outcome = simulator.run(referee.players(state, move), procedure);
    const frames = simulator.frames.splice(0);
    played.push({ procedure, state, move, outcome, frames });
    if (until?.(frames) || outcome.ended) break;
    state = referee.play(state, move).state;
  }
  return played;
}

/** Games to try, and cards to simulate in all, in looking for an example of a rare step. */
const EXAMPLE_GAMES = 12;
const EXAMPLE_WORK = 30_000;

/** Everyone was asked in secret, and nobody chose anything. */
function isIdleChoice({ happenings }: Frame): boolean {
  const answers = happenings.flatMap((one) =>
    one.type === "answer" && one.question.seat ? [one.value] : [],
  );
  return answers.length > 0 && answers.every((value) => value === 0);
}

const isTelling = (frame?: Frame): boolean =>
  frame !== undefined && frame.happenings.length > 0 && !isIdleChoice(frame);

/**
 * One real execution of each step, by its booklet number, for pictures: the first in which something happens.
 * A step that no honest game reaches, such as a foul's, has none. No more games are played for the `spare` steps.
 */
export function exampleFrames(game: Game, spare: ReadonlySet<string> = new Set()): Map<string, Frame> {
  const steps = [...stepNumbers(game.script)].filter(
    ([node, step]) => node.node === "step" && !spare.has(step),
  );
  const wanted = new Set(steps.map(([, step]) => step));
  const cards = game.script.bundles.flatMap(({ piles }) => piles.flatMap((pile) => pile.cards)).length;
  const examples = new Map<string, Frame>();
  let work = 0;
  for (let seed = 1; seed <= EXAMPLE_GAMES && wanted.size && work < EXAMPLE_WORK; seed++) {
    const tries = new Map<string, number>();
    const record = (step: string): boolean => {
      tries.set(step, (tries.get(step) ?? 0) + 1);
      return !isTelling(examples.get(step)) && (tries.get(step) as number) <= (seed === 1 ? 1 : 2);
    };
    const phases = Math.min(16, 1 + Math.max(3, Math.floor(EXAMPLE_WORK / 4 / cards)));
    const until = (frames: readonly Frame[]): boolean => {
      work += cards;
      for (const frame of frames) {
        const kept = examples.get(frame.step);
        if (!kept?.happenings.length || (!isTelling(kept) && isTelling(frame)))
          examples.set(frame.step, frame);
        if (!isIdleChoice(frame)) wanted.delete(frame.step);
      }
      return seed > 1 && !wanted.size;
    };
    playRandom(game, seeded(seed), { record, phases, until });
  }
  return examples;
}
