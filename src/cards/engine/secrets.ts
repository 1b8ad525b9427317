/** The operations in which one player sees or decides something that the others do not. */
import { ascending, item, span } from "../../base/lists.js";
import type { Expr, Lesson, Op, Value } from "../script/types.js";
import { asList, asNumber, compileExpr, compileNumber, compilePlace, compilePlaces } from "./evaluate.js";
import { type Layout, ScriptError } from "./layout.js";
import type { Instruction, Machine } from "./machine.js";
import type { Outcome, Question } from "./types.js";

type Of<Name extends Op["op"]> = Extract<Op, { op: Name }>;

/** Runs `read` while the face-down cards of `cells` may be read. */
function holding<T>(m: Machine, cells: readonly number[], read: () => T): T {
  try {
    m.inHand = cells;
    return read();
  } finally {
    m.inHand = [];
  }
}

/** Runs `read` while a variable that only one player knows has this value. */
function knowing<T>(m: Machine, slot: number, value: Value, read: () => T): T {
  try {
    m.values[slot] = value;
    return read();
  } finally {
    m.values[slot] = undefined;
  }
}

const asSet = (value: Value): Value => (typeof value === "number" ? value : ascending(value));

type Learned = Outcome["learned"];

function compileLessons(lessons: readonly Lesson[], layout: Layout): (m: Machine, seat: number) => Learned {
  const compiled = lessons.map(({ fact, value }) => ({ fact, value: compileExpr(value, layout) }));
  return (m, seat) => compiled.map(({ fact, value }) => ({ seat, fact, value: asSet(value(m)) }));
}

function teach(m: Machine, learned: Learned): void {
  for (const lesson of learned) {
    m.outcome.learned.push(lesson);
    m.players.learn?.(lesson.seat, lesson.fact, lesson.value);
  }
}

interface Decision {
  question: Question;
  choice: Value;
  /** What an honest player does with the pile, given that choice. */
  honest: Value;
}

/** Asks a player who has a pile in hand, and lets them see it unless they decide by touch. */
function compileDecision(
  op: { who: Expr; question: string; about?: Expr; blind?: boolean },
  honestly: Expr,
  layout: Layout,
): (m: Machine, cell: number) => Decision {
  const [who, about] = [compileNumber(op.who, layout), compileExpr(op.about ?? 0, layout)];
  const [act, slot, sizeSlot] = [
    compileExpr(honestly, layout),
    layout.slot("choice"),
    layout.slot("cardsHeld"),
  ];
  return (m, cell) => {
    m.table.pickUp([cell]);
    const question = { name: op.question, seat: who(m), about: about(m) };
    const choice = m.players.answer(question);
    const decide = (): Value => holding(m, op.blind ? [] : [cell], () => act(m));
    const honest = knowing(m, slot, choice, () => knowing(m, sizeSlot, m.table.thickness(cell), decide));
    if (!op.blind) m.table.peek(question.seat, [cell]);
    m.table.answered(question, choice);
    return { question, choice, honest };
  };
}

/** The position, from 1, of the card that a player takes among `size`. One who tampers takes the first of their order. */
function taken(m: Machine, { question, honest }: Decision, cell: number, size: number): number {
  const position = asNumber(honest);
  if (!m.players.tamper) return position;
  const order = [position, ...span(1, size).filter((other) => other !== position)];
  return item(m.players.tamper(question, size, `${m.table.step} ${cell}`, order) ?? order, 0);
}

/** The variable that holds how deep the card at `cell` lay before it was picked. No script can name it. */
export const originSlot = (layout: Layout, cell: number): number => layout.slot(`#origin${cell}`);

export function peek(op: Of<"peek">, layout: Layout): Instruction {
  const [who, places] = [compileNumber(op.who, layout), compilePlaces(op.places, layout)];
  const lessons = compileLessons(op.learn ?? [], layout);
  return (m) => {
    const [seat, cells] = [who(m), places(m)];
    m.table.pickUp(cells);
    const learned = holding(m, cells, () => lessons(m, seat));
    m.table.peek(seat, cells);
    teach(m, learned);
  };
}

export function choose(op: Of<"choose">, layout: Layout): Instruction {
  const [place, decide] = [compilePlace(op.place, layout), compileDecision(op, op.order, layout)];
  return (m) => {
    const cell = place(m);
    const { question, honest } = decide(m, cell);
    const [order, size] = [asList(honest), m.table.thickness(cell)];
    m.table.reorder(cell, m.players.tamper?.(question, size, `${m.table.step} ${cell}`, order) ?? order);
  };
}

export function pick(op: Of<"pick">, layout: Layout): Instruction {
  const [from, to] = [compilePlace(op.from, layout), compilePlace(op.to, layout)];
  const decide = compileDecision(op, op.card, layout);
  return (m) => {
    const [source, target] = [from(m), to(m)];
    m.table.pile(target);
    // Whatever they meant to take, everyone notices at once that there is nothing to choose from.
    if (m.table.thickness(source) < 2) throw new ScriptError(`too few cards at ${layout.describe(source)}`);
    const depth = taken(m, decide(m, source), source, m.table.thickness(source)) - 1;
    m.table.move(source, target, 1, depth, 0);
    if (!op.blind) m.values[originSlot(layout, target)] = depth;
    // Once the card that was picked has gone, another has no place to go back to.
    else if (depth > 0) m.values[originSlot(layout, source)] = 0;
  };
}

export function consult(op: Of<"consult">, layout: Layout): Instruction {
  const [hand, row] = [compilePlace(op.hand, layout), compilePlace(op.row, layout)];
  const [decide, lessons] = [compileDecision(op, op.place, layout), compileLessons(op.learn, layout)];
  const slot = layout.slot("lifted");
  return (m) => {
    const cell = row(m);
    m.table.pile(cell);
    const decision = decide(m, hand(m));
    const { seat } = decision.question;
    if (asNumber(decision.honest) <= 0) {
      m.table.liftAny(seat, cell, op.count, decision.honest === 0);
      return;
    }
    const depth = taken(m, decision, cell, op.count) - 1;
    m.table.lift(seat, cell, depth);
    teach(
      m,
      knowing(m, slot, depth, () => holding(m, [cell], () => lessons(m, seat))),
    );
  };
}
