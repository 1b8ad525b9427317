/** The order of a quick night. Everyone chooses; the hands are mixed, used in the open beside their role cards, and mixed home. */
import { forEach, note, peek, say, set, step, when } from "../../../../cards/script/build.js";
import { cond, list, not, read } from "../../../../cards/script/expr.js";
import type { Expr, Node } from "../../../../cards/script/types.js";
import { roleName } from "../common/chapters.js";
import { ASK, FACT } from "../common/contract.js";
import { mixByRole, mixHome } from "../pocket-and-quick/gestures.js";
import { at, type OwnPile } from "../pocket-and-quick/places.js";
import { attackOf, skipsFirstAttack } from "./attack.js";
import { attackersHand, chooseSeat, findAttacker, noteDepth } from "./hands.js";
import type { Layers } from "./layers.js";
import type { Attack, QuickPlan } from "./part.js";
import { wolfTalk } from "./talk.js";

export function night(plan: QuickPlan, layers?: Layers): Node[] {
  const attacker = attackersHand(plan);
  const attack = attackOf(plan, attacker, layers);
  const peaceful = !plan.rules.firstNightAttack;
  const skipped = skipsFirstAttack(plan);
  const attacks = skipped ? not(plan.first("Night")) : 1;
  const args = {
    ...plan.names,
    aiming: plan.rolesWith("chooses").map(roleName),
    lookers: plan.parts.filter(({ looks }) => looks).map(({ role }) => roleName(role)),
    wolves: plan.wolves > 1,
    pass: plan.rules.wolvesMayPass,
    peaceful,
    skipped,
  };
  const piles: OwnPile[] = [...(attack.piles ?? []), "hand"];
  // The attacker is found first, so that a night can start again before anyone has had an answer.
  const [finding, strike] = [findAttacker(plan, attacker.king), attack.strike()];
  return [
    ...wolfTalk(plan),
    ...(attack.dusk?.() ?? []),
    step(say("quick.choose", args), "living", chooseSeat(plan, ASK.hand, true, attacks)),
    mixByRole(plan, piles),
    ...(skipped
      ? [note(set("dying", list())), when(say("quick.if.attack"), attacks, [...finding, ...strike])]
      : finding),
    ...(attack.prepare?.() ?? []),
    ...plan.parts.flatMap((part) => part.handOver?.() ?? []),
    ...plan.parts.flatMap((part) => part.answer?.(layers) ?? []),
    ...(skipped ? [] : strike),
    mixHome(plan, ["role", ...piles]),
    ...readNotes(plan, attack),
    ...(attack.dawn?.() ?? []),
  ];
}

/** The living look at whatever may have been put in their envelope. */
function readNotes(plan: QuickPlan, { shows }: Attack): Node[] {
  const [hand, dawn] = [at("hand", "s"), at("dawn", "s")];
  const noted = (cards: string[]): Expr => read(hand, cards, noteDepth(plan));
  const facts = plan.parts.flatMap(({ learns }) => learns ?? []);
  const learn: Record<string, Expr> = Object.fromEntries(
    facts.map((fact) => [fact, cond(noted(plan.deck.numbers("alarm")), 1, 0)]),
  );
  if (shows) learn[FACT.victim] = shows.pile === "hand" ? noted(shows.numbers) : read(dawn, shows.numbers);
  const looks = { note: facts.length > 0 || shows?.pile === "hand", dawn: shows?.pile === "dawn" };
  const piles = [...(looks.note ? [hand] : []), ...(looks.dawn ? [dawn] : [])];
  if (piles.length === 0) return [];
  const args = { ...plan.names, ...looks, hearing: plan.rolesWith("learns").map(roleName) };
  return [step(say("quick.notes", args), "living", forEach("s", "alive", peek("s", piles, learn)))];
}
