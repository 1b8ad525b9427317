/** Which of the ways to play the attack a cast needs, and the plainest of them. */
import { iff, move, say, set, step, turnUpTop } from "../../../../cards/script/build.js";
import { and, list, not, read } from "../../../../cards/script/expr.js";
import type { Node } from "../../../../cards/script/types.js";
import { noteStruck, type Stacks } from "../pocket-and-quick/gestures.js";
import { DEALER, foulIf } from "../pocket-and-quick/plan.js";
import type { Hand } from "./hands.js";
import type { Layers } from "./layers.js";
import type { Attack, QuickPlan } from "./part.js";
import { layeredAttack } from "./stacked.js";

/** The stacks that a `Screen` lays. */
export const SCREENED: Stacks = { area: "stack", from: 0, cards: 2 };

/** Where the attack's steps also serve another power, a peaceful first night goes through them as a pass instead. */
export const skipsFirstAttack = (plan: QuickPlan): boolean =>
  !plan.rules.firstNightAttack && !plan.has("hidesAttack");

export function attackOf(plan: QuickPlan, attacker: Hand, layers?: Layers): Attack {
  const receiver = plan.parts.find((part) => part.receiver)?.receiver;
  if (layers) return receiver?.layered(layers) ?? layeredAttack(layers);
  const screen = plan.parts.find((part) => part.screen)?.screen;
  return (
    receiver?.direct(attacker, screen) ??
    screen?.attack(attacker) ?? { strike: () => plainAttack(plan, attacker) }
  );
}

/** With nothing to stop it, the attacker's top card is the victim. */
function plainAttack(plan: QuickPlan, { place, name, numbers, king }: Hand): Node[] {
  const pass = plan.rules.wolvesMayPass;
  const back = [move(place, place, { skip: "victim" }), move(place, place, { skip: 1, depth: "victim" })];
  return [
    step(
      say("quick.plain", { hand: name, pass }),
      DEALER,
      turnUpTop(place),
      set("victim", read(place, numbers)),
      foulIf(and(not("victim"), pass ? not(read(place, king)) : 1), "nobodyAttacked"),
      ...noteStruck(list("victim")),
    ),
    step(
      say("quick.plain.back", { hand: name, pass }),
      DEALER,
      { op: "turn", side: "down", places: [place], count: 1 },
      iff("victim", back),
    ),
  ];
}
