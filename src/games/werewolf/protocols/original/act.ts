/** The paper's action specification, with its count check and its restoration of the owners. */
import {
  call,
  each,
  forEach,
  foul,
  iff,
  mix,
  move,
  moveAll,
  set,
  step,
  turnUp,
  when,
} from "../../../../cards/script/build.js";
import * as x from "../../../../cards/script/expr.js";
import type { Expr, Node, Op, Place, Procedure } from "../../../../cards/script/types.js";
import { discard, isHeart, layNo, layYes, movePair, movePairUnder, numberCards, words } from "./cards.js";
import { forLiving, LIVING } from "./living.js";
import { A, B, hand, lastColumns, numbers, QUEUE, tray, ZEROS } from "./places.js";
import { procedure, run, runAny, runCopyInTwo, task } from "./primitives.js";

/** What is done to a chosen Tray. The first two are for number cards, the others for pairs. */
const ACTIONS = ["reveal", "zero", "no", "yes"] as const;

export interface Action {
  does: (typeof ACTIONS)[number];
  /** Players may choose themselves. */
  self?: boolean;
  /** Runs the count check, and stops the game unless exactly one player chose. */
  counted?: boolean;
}

const cell = (row: Expr, column: Expr): Place => x.place("grid", row, column);
const copyAt = (row: Expr, column: Expr): Place => x.place("copies", row, column);
const ROWS = x.concat(0, "alive");
const code = (does: Action["does"]): number => ACTIONS.indexOf(does) + 1;
/** A Tray that is turned up names its owner, so only the other actions need the owners restored. */
const restores = ({ does }: Action): boolean => does !== "reveal";

/**
 * Takes the Hands that `point` has ordered and a Tray from each living player. It leaves in each Hand the
 * pair that was not used. A revealed number goes into the variable `dying`; other Trays return to their owners.
 */
export function runAction(action: Action): Node {
  const { does, self = false, counted = false } = action;
  const owners = restores(action);
  const options = Object.entries({ owners, counted, self }).flatMap(([name, wanted]) =>
    wanted ? words(`act.with.${name}`) : [],
  );
  return call("act", words("act.call", { does: words(`act.does.${does}`), options }), {
    does: code(does),
    self: Number(self),
    counted: Number(counted),
    owners: Number(owners),
  });
}

/** The procedures hold only the branches that one of `uses` takes. */
export function actProcedures(seats: number, uses: readonly Action[]): Record<string, Procedure> {
  const { tray: trays, owner } = lastColumns(seats);
  const wholeRow = x.concat("alive", trays, owner);
  const option = (name: string, wanted: (use: Action) => unknown, nodes: Node[]): Node[] => {
    if (uses.every(wanted)) return nodes;
    return uses.some(wanted) ? [when(words(`act.if.${name}`), name, nodes)] : [];
  };
  const scrambleRows = (): Op =>
    mix("scramble", [x.packets("row", ROWS, x.across("column", wholeRow, cell("row", "column")))]);
  const openColumn = (column: Expr): Op => turnUp(x.across("row", ROWS, cell("row", column)));
  const marked = cell(x.first("row", ROWS, isHeart(cell("row", "chooser"))), trays);
  const kinds = ACTIONS.filter((does) => uses.some((use) => use.does === does));
  const whose = x.read(cell("row", owner), numberCards(seats));

  const act = procedure("act", "P", [
    ...layGrid(trays, uses),
    ...option("owners", restores, [
      task("act.owners", move(ZEROS, cell(0, owner)), forLiving(move(numbers("seat"), cell("seat", owner)))),
    ]),
    ...option("counted", (use) => use.counted, [call("count", words("count.call"))]),
    call("duplicate", words("duplicate.call")),
    each(words("act.columns"), "chooser", "alive", [
      task("act.queue", forLiving(movePairUnder(copyAt("seat", "chooser"), QUEUE))),
      runAny(LIVING),
      task("act.top", movePair(cell(0, "chooser"), B)),
      run("xor"),
      task("act.abstain", movePair(A, cell(0, "chooser"))),
    ]),
    task("act.rows", scrambleRows()),
    task(
      "act.scramble",
      mix("scramble", [x.packets("column", "alive", x.across("row", ROWS, cell("row", "column")))]),
    ),
    each(words("act.columns"), "chooser", "alive", [
      task("act.open", openColumn("chooser")),
      task("act.do", ...kinds.map((does) => iff(x.eq("does", code(does)), perform(does, marked, seats)))),
      task("act.again", scrambleRows()),
    ]),
    ...option("owners", restores, [call("restore", words("restore.call"))]),
    task("act.clear", forEach("row", ROWS, forEach("column", wholeRow, discard(cell("row", "column"))))),
  ]);
  const restore = procedure("restore", "R", [
    task("act.rows", scrambleRows()),
    task("restore.open", openColumn(owner)),
    task("restore.return", forEach("row", ROWS, iff(whose, [moveAll(cell("row", trays), tray(whose))]))),
  ]);
  const intro = words("act.intro", {
    counted: uses.some((use) => use.counted),
    owners: uses.some(restores),
  });
  return { act: { ...act, intro }, duplicate: duplicate(), count: count(), restore };
}

