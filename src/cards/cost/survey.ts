/** Counts the work in each procedure of a script's flow by walking it without cards. See docs/reference/costs.md. */

import { sum } from "../../base/lists.js";
import { Layout } from "../engine/layout.js";
import type { PlaceRef } from "../engine/types.js";
import { isPreDealt, landmarksOf } from "../script/landmarks.js";
import type { Script, Step } from "../script/types.js";
import { ALIVE, Route } from "./walk/control.js";
import { type CostItem, type Counts, dearest, itemise, Section } from "./walk/ledger.js";
import { opsOf, reach } from "./walk/reach.js";
import { sameValue, Walk } from "./walk/state.js";

export interface Survey {
  /** The dearest run of each, leaving out what it spends on deaths. */
  procedures: Map<string, CostItem>;
  /** The procedure that readies a used kit for another game, when there is one. */
  reset: CostItem | undefined;
  /** The dearest call of the procedure that takes a player out, when there is one. */
  death: Counts | undefined;
  /** The longest that each step takes, once its line has been read. */
  stepSeconds: ReadonlyMap<Step, number>;
  /** The most packets of several cards that are mixed at once. */
  widestMix: number;
  /** The places that hold a card at some time. */
  places: PlaceRef[];
}

/** For speed, a game of more cards is walked for one round only, with all that a round can change taken as unknown. */
const ONE_ROUND_CARDS = 20_000;

const surveys = new WeakMap<Script, Survey>();

/** A script must not be changed after it has been counted. */
export function survey(script: Script): Survey {
  const found = surveys.get(script) ?? walkFlow(script);
  surveys.set(script, found);
  return found;
}

function walkFlow(script: Script): Survey {
  const layout = new Layout(script);
  const landmarks = landmarksOf(script);
  const [route, walk] = [new Route(layout), new Walk(layout)];
  const procedures = new Map<string, CostItem>();

  function run(name: string): CostItem {
    const root = new Section("procedure", name, route.procedure(name).title);
    walk.section = root;
    walk.ledger = walk.ending = undefined;
    walk.ended = false;
    route.body(name)(walk);
    const { ledger, ending } = walk as Walk;
    const last = (ending?.shuffles ?? 0) > (ledger?.shuffles ?? 0) ? ending : ledger;
    return itemise(root, last);
  }

  function count(name: string): void {
    procedures.set(name, dearest(procedures.get(name), run(name)));
  }

  const round = (): void => script.flow.repeat.forEach(count);
  script.flow.first.forEach(count);
  if (sum(walk.sizes) > ONE_ROUND_CARDS) {
    for (const name of changedInPlay(script)) walk.guessed[layout.slot(name)] = true;
    round();
  } else {
    round();
    untilSettled(
      walk,
      Object.keys(script.variables).map((name) => layout.slot(name)),
      round,
    );
  }
  const inPlay = [...walk.used];
  const reset = landmarks.reset === undefined ? undefined : run(landmarks.reset);
  // A host's supply is packed away from the table.
  if (isPreDealt(script)) walk.used.splice(0, Infinity, ...inPlay);
  const death = walk.dearestDeath;
  const knownAreas = (): Set<string> =>
    new Set(layout.places.filter((_, cell) => walk.used[cell] === "known").map(({ area }) => area));
  // Some steps come only once players have died. One more round finds their places, and is not counted.
  if (knownAreas().size < Object.keys(script.areas).length) {
    walk.guessed[layout.slot(ALIVE)] = true;
    script.flow.repeat.forEach(run);
  }
  // A place that was reached by a guessed value may not exist, so it counts only in an area with no known place.
  const known = knownAreas();
  const places = layout.places.filter(
    ({ area }, cell) => walk.used[cell] === (known.has(area) ? "known" : "guessed"),
  );
  return {
    procedures,
    reset,
    death,
    stepSeconds: route.stepSeconds,
    widestMix: walk.widestMix,
    places,
  };
}

/**
 * Later rounds have other flags than the first, and spent cards to clear away. A variable that keeps changing,
 * such as a count of nights, becomes a guess, which stands for every round to come.
 */
function untilSettled(walk: Walk, lasting: readonly number[], round: () => void): void {
  for (let settled = false; !settled; ) {
    const before = lasting.map((slot) => ({ slot, ...walk.variable(slot) }));
    round();
    const moving = before.filter(
      ({ slot, value, guessed }) => !guessed && (walk.guessed[slot] || !sameValue(value, walk.values[slot])),
    );
    for (const { slot } of [...before.filter(({ guessed }) => guessed), ...moving]) walk.guessed[slot] = true;
    settled = moving.length === 0;
  }
}

function changedInPlay(script: Script): string[] {
  const ops = script.flow.repeat.flatMap((name) => opsOf(reach(script, name)));
  return ops.flatMap((op) =>
    op.op === "ask" ? [op.into] : op.op === "set" && op.name !== ALIVE ? [op.name] : [],
  );
}
