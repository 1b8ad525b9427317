/** A shield may not go to one seat two nights running: tonight's lookup marks that seat Foul in tomorrow's check row. */
import { forEach, foul, iff, move, step, swap, turnUp } from "../../../../../cards/script/build.js";
import { read } from "../../../../../cards/script/expr.js";
import type { Node, Op, Place } from "../../../../../cards/script/types.js";
import { deal, marked, tags } from "../line.js";
import { type AreaName, at, NOBODY_COLUMN, PASS_COLUMN } from "../places.js";
import { type Plan, words } from "../plan.js";
import { shuffleStock } from "./marked-row.js";

const REPLACED = at("table.nextRepeat");

const putFoul = (place: Place, replaced: Place): Op[] => [
  move(place, replaced),
  move(at("stock.foul"), place),
];

export function noRepeat(plan: Plan): void {
  const cards = plan.deck.assorted("clear", plan.players + 2);
  plan.use(tags);
  plan.uses.fouls++;
  plan.stock.push({ area: "stock.startRepeat", cards });
  plan.refilled("stock.repeat", cards, "clear");
  plan.attackRows.push({ area: "line.repeat" }, { area: "line.next", kept: true });

  const lay = (pile: AreaName, area: AreaName): Node[] => [
    ...shuffleStock(plan, pile),
    step(
      words("repeat.lay", { pile: { area: pile }, row: { area } }),
      "helper",
      deal(at(pile), area, plan.columns),
    ),
  ];
  plan.add("setup.prepare", () => [
    ...lay("stock.startRepeat", "line.repeat"),
    step(words("repeat.start"), "helper", ...putFoul(at("line.repeat", PASS_COLUMN), at("table.held"))),
  ]);
  plan.add("attack.lay", () => lay("stock.repeat", "line.next"));
  plan.add("attack.restored", () => {
    // Guarding nobody twice is allowed, so the Foul card must not stay in that column.
    const free = [swap(at("line.next", NOBODY_COLUMN), REPLACED), move(REPLACED, at("table.held"))];
    return [
      step(words("repeat.free"), "helper", ...free),
      step(
        words("repeat.advance"),
        "helper",
        forEach("c", plan.columns, move(at("line.next", "c"), at("line.repeat", "c"))),
      ),
    ];
  });
}

/** In the column that the shield goes to. */
export function checkRepeat(plan: Plan): Node[] {
  const card = marked("line.repeat");
  const again = iff(read(card, plan.deck.sign("foul")), [
    foul("the same seat was guarded two nights running"),
  ]);
  return [
    step(words("repeat.check"), "helper", turnUp(card), again),
    step(words("repeat.mark"), "helper", ...putFoul(marked("line.next"), REPLACED)),
  ];
}
