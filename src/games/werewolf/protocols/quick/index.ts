/** The quick protocol: any cast, in a few mixes of envelopes. See docs/reference/protocols.md. */
import { item } from "../../../../base/lists.js";
import { forEach, note, peek, say, set, step, when } from "../../../../cards/script/build.js";
import { cond, list, not, read } from "../../../../cards/script/expr.js";
import type { Expr, Node, Script } from "../../../../cards/script/types.js";
import type { CastRole } from "../../roles/traits.js";
import type { Ruleset } from "../../ruleset/types.js";
import { roleName } from "../common/chapters.js";
import { ASK, FACT } from "../common/contract.js";
import { causeRoles } from "../fast/cause.js";
import { mixByRole, mixHome } from "../fast/gestures.js";
import { at, type OwnPile } from "../fast/places.js";
import type { Plan } from "../fast/plan.js";
import { fastScript, type Protocol } from "../fast/script.js";
import { lookersOf, moveOf } from "../fast/sides.js";
import { hasTally } from "../fast/tally.js";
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
import { autopsy, lookUp } from "./lookers.js";
import { attackForWitch, noteAside, pourOpenly, takeBlanks, throwDawn, wash } from "./potions.js";
import { Stacked } from "./stacked.js";
import { judgeSurvivor } from "./survivor.js";
import { wolfTalk } from "./talk.js";

/** Which hands look alike. Those that can give the victim's card are the same as the Witch's. */
function lookOf(plan: Plan, role: CastRole): string | undefined {
  const simple = !isStacked(plan) && plan.find({ night: "potions" });
  if (role.pack) return simple && !plan.find({ night: "guard" }) ? "victim" : "pack";
  if (role.attackProof || role.wins === "surviving") return "proof";
  if (role.night === "potions" || (role.night === "guard" && simple)) return "victim";
  return role.night === "nothing" || role.night === "autopsy" ? undefined : role.night;
}

const packLook = (plan: Plan): string => lookOf(plan, item(plan.pack, 0)) as string;

const hears = ({ night }: CastRole): boolean => night === "check" || night === "seek" || night === "autopsy";

function packHands(plan: Plan, stacked?: Stacked): void {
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

function night(plan: Plan, stacked?: Stacked): Node[] {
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
    if (stacked) return stacked.attack();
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
    ...(stacked ? stacked.wash() : witch ? wash(plan, witch, guard !== undefined) : []),
    ...autopsy(plan),
    ...lookersOf(plan).flatMap((looker) =>
      looker.role === stacked?.cursing?.role ? [] : lookUp(plan, looker),
    ),
    ...(skipped ? [] : attack),
    mixHome(plan, ["role", ...piles]),
    ...readNotes(plan, witch && { numbers: (stacked ?? source).numbers, inNote: stacked !== undefined }),
    ...noteAside(plan),
    ...(stacked?.dawn() ?? []),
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
    const stacked = isStacked(plan) ? new Stacked(plan) : undefined;
    packHands(plan, stacked);
    stacked?.packStock();
    return {
      night: night(plan, stacked),
      judge: judgeSurvivor(plan, packLook(plan)),
      match: () => ({ numbers: handCards(plan, "match").numbers, size: handSize(plan) }),
    };
  },
};

export function quickScript(ruleset: Ruleset, box?: Ruleset): Script {
  return fastScript(QUICK, ruleset, box);
}
