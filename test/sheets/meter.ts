/** Counts what the simulator really does with the cards, to hold the walk against. */

import { sum } from "../../src/base/lists.js";
import { seeded } from "../../src/base/random.js";
import { HALTED, Machine } from "../../src/cards/engine/machine.js";
import { programOf } from "../../src/cards/engine/program.js";
import { RealTable } from "../../src/cards/engine/real-table.js";
import type { Game } from "../../src/cards/game.js";
import { note, set } from "../../src/cards/script/build.js";

/** Which cells each of the table's operations touches, and how many cards of each. */
const TOUCHED = {
  move: (from, _to, count, skip) => [[from], count, skip],
  swap: (a, b) => [[a, b]],
  checkAlike: (packets) => [packets.flat()],
  shuffle: (cell) => [[cell]],
  cut: (cell) => [[cell]],
  turn: (cells, _up, count) => [cells, count],
  arrange: (packets) => [packets.flat()],
  sort: (from, plans) => [[...new Set([...from, ...plans.map((plan) => plan.cell)])]],
  peek: (_seat, cells) => [cells],
  reorder: (cell) => [[cell]],
};

/** One random game. What is spent inside the procedure "deaths" is counted apart. */
export function meter({ script: plain, referee }: Game, seed: number, phases = 6) {
  const script = {
    ...plain,
    variables: { ...plain.variables, metered: 0 },
    procedures: { ...plain.procedures },
  };
  const { deaths } = script.procedures;
  if (deaths) {
    script.procedures.deaths = {
      ...deaths,
      body: [note(set("metered", 1)), ...deaths.body, note(set("metered", 0))],
    };
  }
  const random = seeded(seed);
  const program = programOf(script);
  const table = new RealTable(program.layout, random, () => false);
  const machine = new Machine(program, table);
  const inDeaths = () => machine.values[program.layout.slot("metered")] === 1;
  const played = [];
  let last = "";
  for (const [name, touched] of Object.entries(TOUCHED)) {
    const real = table[name].bind(table);
    table[name] = (...args) => {
      const [cells, most = Infinity, skip = 0] = touched(...args);
      const cards = sum(cells.map((cell) => Math.min(most, table.pile(cell).length - skip)));
      // A choice that is not blind is a look and a reordering in one.
      const again = name === "reorder" && last === `peek ${cells}`;
      last = `${name} ${cells}`;
      if (!inDeaths() && !again) played.at(-1).cardsHandled += cards;
      return real(...args);
    };
  }
  let state = referee.start;
  while (played.length < phases && referee.next(state) !== null && !machine.outcome.ended) {
    const phase = { procedure: referee.next(state), shuffles: 0, cardsHandled: 0, deathShuffles: 0 };
    played.push(phase);
    const move = referee.sample(state, random);
    machine.begin(phase.procedure, referee.players(state, move));
    while (machine.pc !== HALTED) {
      machine.run(true);
      if (machine.mixed) phase[inDeaths() ? "deathShuffles" : "shuffles"]++;
    }
    if (!machine.outcome.ended) state = referee.play(state, move).state;
  }
  return played;
}
