/** The paper's role-internal information sharing. */
import { call, each, forEach, iff, mix, move, step, turnUp } from "../../../../cards/script/build.js";
import * as x from "../../../../cards/script/expr.js";
import type { Expr, Node, Op, Place, Procedure } from "../../../../cards/script/types.js";
import { discard, isHeart, layYes, movePair, numberCards, words } from "./cards.js";
import { eachLiving, forLiving, LIVING } from "./living.js";
import { A, B, hand, lastColumns, numbers, tray, ZEROS } from "./places.js";
import { procedure, run, runCopyInTwo, task } from "./primitives.js";

const cell = (row: Expr, column: Expr): Place => x.place("sheet", row, column);
const ROWS = x.range(1, x.mul(2, LIVING));
const COLUMNS = x.range(1, x.sub(LIVING, 1));
const LOWER = x.mul(2, x.indexOf("alive", "seat"));
const UPPER = x.sub(LOWER, 1);

/**
 * Each living player's Hand holds a message of `thickness` cards for every other, and their Tray a pair that
 * says whether they share. Afterwards a sharer's Hand holds the other sharers' messages, padded with zeros, and
 * anyone else's their own again; the sharer pair and the number card lie underneath.
 */
export function shareProcedure(seats: number): Procedure {
  const { sharer, number } = lastColumns(seats);
  const wholeRow = x.concat(COLUMNS, sharer, number);
  const scramble = (): Op =>
    mix("scramble", [x.packets("row", ROWS, x.across("column", wholeRow, cell("row", "column")))]);
  const open = (column: number): Op => turnUp(x.across("row", ROWS, cell("row", column)));
  const message = (from: Place, row: Expr): Op =>
    forEach("column", COLUMNS, move(from, cell(row, "column"), { count: "thickness" }));
  const owner = x.read(cell("row", number), numberCards(seats));
  return procedure("share", "H", [
    step(
      words("share.upper"),
      "living",
      forLiving(
        message(hand("seat"), UPPER),
        movePair(tray("seat"), cell(UPPER, sharer)),
        move(numbers("seat"), cell(UPPER, number)),
      ),
    ),
    task(
      "share.lower",
      forLiving(message(ZEROS, LOWER), ...layYes(cell(LOWER, sharer)), move(ZEROS, cell(LOWER, number))),
    ),
    eachLiving([
      task("share.take", movePair(cell(UPPER, sharer), A)),
      runCopyInTwo(),
      task("share.back", movePair(A, cell(UPPER, sharer)), movePair(cell(LOWER, sharer), B)),
      run("xor"),
      task("share.opposite", movePair(A, cell(LOWER, sharer))),
    ]),
    task("share.scramble", scramble()),
    task("share.open", open(sharer)),
    passAlong(x.filter("marked", ROWS, isHeart(cell("marked", sharer)))),
    task("share.again", scramble()),
    task("share.owners", open(number)),
    task("share.return", forEach("row", ROWS, handOver(owner, wholeRow))),
  ]);
}

/** In column j, each marked row takes the message of the marked row j further down, counting round. */
function passAlong(marked: Expr): Node {
  const turns = x.range(1, LIVING);
  const source = x.add(1, x.mod(x.sub(x.add("turn", "column"), 1), LIVING));
  const own = cell(x.at(marked, "turn"), "column");
  const all = { count: "all" } as const;
  return each(words("share.columns"), "column", COLUMNS, [
    task("share.lift", forEach("turn", turns, move(own, x.place("line", "turn"), all))),
    task("share.pass", forEach("turn", turns, move(x.place("line", source), own, all))),
  ]);
}

function handOver(owner: Expr, wholeRow: Expr): Op {
  const pile = cell("row", "column");
  return iff(
    owner,
    [forEach("column", wholeRow, move(pile, hand(owner), { count: "all", depth: "bottom" }))],
    [forEach("column", wholeRow, discard(pile))],
  );
}

export const runShare = (thickness: Expr): Node => call("share", words("share.call"), { thickness });

/** The seats on the one-card messages in a player's Hand. */
export function seatsReceived(seat: Expr, seats: number): Expr {
  return x.map("message", COLUMNS, x.read(hand(seat), numberCards(seats), x.sub("message", 1)));
}
