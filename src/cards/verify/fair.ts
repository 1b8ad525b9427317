/**
 * Lets one player put the hands of one turn in orders that the instructions do not allow. The game must then either stop
 * with a foul, or go on exactly as if that player had made some legal move.
 */

import { item, span } from "../../base/lists.js";
import { pick, type Random, seeded, shuffled } from "../../base/random.js";
import { ScriptError } from "../engine/layout.js";
import { Simulator } from "../engine/simulator.js";
import type { Outcome, Players, Question } from "../engine/types.js";
import type { Game } from "../game.js";
import type { Finding, Limits } from "./types.js";

/** One hand that a player held during an honest game. */
interface Hand {
  phase: number;
  /** Which of the phase's secret choices it was. */
  index: number;
  question: Question;
  size: number;
  step: string;
  /** Whether this player's cards count for anything. */
  counts: boolean;
}

const TAMPERINGS_A_GAME = 8;
/** Phases played on after a tampering, to catch an effect that shows only later. */
const AFTERMATH = 4;

export function checkFairness<State, Move>(
  game: Game<State, Move>,
  limits: Limits,
  random: Random,
): { tamperings: number; findings: Finding[] } {
  let tamperings = 0;
  for (let games = 0; game.referee.alternatives && games < limits.tamperings / TAMPERINGS_A_GAME; games++) {
    const { moves, hands } = honestGame(game, limits.phases, random);
    const counting = hands.filter((hand) => hand.counts);
    for (let i = 0; i < TAMPERINGS_A_GAME && hands.length; i++) {
      const hand = pick(counting.length && random(4) ? counting : hands, random);
      const more = hands.filter((other) => sameTurn(other, hand) && other.index > hand.index && random(2));
      const orders = new Map([hand, ...more].map(({ index, size }) => [index, disorder(size, random)]));
      const played = moves.slice(0, hand.phase + 1);
      tamperings++;
      const effect = unfairEffect(game, played, hand, orders, random(2 ** 30));
      if (effect === undefined) continue;
      const shown = [...orders.values()]
        .map((order) => order.join(" "))
        .join(", then a later hand in the order ");
      const message = `seat ${hand.question.seat} puts the cards in hand in the order ${shown}, and ${effect}`;
      return {
        tamperings,
        findings: [{ property: "fair", step: hand.step, message, games: [game.referee.describe(played)] }],
      };
    }
  }
  return { tamperings, findings: [] };
}

const sameTurn = (a: Hand, b: Hand): boolean =>
  a.phase === b.phase &&
  a.question.seat === b.question.seat &&
  `${a.question.about}` === `${b.question.about}`;

function honestGame<State, Move>(
  { script, referee }: Game<State, Move>,
  phases: number,
  random: Random,
): { moves: Move[]; hands: Hand[] } {
  const simulator = new Simulator(script, random);
  const [moves, hands]: [Move[], Hand[]] = [[], []];
  for (let state = referee.start; moves.length < phases && referee.next(state) !== null; ) {
    const move = referee.sample(state, random);
    let index = 0;
    const watch: Players["tamper"] = (question, size) => {
      const counts = referee.acts?.(state, move, question.seat) ?? true;
      hands.push({ phase: moves.length, index: index++, question, size, step: simulator.step, counts });
      return undefined;
    };
    simulator.run(withTamper(referee.players(state, move), watch), referee.next(state));
    moves.push(move);
    state = referee.play(state, move).state;
  }
  return { moves, hands };
}

function withTamper(players: Players, tamper: Players["tamper"]): Players {
  return Object.assign(Object.create(players), { tamper });
}

/** Mostly small changes, which are the ones that make near-legal moves. */
function disorder(size: number, random: Random): number[] {
  const order = span(1, size);
  const way = random(4);
  if (way === 0) return shuffled(order, random);
  if (way > 1) return order.slice(1).toSpliced(random(size), 0, 1);
  const [a, b] = [random(size), random(size)];
  return order.with(a, b + 1).with(b, a + 1);
}

/** What went wrong, if anything did. */
function unfairEffect<State, Move>(
  { script, referee }: Game<State, Move>,
  moves: readonly Move[],
  hand: Hand,
  orders: ReadonlyMap<number, readonly number[]>,
  seed: number,
): string | undefined {
  const tampered = (): { simulator: Simulator; state: State; outcome: Outcome } => {
    const simulator = new Simulator(script, seeded(seed));
    let state = referee.start;
    for (const move of moves.slice(0, -1)) {
      simulator.run(referee.players(state, move), referee.next(state));
      state = referee.play(state, move).state;
    }
    let index = 0;
    const players = withTamper(referee.players(state, item(moves, hand.phase)), () => orders.get(index++));
    return { simulator, state, outcome: simulator.run(players, referee.next(state)) };
  };
  const goesOnAs = (simulator: Simulator, from: State): boolean => {
    const random = seeded(seed + 1);
    for (let state = from, phase = 0; phase < AFTERMATH && referee.next(state) !== null; phase++) {
      const move = referee.sample(state, random);
      const outcome = simulator.run(referee.players(state, move), referee.next(state));
      if (outcome.foul) return hand.counts;
      const ruling = referee.play(state, move);
      if (referee.result(state, move, outcome) !== ruling.result) return false;
      state = ruling.state;
    }
    return true;
  };
  try {
    const { simulator, state, outcome } = tampered();
    if (outcome.foul)
      return hand.counts ? undefined : "the game stops with a foul, though that player has no say";
    const move = item(moves, hand.phase);
    const alike = new Map<string, State>();
    for (const other of referee.alternatives?.(state, move, hand.question.seat, outcome) ?? []) {
      const ruling = referee.play(state, other);
      if (ruling.result === referee.result(state, other, outcome))
        alike.set(referee.key(ruling.state), ruling.state);
    }
    if (alike.size === 0)
      return `the cards give ${referee.result(state, move, outcome)}, as no legal move would`;
    const explained = [...alike.values()].some((after, i) =>
      goesOnAs(i ? tampered().simulator : simulator, after),
    );
    return explained ? undefined : "later phases go as no legal move would have made them go";
  } catch (error) {
    if (error instanceof ScriptError) return `the steps break down without a foul (${error.message})`;
    throw error;
  }
}
