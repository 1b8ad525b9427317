import { item } from "../../../../../base/lists.js";
import { step, swap } from "../../../../../cards/script/build.js";
import { at as nth } from "../../../../../cards/script/expr.js";
import type { Place } from "../../../../../cards/script/types.js";
import { FACT } from "../../common/contract.js";
import { bond } from "../effects/bond.js";
import { at } from "../places.js";
import { type RolePart, words } from "../plan.js";

export const twins: RolePart = {
  install(plan, role) {
    const numbers = plan.deck.numbers("twin");
    plan.pouch.push({ area: "pouch.twin", size: 1, rounds: ["setup"] });
    plan.seatItems.push({ area: "pouch.twin", cards: (seat) => [item(numbers, seat - 1)] });
    const card = (twin: number): Place => at("pouch.twin", nth(plan.pouchesOf(role), twin));
    plan.add("setup.open", () => [step(words("twin.swap"), "helper", swap(card(1), card(2)))]);
    bond(plan, "twin", "pouch.twin", FACT.twin);
  },
};
