import { forEach, note, peek, say, set, step, when } from "../../../../cards/script/build.js";
import { cond, list, not, read } from "../../../../cards/script/expr.js";
import type { Expr, Node, Script } from "../../../../cards/script/types.js";
import type { Ruleset } from "../../ruleset/types.js";
import { roleName } from "../common/chapters.js";
import { ASK, FACT } from "../common/contract.js";
import { causeRoles } from "../pocket-and-quick/cause.js";
import { mixByRole, mixHome } from "../pocket-and-quick/gestures.js";
import { at, type OwnPile } from "../pocket-and-quick/places.js";
import type { Plan } from "../pocket-and-quick/plan.js";
import { assembleScript, type Protocol } from "../pocket-and-quick/script.js";
import { lookersOf, moveOf } from "../pocket-and-quick/sides.js";
import { hasTally } from "../pocket-and-quick/tally.js";
import { guardedAttack, plainAttack } from "./attack.js";
import {
  attackersHand,
  chooseSeat,
  findAttacker,
  handCards,
  handOf,
  handSize,
  isStacked,
  noteDepth,
} from "./hands.js";
import { Layers } from "./layers.js";
import { autopsy, lookUp } from "./lookers.js";
import { hears, lookOf, packHands, packLook } from "./packing.js";
import { attackForWitch, noteAside, pourOpenly, takeBlanks, throwDawn, wash } from "./potions.js";
import { stackedAttack, stackedDawn } from "./stacked.js";
import { packStock, washStacks } from "./stacked-stock.js";
import { judgeSurvivor } from "./survivor.js";
import { wolfTalk } from "./talk.js";

/** The living look at whatever may have been put in their envelope. `victims` are the numbers that a Witch can be shown. */
function readNotes(plan: Plan, victims?: { numbers: string[]; inNote: boolean }): Node[] {
  const [hand, dawn] = [at("hand", "s"), at("dawn", "s")];
  const noted = (cards: string[]): Expr => read(hand, cards, noteDepth(plan));
  const facts = [
    ...lookersOf(plan).map(({ fact }) => fact),
    ...plan.all({ night: "autopsy" }).map(() => FACT.medium),
  ];
  const learn: Record<string, Expr> = Object.fromEntries(
    facts.map((fact) => [fact, cond(noted(plan.deck.numbers("alarm")), 1, 0)]),
  );
  if (victims) learn[FACT.victim] = victims.inNote ? noted(victims.numbers) : read(dawn, victims.numbers);
  const looks = { note: facts.length > 0 || victims?.inNote === true, dawn: victims?.inNote === false };
  const piles = [...(looks.note ? [hand] : []), ...(looks.dawn ? [dawn] : [])];
  const args = { ...plan.names, ...looks, hearing: plan.cast.filter(hears).map(roleName) };
  return piles.length
    ? [step(say("quick.notes", args), "living", forEach("s", "alive", peek("s", piles, learn)))]
    : [];
}

function night(plan: Plan, stacked?: Layers): Node[] {
  const [witch, guardian] = [plan.find({ night: "potions" }), plan.find({ night: "guard" })];
  const attacker = attackersHand(plan, packLook(plan));
  const guard = guardian && handOf(plan, guardian, lookOf(plan, guardian) as string);
  const peaceful = !plan.rules.firstNightAttack;
  // Where anything else can kill, the attack of a peaceful night is gone through as a pass.
  const skipped = peaceful && !witch && !stacked;
  const attacks = skipped ? not(plan.first("Night")) : 1;
  const aiming = plan.cast.filter(({ night: power }) => ["check", "seek", "guard", "kill"].includes(power));
  const args = {
    ...plan.names,
    aiming: aiming.map(roleName),
    lookers: lookersOf(plan).map(({ role }) => roleName(role)),
    wolves: plan.wolves > 1,
    pass: plan.rules.wolvesMayPass,
    peaceful,
    skipped,
  };
  const piles: OwnPile[] = witch ? ["dawn", "hand"] : ["hand"];
  const strike = (): Node[] => {
    if (stacked) return stackedAttack(stacked);
    if (witch) return attackForWitch(plan, witch, attacker, guard);
    return guard ? guardedAttack(plan, guard, attacker) : plainAttack(plan, attacker);
  };
  // The attacker is found first, so that a night can start again before anyone has had an answer.
  const [finding, attack] = [findAttacker(plan, attacker.king), strike()];
  const source = guard ?? attacker;
  return [
    ...wolfTalk(plan, packLook(plan)),
    ...(witch ? [takeBlanks(plan, stacked !== undefined)] : []),
    step(say("quick.choose", args), "living", chooseSeat(plan, ASK.hand, true, attacks)),
    mixByRole(plan, piles),
    ...(skipped
      ? [note(set("dying", list())), when(say("quick.if.attack"), attacks, [...finding, ...attack])]
      : finding),
    ...(stacked ? washStacks(stacked) : witch ? wash(plan, witch, guard !== undefined) : []),
    ...autopsy(plan),
    ...lookersOf(plan).flatMap((looker) =>
      looker.role === stacked?.cursing?.role ? [] : lookUp(plan, looker),
    ),
    ...(skipped ? [] : attack),
    mixHome(plan, ["role", ...piles]),
    ...readNotes(plan, witch && { numbers: (stacked ?? source).numbers, inNote: stacked !== undefined }),
    ...noteAside(plan),
    ...(stacked ? stackedDawn(stacked) : []),
    ...(witch && !stacked
      ? [pourOpenly(plan, witch), ...throwDawn(plan, 2, source.numbers, [source.king], false)]
      : []),
  ];
}

const QUICK: Protocol = {
  name: "quick",
  move: (role, plan) =>
    say("quick.move", {
      [moveOf(role)]: true,
      wolves: role.pack && plan.wolves > 1,
      pass: role.pack && plan.rules.wolvesMayPass,
      blind: role.night === "potions" && isStacked(plan),
      brink: role.wins === "surviving" && !plan.rules.revealOnDeath && !hasTally(plan),
      marks: causeRoles(plan)?.poisoners.includes(role) === true,
    }),
  write(plan) {
    const stacked = isStacked(plan) ? new Layers(plan) : undefined;
    packHands(plan, stacked);
    if (stacked) packStock(stacked);
    return {
      night: night(plan, stacked),
      judge: judgeSurvivor(plan, packLook(plan)),
      match: () => ({ numbers: handCards(plan, "match").numbers, size: handSize(plan) }),
    };
  },
};

export function quickScript(ruleset: Ruleset, box?: Ruleset): Script {
  return assembleScript(QUICK, ruleset, box);
}
