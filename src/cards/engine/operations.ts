/** What each operation of a script does to a machine. None changes anything before its last draw of chance. */
import { bundleLooks } from "../script/faces.js";
import { allNodes, allOps, areasIn } from "../script/steps.js";
import type { Op, Script } from "../script/types.js";
import {
  asList,
  asNumber,
  compileExpr,
  compileNumber,
  compilePackets,
  compilePlace,
  compilePlaces,
} from "./evaluate.js";
import { type Layout, ScriptError } from "./layout.js";
import type { Instruction, Machine } from "./machine.js";
import { choose, consult, originSlot, peek, pick } from "./secrets.js";

export type { Instruction };

type Plain = Exclude<Op, { op: "if" | "for" }>;
type Compilers = { [Name in Plain["op"]]: (op: Extract<Plain, { op: Name }>, layout: Layout) => Instruction };

const COMPILERS: Compilers = {
  move(op, layout) {
    const [from, to] = [compilePlace(op.from, layout), compilePlace(op.to, layout)];
    const count = compileNumber(op.count === "all" ? Infinity : (op.count ?? 1), layout);
    const skip = compileNumber(op.skip ?? 0, layout);
    const depth =
      op.depth === "back"
        ? (m: Machine): number =>
            Math.min(asNumber(m.values[originSlot(layout, from(m))] ?? 0), m.table.thickness(to(m)))
        : compileNumber(op.depth === "bottom" ? Infinity : (op.depth ?? 0), layout);
    return (m) => m.table.move(from(m), to(m), count(m), skip(m), depth(m));
  },
  swap(op, layout) {
    const [a, b] = [compilePlace(op.a, layout), compilePlace(op.b, layout)];
    return (m) => m.table.swap(a(m), b(m));
  },
  mix(op, layout) {
    const compiled = op.groups.map((group) => compilePackets(group, layout));
    const looks = op.how === "assign" ? bundleLooks(layout.script) : [];
    return (m) => {
      const groups = compiled.map((group) => group(m));
      if (groups.length > 1 && op.how !== "scramble") throw new ScriptError("only a scramble can be shared");
      if (groups.length > 1) m.table.checkApart(groups);
      for (const packets of groups) {
        m.table.checkAlike(packets, op.cards);
        if (op.how === "bisect" && packets.length !== 2)
          throw new ScriptError("a bisection needs two packets");
        if (op.how === "shift") m.table.shift(packets);
        else if (op.concealed) m.table.conceal(packets);
        else if (op.how === "deal" && m.players.deal) m.table.deal(packets, m.players.deal);
        else if (op.how === "assign" && m.players.deal)
          m.table.assign(packets, m.players.deal, looks, m.players.exactly);
        else m.table.scramble(packets);
      }
      m.mixed = true;
    };
  },
  shuffle(op, layout) {
    const [cell, shown] = [compilePlace(op.place, layout), isShownNext(op, layout.script)];
    return (m) => {
      if (op.how === "cut") m.table.cut(cell(m));
      else m.table.shuffle(cell(m), shown);
      m.mixed = true;
    };
  },
  turn(op, layout) {
    const cells = compilePlaces(op.places, layout);
    return (m) => m.table.turn(cells(m), op.side === "up", op.count ?? Infinity);
  },
  arrange(op, layout) {
    const packets = compilePackets(op.packets, layout);
    const faces = op.order.map((kind) => layout.face(kind));
    return (m) => m.table.arrange(packets(m), faces);
  },
  sort(op, layout) {
    const from = compilePlaces(op.from, layout);
    const targets = op.into.map(({ place, cards, count }) => ({
      cell: compilePlace(place, layout),
      faces: cards.map((kind) => layout.face(kind)),
      count: count === undefined ? undefined : compileNumber(count, layout),
    }));
    return (m) =>
      m.table.sort(
        from(m),
        targets.map(({ cell, faces, count }) => ({ cell: cell(m), faces, count: count?.(m) })),
      );
  },
  recount(op, layout) {
    const [cell, slot] = [compilePlace(op.place, layout), layout.slot(op.into)];
    return (m) => {
      const faces = m.table.facesAt(cell(m));
      if (op.foul !== undefined && !m.table.isWithin(faces, asList(m.values[slot] ?? []))) m.stop(op.foul);
      else m.values[slot] = faces;
    };
  },
  peek,
  choose,
  pick,
  consult,
  ask(op, layout) {
    const [about, slot] = [compileExpr(op.about ?? 0, layout), layout.slot(op.into)];
    return (m) => {
      const question = { name: op.question, seat: 0, about: about(m) };
      const answer = m.players.answer(question);
      m.table.answered(question, answer);
      m.values[slot] = answer;
    };
  },
  set(op, layout) {
    const [slot, value] = [layout.slot(op.name), compileExpr(op.to, layout)];
    return (m) => {
      m.values[slot] = value(m);
    };
  },
  announce(op, layout) {
    const value = compileExpr(op.value, layout);
    return (m) => m.outcome.announced.push({ what: op.what, value: value(m) });
  },
  foul: (op) => (m) => m.stop(op.rule),
  end: () => (m) => m.stop(),
};

/** Whether the next operation to name a shuffled pile's area turns it up whole or sorts it. It is only a hint. */
function isShownNext(shuffle: Extract<Op, { op: "shuffle" }>, { procedures }: Script): boolean {
  const nodes = Object.values(procedures).flatMap(({ body }) => allNodes(body));
  const ops = nodes.flatMap((node) => (node.node === "step" ? allOps(node.ops) : []));
  const next = ops.slice(ops.indexOf(shuffle) + 1).find((op) => areasIn(op).has(shuffle.place.area));
  return next?.op === "sort" || (next?.op === "turn" && next.side === "up" && next.count === undefined);
}

export function compileOp(op: Plain, layout: Layout): Instruction {
  return (COMPILERS[op.op] as (op: Plain, layout: Layout) => Instruction)(op, layout);
}
