/**
 * A clash in four shuffles: one lookup finds the attacker's row, one finds the defender's card in it, and
 * two more put the piles back in order.
 *
 * Each player points at a pile, and the label of that pile then changes places with the piece's own type card,
 * both face down. If the player told the truth the two cards are alike and nothing has changed. If not, one
 * label is now missing, which shows as soon as the piles are put back in order.
 */
import { span } from "../../base/lists.js";
import {
  announce,
  arrange,
  choose,
  forEach,
  foul,
  heading,
  iff,
  mix,
  move,
  peek,
  set,
  step,
  swap,
  turnDown,
  turnUp,
} from "../../cards/script/build.js";
import {
  across,
  concat,
  first,
  indexOf,
  list,
  map,
  packets,
  range,
  read,
  size,
  sub,
  without,
} from "../../cards/script/expr.js";
import type { Expr, Node, Op, Packets, Place, Procedure, Say } from "../../cards/script/types.js";
import { type Line, linesOf, rack, resultKinds, SPARE, typeKinds, words } from "./cards.js";
import type { CombatTable, Ending } from "./combat.js";
import { ASK, FOUL, NEWS } from "./contract.js";

/** One of the two players in a clash, and the line that they point along. */
interface Party {
  line: Line;
  side: Expr;
  piece: Place;
  by: Say;
}

const every = ({ piles }: Line): Expr => range(1, piles);
const marked = (line: Line): Expr => first("pile", every(line), read(line.top("pile"), "mark"));

/** As they lie, and as the picture of a mix stacks them. */
function stacks(line: Line): Packets[] {
  return [packets("pile", every(line), line.top("pile"), line.results("pile"), line.label("pile"))];
}

/** Label first, since that is what they are put in order by. */
function piles(line: Line): Packets[] {
  return [packets("pile", every(line), line.label("pile"), line.results("pile"), line.top("pile"))];
}

function task({ line, by }: Party, key: string, ...ops: Op[]): Node {
  return step(words(`clash.${key}`, { rows: line.name === "rows", piles: line.piles }), by, ...ops);
}

function point({ line, side }: Party): Op {
  return choose(
    side,
    line.pointer,
    ASK.pointer,
    concat(range(2, "choice"), 1, without(range("choice", line.piles), "choice")),
  );
}

function lookUp(party: Party): Node[] {
  const { line, piece } = party;
  return [
    task(party, "deal", forEach("pile", every(line), move(line.pointer, line.top("pile")))),
    step(words("clash.mix", { rows: line.name === "rows" }), "all", mix("scramble", stacks(line))),
    task(party, "find", turnUp(across("pile", every(line), line.top("pile")))),
    task(party, "prove", swap(line.label(marked(line)), piece)),
  ];
}

function putBack(party: Party): Node[] {
  const { line, side } = party;
  const labels = across("pile", every(line), line.label("pile"));
  const kinds = typeKinds(line.piles);
  const missing = without(every(line), map("pile", every(line), read(line.label("pile"), kinds)));
  return [
    task(
      party,
      "unmark",
      forEach(
        "found",
        list(marked(line)),
        move(line.top("found"), line.pointer),
        move(SPARE, line.top("found")),
      ),
      turnDown(line.pointer, across("pile", every(line), line.top("pile"))),
    ),
    step(words("clash.remix", { rows: line.name === "rows" }), "all", mix("scramble", stacks(line))),
    task(
      party,
      "check",
      turnUp(labels),
      iff(size(missing), [announce(NEWS.cheat, side), foul(FOUL.misstated)]),
    ),
    task(party, "order", arrange(piles(line), kinds), turnDown(labels)),
    task(
      party,
      "collect",
      move(line.top(1), SPARE),
      forEach("pile", range(2, line.piles), move(line.top("pile"), line.pointer, { depth: "bottom" })),
    ),
  ];
}

/** Says what the card that was turned up shows. Its position among `kinds` is in the variable "result". */
function consequences(kinds: Map<string, Ending>): Op[] {
  const ifShown = (fact: keyof Ending, ...ops: Op[]): Op[] => {
    const positions = [...kinds.values()].flatMap((shown, i) => (shown[fact] ? [i + 1] : []));
    return positions.length ? [iff(indexOf(list(...positions), "result"), ops)] : [];
  };
  return [
    ...ifShown("attackerFalls", announce(NEWS.attackerFalls, "attacker")),
    ...ifShown("defenderFalls", announce(NEWS.defenderFalls, "defender")),
    ...ifShown("attackerFlagFalls", announce(NEWS.flagFalls, "side"), set("over", 1)),
    ...ifShown("defenderFlagFalls", announce(NEWS.flagFalls, sub(3, "side")), set("over", 1)),
  ];
}

/** Takes the variables "side", "attacker" and "defender". */
export function clashProcedure(table: CombatTable): Procedure {
  const { rows, columns } = linesOf(table);
  const other = sub(3, "side");
  const attacker = { line: rows, side: "side", piece: rack("side", "attacker"), by: words("attacker") };
  const defender = { line: columns, side: other, piece: rack(other, "defender"), by: words("defender") };
  const both: Party[] = [attacker, defender];
  const [row, result] = [rows.results(marked(rows)), columns.results(marked(columns))];
  const kinds = resultKinds(table);
  const backwards = list(...span(1, columns.piles).reverse());
  return {
    title: words("clash.title"),
    prefix: "C",
    intro: words("clash.intro"),
    body: [
      step(words("clash.look"), "all", ...both.map(({ side, piece }) => peek(side, [piece]))),
      step(words("clash.point"), "all", ...both.map(point)),
      heading(words("clash.findRow")),
      ...lookUp(attacker),
      heading(words("clash.findResult")),
      task(defender, "spread", forEach("column", every(columns), move(row, columns.results("column")))),
      ...lookUp(defender),
      task(defender, "result", turnUp(result), set("result", read(result, [...kinds.keys()]))),
      task(defender, "hide", turnDown(result)),
      heading(words("clash.backColumns")),
      ...putBack(defender),
      task(defender, "gather", forEach("column", backwards, move(columns.results("column"), row))),
      heading(words("clash.backRows")),
      ...putBack(attacker),
      step(words("clash.remove", { flag: table.flag > 0 }), "all", ...consequences(kinds)),
    ],
  };
}
