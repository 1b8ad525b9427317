/** A game of hidden pieces from choosing the armies to the audit. */
import { sum } from "../../base/lists.js";
import {
  announce,
  ask,
  call,
  choose,
  end,
  forEach,
  foul,
  iff,
  move,
  note,
  peek,
  set,
  step,
  turnDown,
  turnUp,
  when,
} from "../../cards/script/build.js";
import { across, add, at, eq, filter, list, map, not, range, read, size } from "../../cards/script/expr.js";
import { type Expr, type Op, type Procedure, SCRIPT_VERSION, type Script } from "../../cards/script/types.js";
import { equipment, hand, linesOf, rack, SIDES, typeKinds, words } from "./cards.js";
import { chapters } from "./chapters.js";
import { clashProcedure } from "./clash.js";
import { type CombatTable, fullArmy } from "./combat.js";
import { ASK, FOUL, NEWS, OWN_TYPE } from "./contract.js";

const eachSide = (...ops: Op[]): Op => forEach("owner", list(...SIDES), ...ops);
const PIECE = rack("owner", "piece");

function setup(table: CombatTable): Procedure {
  const { rows } = linesOf(table);
  const count = fullArmy(table).length;
  const pieces = range(1, count);
  const results = across("pile", range(1, rows.piles), rows.results("pile"));
  // A hand starts in the table's order, so the k-th piece of a type takes the k-th card after the earlier types.
  const earlier = list(...table.types.map((_, i) => sum(table.types.slice(0, i).map((type) => type.count))));
  const type = at("choice", "piece");
  const order = map(
    "piece",
    pieces,
    add(at(earlier, type), size(filter("before", range(1, "piece"), eq(at("choice", "before"), type)))),
  );
  const ownType = read(PIECE, typeKinds(table.types.length));
  return {
    title: words("setup.title"),
    prefix: "S",
    body: [
      step(words("setup.rows"), "all", turnUp(results), turnDown(results)),
      step(
        words("setup.choose", { count }),
        "all",
        eachSide(choose("owner", hand("owner"), ASK.army, order)),
      ),
      step(
        words("setup.rack", { count }),
        "all",
        eachSide(forEach("piece", pieces, move(hand("owner"), PIECE))),
      ),
      step(
        words("setup.note"),
        "all",
        eachSide(forEach("piece", pieces, peek("owner", [PIECE], { [OWN_TYPE]: ownType }))),
      ),
    ],
  };
}

function turn(table: CombatTable): Procedure {
  const flag = table.flag > 0;
  const declare = step(
    words("turn.move"),
    "all",
    ask(ASK.side, "side"),
    iff("side", [ask(ASK.attacker, "attacker"), ask(ASK.defender, "defender")]),
  );
  return {
    title: words("turn.title"),
    prefix: "P",
    intro: words("turn.intro"),
    body: [
      note(set("side", 0)),
      flag ? when(words("turn.going"), not("over"), [declare]) : declare,
      // The end comes first, so that the way on to the next turn follows the clash and not the word to stop.
      when(words("turn.attack"), "side", [], [call("audit", words("turn.audit")), note(end())]),
      call("clash", words("turn.clash")),
    ],
  };
}

function audit(table: CombatTable): Procedure {
  const pieces = range(1, fullArmy(table).length);
  const army = map("piece", pieces, read(PIECE, typeKinds(table.types.length)));
  const fielded: Expr = size(filter("card", army, eq("card", "type")));
  const allowed = at(list(...table.types.map(({ count }) => count)), "type");
  const wrong = filter("type", range(1, table.types.length), not(eq(fielded, allowed)));
  return {
    title: words("audit.title"),
    prefix: "E",
    body: [
      step(
        words("audit.open"),
        "all",
        eachSide(turnUp(across("piece", pieces, PIECE)), announce(NEWS.army, army)),
      ),
      step(
        words("audit.count"),
        "all",
        eachSide(iff(size(wrong), [announce(NEWS.cheat, "owner"), foul(FOUL.illegalArmy)])),
      ),
    ],
  };
}

export function generalsScript(table: CombatTable): Script {
  return {
    format: "nightdeck-script",
    version: SCRIPT_VERSION,
    protocol: "generals",
    title: words("title", { title: table.title }),
    seats: SIDES.length,
    deck: "printed",
    ...equipment(table),
    variables: { over: 0 },
    procedures: { setup: setup(table), turn: turn(table), clash: clashProcedure(table), audit: audit(table) },
    flow: { first: ["setup"], repeat: ["turn"] },
    chapters: chapters(table),
  };
}
