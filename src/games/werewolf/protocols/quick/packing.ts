/** Which cards each role's hand has. */
import { item } from "../../../../base/lists.js";
import { say } from "../../../../cards/script/build.js";
import type { CastRole } from "../../roles/traits.js";
import type { Plan } from "../pocket-and-quick/plan.js";
import { handCards, handSize, isStacked, noteDepth } from "./hands.js";
import type { Layers } from "./layers.js";

/** Which hands look alike. Those that can give the victim's card are the same as the Witch's. */
export function lookOf(plan: Plan, role: CastRole): string | undefined {
  const simple = !isStacked(plan) && plan.find({ night: "potions" });
  if (role.pack) return simple && !plan.find({ night: "guard" }) ? "victim" : "pack";
  if (role.attackProof || role.wins === "surviving") return "proof";
  if (role.night === "potions" || (role.night === "guard" && simple)) return "victim";
  return role.night === "nothing" || role.night === "autopsy" ? undefined : role.night;
}

export const packLook = (plan: Plan): string => lookOf(plan, item(plan.pack, 0)) as string;

export const hears = ({ night }: CastRole): boolean =>
  night === "check" || night === "seek" || night === "autopsy";

export function packHands(plan: Plan, stacked?: Layers): void {
  const { deck } = plan;
  const jokers = plan.wolves > 1;
  const cards = (role: CastRole): string[] | undefined => {
    if (stacked && role === stacked.witch) return [...stacked.witchHand, item(stacked.kings, 0)];
    if (role.night === "potions") return [...handCards(plan, "victim").cards, deck.joker(2)];
    // A first note must not pass for a side card.
    const first = hears(role) ? deck.assorted("king", `note.${role.id}`, 1) : [];
    const look = lookOf(plan, role) ?? (deck.standard ? undefined : "any");
    const front = look
      ? handCards(plan, look).cards
      : first.length
        ? deck.junk(role.id, noteDepth(plan))
        : [];
    return [...front, ...(role.pack && jokers ? [deck.joker(1)] : first)];
  };
  plan.roleItems.push({
    area: "hand",
    size: () => handSize(plan),
    cards,
    changes: (role) => hears(role) || role.night === "potions",
  });
  const { king, numbers } = handCards(plan, packLook(plan));
  const args = { ...plan.names, room: plan.room, standard: deck.standard, wolves: plan.wolves > 1 };
  plan.legend.push({
    cards: [king, ...numbers.slice(0, 2), ...(jokers ? [deck.joker(1)] : [])],
    say: say("quick.legend.hand", args),
  });
  if (!stacked?.witch) return;
  const isWitch = (role: CastRole): boolean => role === stacked.witch;
  plan.roleItems.push({
    area: "dawn",
    size: () => 1,
    cards: (role) => (isWitch(role) ? [item(stacked.kings, 1)] : undefined),
    changes: isWitch,
  });
}
