/** Random families of games that look alike in public, and differ little in their secrets. */
import { item, repeated } from "../../base/lists.js";
import { pick, type Random, shuffled } from "../../base/random.js";
import type { Game } from "../game.js";
import type { Limits, Referee, Ruling } from "./types.js";

/** One game of a family, as far as some phase. */
export interface World<State, Move> {
  state: State;
  moves: Move[];
  /** All that the referee has told each seat in private. What the public is told is the same throughout the family. */
  whispered: string[];
  /** How it came from the phase before. */
  turn?: Transition<State, Move>;
}

export interface Transition<State, Move> {
  world: World<State, Move>;
  move: Move;
  ruling: Ruling<State>;
}

const TRIES = 30;

export function firstWorld<State, Move>({ script, referee }: Game<State, Move>): World<State, Move> {
  return { state: referee.start, moves: [], whispered: repeated("", script.seats) };
}

/** The family's games after each phase. */
export function family<State, Move>(
  referee: Referee<State, Move>,
  start: World<State, Move>,
  limits: Pick<Limits, "phases" | "familySize">,
  random: Random,
): World<State, Move>[][] {
  const phases: World<State, Move>[][] = [];
  for (
    let worlds = [start];
    phases.length < limits.phases && referee.next(item(worlds, 0).state) !== null;
  ) {
    worlds = lookAlikes(referee, worlds, limits.familySize, random).map((turn) => ({
      state: turn.ruling.state,
      moves: [...turn.world.moves, turn.move],
      whispered: turn.world.whispered.map((before, i) => `${before}\f${turn.ruling.whispered[i]}`),
      turn,
    }));
    phases.push(worlds);
  }
  return phases;
}

/** A move for the first world, and moves for the others that the public is told the same about. */
function lookAlikes<State, Move>(
  referee: Referee<State, Move>,
  worlds: readonly World<State, Move>[],
  size: number,
  random: Random,
): Transition<State, Move>[] {
  const turn = (world: World<State, Move>, like?: Move): Transition<State, Move> => {
    const move = referee.sample(world.state, random, like);
    return { world, move, ruling: referee.play(world.state, move) };
  };
  const lead = turn(item(worlds, 0));
  const turns = [lead];
  const taken = new Set([JSON.stringify([...lead.world.moves, lead.move])]);
  const extend = (world: World<State, Move>): void => {
    for (let tries = 0; tries < TRIES; tries++) {
      const candidate = turn(world, pick(turns, random).move);
      const key = JSON.stringify([...world.moves, candidate.move]);
      if (candidate.ruling.told !== lead.ruling.told || taken.has(key)) continue;
      taken.add(key);
      turns.push(candidate);
      return;
    }
  };
  // A third of the places are kept for games that part only now.
  for (const world of shuffled(worlds.slice(1), random)) if (turns.length < (2 * size) / 3) extend(world);
  for (let place = turns.length; place < size; place++) extend(pick(turns, random).world);
  return turns;
}
