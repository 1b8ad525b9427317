/** A script's program with room for one honest mistake. */

import { item, remembered } from "../../../base/lists.js";
import {
  asList,
  asNumber,
  compileExpr,
  compileNumber,
  compilePackets,
  compilePlace,
  compilePlaces,
} from "../../engine/evaluate.js";
import type { Layout } from "../../engine/layout.js";
import type { Machine } from "../../engine/machine.js";
import type { Instruction } from "../../engine/operations.js";
import { type Hooks, type Loop, Program, type Within } from "../../engine/program.js";
import { isUp, type Table } from "../../engine/table.js";
import type { Outcome } from "../../engine/types.js";
import { freeIn } from "../../script/free-variables.js";
import { allOps } from "../../script/steps.js";
import type { Op, Place, Script, Step } from "../../script/types.js";

export const SLIPS = ["skipped", "reversed", "wrongSeat", "neighbour", "glimpse"] as const;
export type SlipKind = (typeof SLIPS)[number];

/** One chance to slip in one phase. */
export interface Slip {
  kind: SlipKind;
  step: string;
  /** The step or operation, and which time it is done in the phase. For a deal, the time is its step's. */
  at: Step | Op;
  time: number;
  /** Which of the operation's piles. */
  pile: number;
}

/** The foul with which a run is ended at its first wrong news, since what follows would show other games' roles. */
export const WRONG_NEWS = "wrong news";

const HANDLING: readonly Op["op"][] = [
  "move",
  "swap",
  "mix",
  "shuffle",
  "turn",
  "arrange",
  "sort",
  "peek",
  "choose",
  "pick",
  "consult",
];

/** Changes that could be made to the table just before an operation. */
type Fumbles = (m: Machine) => { kind: SlipKind; fumble(): void }[];

const lift = (table: Table, cell: number, from: number, to: number): void =>
  table.move(cell, cell, 1, from, to);

const variesWith = ({ each }: Loop, { at = [] }: Place): boolean => freeIn(at).includes(each);

function fumblesOf(op: Op, layout: Layout): Fumbles | undefined {
  const neighbour = (fumble: () => void): ReturnType<Fumbles> => [{ kind: "neighbour", fumble }];
  if (op.op === "turn" && op.side === "up" && op.count === 1) {
    const cells = compilePlaces(op.places, layout);
    return (m) =>
      cells(m).flatMap((cell) =>
        m.table.thickness(cell) > 1 ? neighbour(() => lift(m.table, cell, 1, 0)) : [],
      );
  }
  if (op.op === "mix") {
    const packets = compilePackets(op.groups.flat(), layout);
    const exchange = (table: Table, a: number, b: number): void => {
      table.move(a, b, 1, 0, 1);
      table.move(b, a, 1, 0, 0);
    };
    return (m) =>
      packets(m).flatMap(([a = -1, b = -1]) =>
        m.table.thickness(a) && m.table.thickness(b) ? neighbour(() => exchange(m.table, a, b)) : [],
      );
  }
  if (op.op === "pick" || op.op === "consult") {
    // The first two cards change places, so the top one is mistaken for its neighbour.
    const pile = compilePlace(op.op === "pick" ? op.from : op.row, layout);
    return (m) => (m.table.thickness(pile(m)) > 1 ? neighbour(() => lift(m.table, pile(m), 1, 0)) : []);
  }
  if (op.op !== "move") return undefined;
  const [from, skip] = [compilePlace(op.from, layout), compileNumber(op.skip ?? 0, layout)];
  return (m) => {
    const [{ table }, cell] = [m, from(m)];
    const size = table.thickness(cell);
    const reverse = (): void => {
      for (let depth = 1; depth < size; depth++) lift(table, cell, depth, 0);
    };
    if (size < 2) {
      const beside = layout.beside(cell).find((other) => size && table.thickness(other) === size);
      return beside === undefined ? [] : neighbour(() => table.swap(cell, beside));
    }
    const [depth, single] = [skip(m), (op.count ?? 1) === 1];
    const next = single ? neighbour(() => lift(table, cell, depth + (depth + 1 < size ? 1 : -1), depth)) : [];
    return [{ kind: "reversed", fumble: reverse }, ...next];
  };
}

/** The piles that an operation has somebody pick up, pass or square. A mix is left out, as envelopes hide its packets. */
function carriedBy(op: Op, dealt: boolean, layout: Layout): ((m: Machine) => number[]) | undefined {
  if (op.op === "shuffle" || op.op === "choose") return compilePlaces([op.place], layout);
  if (op.op === "swap") return compilePlaces([op.a, op.b], layout);
  if (op.op === "pick") return compilePlaces([op.from], layout);
  if (op.op === "arrange") {
    const packets = compilePackets(op.packets, layout);
    return (m) => packets(m).flatMap((packet) => (packet.length === 1 ? packet : []));
  }
  if (op.op !== "move") return undefined;
  const from = compilePlace(op.from, layout);
  const count = compileNumber(op.count === "all" ? Infinity : (op.count ?? 1), layout);
  return (m) => (dealt || count(m) >= m.table.thickness(from(m)) ? [from(m)] : []);
}

/** Shows everyone the bottom card of a pile, and leaves the pile as it was. */
function glimpse(table: Table, cell: number): void {
  const bottom = table.thickness(cell) - 1;
  if (isUp(item(table.pile(cell), bottom))) return;
  lift(table, cell, bottom, 0);
  table.turn([cell], true, 1);
  table.turn([cell], false, 1);
  lift(table, cell, 0, bottom);
}

