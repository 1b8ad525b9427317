/** The paper's protocol calls a few gates 50,000 times a night, so a call that starts like an earlier one is not walked again. */
import type { Layout } from "../../engine/layout.js";
import { landmarksOf } from "../../script/landmarks.js";
import { type CostItem, itemise } from "./ledger.js";
import { opsOf, reach } from "./reach.js";
import type { Run, Variable, Walk } from "./state.js";
import { slotsIn } from "./variables.js";

interface Memory {
  variables: (Variable & { slot: number })[];
  /** The piles whose sizes mattered, with those sizes. */
  seen: [cell: number, size: number][];
  changes: [cell: number, cards: number][];
  part: CostItem;
}

/** How many starting states are cached for one procedure. */
const KEPT = 4;

function record(walk: Walk, body: Run, slots: readonly number[]): Memory {
  const variables = slots.map((slot) => ({ slot, ...walk.variable(slot) }));
  const tape = { sizes: new Map<number, number>(), seen: new Set<number>() };
  const before = walk.ledger;
  walk.tapes.push(tape);
  body(walk);
  walk.tapes.pop();
  const sizes = [...tape.sizes];
  return {
    variables,
    seen: sizes.filter(([cell]) => tape.seen.has(cell)),
    changes: sizes.flatMap(([cell, size]): Memory["changes"] => {
      const cards = (walk.sizes[cell] ?? 0) - size;
      return cards ? [[cell, cards]] : [];
    }),
    part: itemise(walk.section, walk.ledger, before),
  };
}

const startsAlike = (walk: Walk, { variables, seen }: Memory): boolean =>
  variables.every(
    ({ slot, value, guessed }) => walk.values[slot] === value && Boolean(walk.guessed[slot]) === guessed,
  ) && seen.every(([cell, size]) => walk.balance(cell) === size);

/** Memoises a procedure that only handles cards. For any other it returns `body` unchanged. */
export function remembered(name: string, body: Run, layout: Layout): Run {
  const reached = reach(layout.script, name);
  const effects = opsOf(reached).some(({ op }) => ["set", "ask", "end", "foul"].includes(op));
  const { elimination } = landmarksOf(layout.script);
  if (effects || (elimination && reached.has(elimination))) return body;
  const slots = slotsIn([...reached.values()].flat(), layout);
  const memories: Memory[] = [];
  return (walk) => {
    const known = memories.find((memory) => startsAlike(walk, memory));
    if (!known) {
      memories.unshift(record(walk, body, slots));
      memories.splice(KEPT);
      return;
    }
    for (const [cell, cards] of known.changes) walk.grow(cell, cards);
    walk.shuffles += known.part.shuffles;
    walk.spend(known.part.cardsHandled, known.part.seconds);
    walk.book(known.part);
  };
}
