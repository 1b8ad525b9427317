/** At set-up each pouch holds copies of its seat number, and copies change pouches while the role cards are up. */
import { item, repeated, sum } from "../../../../../base/lists.js";
import { forEach, move, moveAll, peek, step } from "../../../../../cards/script/build.js";
import { map, range, read, without } from "../../../../../cards/script/expr.js";
import type { Node } from "../../../../../cards/script/types.js";
import type { CastRole } from "../../../roles/traits.js";
import { roleName } from "../../common/chapters.js";
import { FACT } from "../../common/contract.js";
import { at } from "../places.js";
import { type Plan, words } from "../plan.js";

const BOX = at("table.box");

export function introductions(plan: Plan): void {
  const listeners = ({ from, to }: { from: CastRole; to: CastRole }): number =>
    to.count - Number(from === to);
  const wanted = plan.introductions.filter(listeners);
  const given = (role: CastRole): number => sum(wanted.filter(({ from }) => from === role).map(listeners));
  const copies = Math.max(0, ...wanted.map(({ from }) => given(from)));
  if (copies === 0) return;

  const numbers = plan.deck.numbers("intro");
  plan.pouch.push({ area: "pouch.intro", size: copies, rounds: ["setup"] });
  plan.seatItems.push({ area: "pouch.intro", cards: (seat) => repeated(item(numbers, seat - 1), copies) });
  const oneWay = sum(wanted.filter(({ from, to }) => from !== to).map(({ from }) => from.count));
  if (oneWay) plan.stock.push({ area: "stock.startBlank", cards: plan.deck.blanks(oneWay) });

  plan.add("setup.open", () =>
    wanted.map(({ from, to }) => (from === to ? meet(plan, from, copies) : tell(plan, from, to))),
  );
  plan.add("setup.read", () => {
    const own = at("pouch.intro", "s");
    const seen = map("depth", range(0, copies - 1), read(own, numbers, "depth"));
    const args = {
      copies,
      blanks: oneWay > 0,
      listeners: wanted.map(({ from, to }) =>
        words("intro.listener", { from: roleName(from), to: roleName(to), same: from === to }),
      ),
    };
    return [
      step(
        words("intro.read", args),
        "all",
        forEach("s", plan.seats, peek("s", [own], { [FACT.allies]: seen })),
      ),
      step(words("intro.box", { copies }), "all", forEach("s", plan.seats, moveAll(own, BOX))),
    ];
  });
}

const [GIVER, TAKER] = [at("pouch.intro", "giver"), at("pouch.intro", "taker")];

function meet(plan: Plan, role: CastRole, copies: number): Node {
  const pouches = plan.pouchesOf(role);
  const give = forEach("taker", without(pouches, "giver"), move(GIVER, TAKER, { depth: "bottom" }));
  const args = { role: roleName(role), count: role.count, swap: copies === 1 };
  return step(words("intro.meet", args), "helper", forEach("giver", pouches, give));
}

/** The givers get blanks back, so that they learn nothing and the pouches stay equally thick. */
function tell(plan: Plan, from: CastRole, to: CastRole): Node {
  const give = [
    move(TAKER, BOX),
    move(GIVER, TAKER, { depth: "bottom" }),
    move(at("stock.startBlank"), GIVER, { depth: "bottom" }),
  ];
  const ops = forEach("taker", plan.pouchesOf(to), forEach("giver", plan.pouchesOf(from), ...give));
  return step(words("intro.tell", { from: roleName(from), to: roleName(to) }), "helper", ops);
}
