/** What the picture of the table shows, in the booklet and on the mat. */
import { seeded } from "../../base/random.js";
import { allPlaces } from "../../cards/cost/places.js";
import { Simulator } from "../../cards/engine/simulator.js";
import type { PileView, PlaceRef } from "../../cards/engine/types.js";
import type { Game } from "../../cards/game.js";
import { isTerse } from "./table.js";

export interface TableView {
  piles: PileView[];
  /** Drawn even if they are empty. */
  places: PlaceRef[];
}

function pilesAfter({ script, referee }: Game, procedures: readonly string[]): PileView[] {
  const random = seeded(1);
  const simulator = new Simulator(script, random);
  let state = referee.start;
  for (const procedure of procedures) {
    if (referee.next(state) !== procedure || simulator.next === null) break;
    const move = referee.sample(state, random);
    simulator.run(referee.players(state, move), procedure);
    state = referee.play(state, move).state;
  }
  return simulator.piles();
}

export function tableAt(game: Game, when: "packed" | "ready"): TableView {
  const { script } = game;
  const { first, repeat } = script.flow;
  const piles = pilesAfter(game, when === "ready" ? first : []);
  const filled = new Set(piles.map(({ area }) => area));
  // A small picture leaves out the places that hold cards only in the course of a procedure.
  const places = isTerse(script)
    ? pilesAfter(game, [...first, ...repeat.slice(0, 1)]).filter(({ at }) => !at.length)
    : allPlaces(script).filter(({ area }) => !filled.has(area));
  return { piles, places };
}
