/** Which cards each role's hand has. */
import { say } from "../../../../cards/script/build.js";
import type { CastRole } from "../../roles/traits.js";
import { designOf, handCards, handSize, noteDepth, wolfCards } from "./hands.js";
import type { Layers } from "./layers.js";
import type { QuickPlan } from "./part.js";

function packedHand(plan: QuickPlan, role: CastRole, layers?: Layers): string[] {
  const { deck } = plan;
  const part = plan.parts.find((one) => one.role === role);
  if (part?.hand) return part.hand(layers);
  // A first note must not pass for a side card.
  const note = part?.learns ? deck.assorted("king", `note.${role.id}`, 1) : [];
  const design = designOf(plan, role) ?? (deck.standard ? undefined : "any");
  const front = design ? handCards(plan, design).cards : deck.junk(role.id, note.length && noteDepth(plan));
  return [...front, ...(role.pack && plan.wolves > 1 ? [deck.joker(1)] : note)];
}

export function packHands(plan: QuickPlan, layers?: Layers): void {
  const { deck } = plan;
  const changed = [...plan.rolesWith("learns"), ...plan.rolesWith("receiver")];
  plan.roleItems.push({
    area: "hand",
    size: () => handSize(plan),
    cards: (role) => packedHand(plan, role, layers),
    changes: (role) => changed.includes(role),
  });
  const { king, numbers } = wolfCards(plan);
  const wolves = plan.wolves > 1;
  plan.legend.push({
    cards: [king, ...numbers.slice(0, 2), ...(wolves ? [deck.joker(1)] : [])],
    say: say("quick.legend.hand", { ...plan.names, room: plan.room, standard: deck.standard, wolves }),
  });
}