function layGrid(trays: number, uses: readonly Action[]): Node[] {
  const self = uses.some((use) => use.self);
  const own = (row: Expr): Expr => x.and(x.not("self"), x.eq(row, "seat"));
  const deal = iff(
    own("row"),
    [movePairUnder(hand("seat"), hand("seat"))],
    [movePair(hand("seat"), cell("row", "seat"))],
  );
  const dummy = move(ZEROS, cell(0, trays), { count: x.cond(x.lt("does", code("no")), 1, 2) });
  const pairs = uses.some(({ does }) => code(does) >= code("no"));
  return [
    step(words("act.deal", { self }), "living", forLiving(forEach("row", "alive", deal))),
    step(
      words("act.fill", { self }),
      "helper",
      forLiving(...layYes(cell(0, "seat")), iff(own("seat"), layNo(cell("seat", "seat")))),
    ),
    step(
      words("act.trays", { pairs }),
      "helper",
      dummy,
      forLiving(moveAll(tray("seat"), cell("seat", trays))),
    ),
  ];
}

function perform(does: Action["does"], target: Place, seats: number): Op[] {
  if (does === "reveal") {
    const seat = x.read(target, numberCards(seats));
    return [turnUp(target), iff(seat, [set("dying", x.concat("dying", seat))])];
  }
  const fresh = { zero: [move(ZEROS, target)], no: layNo(target), yes: layYes(target) };
  return [discard(target), ...fresh[does]];
}

function duplicate(): Procedure {
  const [original, spare] = [cell("row", "column"), copyAt("row", "column")];
  return procedure("duplicate", "G", [
    each(words("duplicate.columns"), "column", "alive", [
      each(words("duplicate.rows"), "row", "alive", [
        task("duplicate.take", movePair(original, A)),
        runCopyInTwo(),
        task("duplicate.lay", movePair(A, original), movePair(A, spare)),
      ]),
    ]),
  ]);
}

function count(): Procedure {
  const all = x.range(0, x.sub(x.mul(LIVING, LIVING), 1));
  const seat = (position: Expr): Expr => x.at("alive", x.add(position, 1));
  const pair = copyAt(seat(x.div("pair", LIVING)), seat(x.mod("pair", LIVING)));
  const choosers = x.size(x.filter("pair", all, isHeart(pair)));
  return procedure("count", "K", [
    call("duplicate", words("duplicate.call")),
    task("count.scramble", mix("scramble", [x.packets("pair", all, pair)])),
    task("count.open", turnUp(x.across("pair", all, pair))),
    task(
      "count.judge",
      iff(x.not(x.eq(choosers, 1)), [foul("exactly one player chooses")]),
      forEach("pair", all, discard(pair)),
    ),
  ]);
}