function glimpsesOf(op: Op, loop: Loop | undefined, layout: Layout): Fumbles | undefined {
  const dealt = op.op === "move" && loop !== undefined && !variesWith(loop, op.from);
  const carried = carriedBy(op, dealt, layout);
  if (!carried) return undefined;
  return (m) =>
    carried(m)
      .filter((cell) => m.table.thickness(cell) > 1)
      .map((cell) => ({ kind: "glimpse", fumble: () => glimpse(m.table, cell) }));
}

/** For a move between one pile and each place of a row in turn: the same move, one place further round. */
function misdeal(
  op: Op,
  loop: Loop | undefined,
  layout: Layout,
): { places: (m: Machine) => number; deal: Instruction } | undefined {
  if (op.op !== "move" || op.depth === "back" || !loop) return undefined;
  if (variesWith(loop, op.from) === variesWith(loop, op.to)) return undefined;
  const [slot, list] = [layout.slot(loop.each), compileExpr(loop.in, layout)];
  const [from, to] = [compilePlace(op.from, layout), compilePlace(op.to, layout)];
  const count = compileNumber(op.count === "all" ? Infinity : (op.count ?? 1), layout);
  const skip = compileNumber(op.skip ?? 0, layout);
  const depth = compileNumber(op.depth === "bottom" ? Infinity : (op.depth ?? 0), layout);
  const deal: Instruction = (m) => {
    const values = asList(list(m));
    const next = item(values, (values.indexOf(asNumber(m.values[slot] ?? 0)) + 1) % values.length);
    const further = { values: m.values.with(slot, next), read: m.read.bind(m) };
    m.table.move(from(further), to(further), count(m), skip(m), depth(m));
  };
  return { places: (m) => asList(list(m)).length, deal };
}

export class ClumsyHands implements Hooks {
  readonly program: Program;
  /** The slip to make, and the news that the phase should give. */
  slip: Slip | undefined;
  news: Outcome["announced"] | undefined;
  /** When set, a phase on real cards adds every chance to slip. */
  chances: Slip[] | undefined;
  private readonly counters = new Map<Step | Op, number>();

  constructor(script: Script) {
    // A slip may use the order of a heap.
    const areas = Object.entries(script.areas).map(([name, area]) => [name, { ...area, heap: false }]);
    this.program = new Program({ ...script, areas: Object.fromEntries(areas) }, this);
  }

  /** Counts are kept among the machine's variables, so that each way of a fork has its own. */
  private times(m: Machine, at: Step | Op, more = 0): number {
    const slot = remembered(this.counters, at, () => m.program.layout.slot(`#times${this.counters.size}`));
    const times = asNumber(m.values[slot] ?? 0) + more;
    if (more) m.values[slot] = times;
    return times;
  }

  private isNow(kind: SlipKind, at: Step | Op, time: number): boolean {
    return this.slip?.kind === kind && this.slip.at === at && this.slip.time === time;
  }

  beforeStep(at: Step, step: string): (m: Machine) => boolean {
    const handles = allOps(at.ops).some(({ op }) => HANDLING.includes(op));
    return (m) => {
      if (!this.chances && this.slip?.step !== step) return true;
      const time = this.times(m, at, 1);
      if (handles) this.chances?.push({ kind: "skipped", step, at, time, pile: 0 });
      return !this.isNow("skipped", at, time);
    };
  }

  beforeOp(at: Op, layout: Layout, within?: Within): ((m: Machine) => boolean) | undefined {
    if (at.op === "announce") {
      const value = compileExpr(at.value, layout);
      return (m) => {
        const due = this.news?.[m.outcome.announced.length];
        if (this.news && (due?.what !== at.what || `${due.value}` !== `${value(m)}`)) m.stop(WRONG_NEWS);
        return true;
      };
    }
    if (!within) return undefined;
    const sources = [fumblesOf(at, layout), glimpsesOf(at, within.loop, layout)].filter(
      (one) => one !== undefined,
    );
    if (sources.length === 0) return undefined;
    const fumbles: Fumbles = (m) => sources.flatMap((source) => source(m));
    const [{ node, step, loop }, wrong] = [within, misdeal(at, within.loop, layout)];
    return (m) => {
      if (!this.chances && this.slip?.at !== at) return true;
      const [visit, time] = [this.times(m, node), this.times(m, at) + 1];
      // A deal from a pile is reversed, or started at the wrong seat, before its first card.
      const first =
        !loop || !wrong || m.values[layout.slot(loop.each)] === asList(compileExpr(loop.in, layout)(m))[0];
      if (wrong && first && wrong.places(m) > 2)
        this.chances?.push({ kind: "wrongSeat", step, at, time: visit, pile: 0 });
      if (wrong && this.isNow("wrongSeat", at, visit)) {
        wrong.deal(m);
        return false;
      }
      for (const [pile, { kind, fumble }] of fumbles(m).entries()) {
        if (kind !== "reversed" || first || !wrong) this.chances?.push({ kind, step, at, time, pile });
        if (this.isNow(kind, at, time) && this.slip?.pile === pile) fumble();
      }
      this.times(m, at, 1);
      return true;
    };
  }
}
