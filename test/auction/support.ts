import { seeded } from "../../src/base/random.js";
import { Simulator } from "../../src/cards/engine/simulator.js";
import type { Players } from "../../src/cards/engine/types.js";
import type { Game } from "../../src/cards/game.js";
import { allNodes } from "../../src/cards/script/steps.js";
import type { Op, Script } from "../../src/cards/script/types.js";

/** Runs an auction on the cards. */
export function hold(script: Script, bids: readonly number[], seed = 1, tamper?: Players["tamper"]) {
  const simulator = new Simulator(script, seeded(seed));
  const players: Players = { answer: ({ seat }) => bids[seat - 1] as number, tamper };
  const kinds = () =>
    simulator
      .piles()
      .map(({ area, at, cards }) => `${area}${at} ${cards.map(({ kind, up }) => `${kind}${up ? "^" : ""}`)}`)
      .sort();
  const before = kinds();
  simulator.run(players);
  return { ...simulator.run(players), step: simulator.step, before, after: kinds() };
}

/** The game with the operations of every step that has these words changed. */
export function broken<State, Move>(game: Game<State, Move>, key: string, change: (ops: Op[]) => Op[]) {
  const script = structuredClone(game.script);
  const steps = Object.values(script.procedures)
    .flatMap(({ body }) => allNodes(body))
    .filter((node) => node.node === "step")
    .filter((step) => step.say.key === key);
  if (steps.length === 0) throw new Error(`no step says ${key}`);
  for (const step of steps) step.ops = change(step.ops);
  return { ...game, script };
}
