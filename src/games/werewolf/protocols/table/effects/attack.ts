/** The wolves' attack: a lookup over the tickets, in which other roles may take a hand. */
import {
  call,
  forEach,
  foul,
  heading,
  iff,
  move,
  note,
  set,
  step,
  turnDown,
  turnUp,
  when,
} from "../../../../../cards/script/build.js";
import { filter, lt, not, at as nth, size } from "../../../../../cards/script/expr.js";
import type { Node, Op } from "../../../../../cards/script/types.js";
import {
  type Ballot,
  clearLine,
  deal,
  dealBallot,
  dealTags,
  lookUp,
  marked,
  rebuildBallot,
  restoreLine,
} from "../line.js";
import { type AreaName, at, BLANKS, NOBODY_COLUMN, PASS_COLUMN } from "../places.js";
import { type Plan, words } from "../plan.js";
import { checkIdle, sendHome, showBallotTops } from "../pouches.js";
import { markedRow } from "./marked-row.js";
import { isFang, sideCards } from "./sides.js";

export const VICTIM = at("dawn.ticket", 1);
export const NOBODY = at("stock.nobody");

/** Holding a card back keeps every ballot off its owner's seat. */
export const holdsBack = (plan: Plan): boolean => plan.has("shield") && !plan.ruleset.rules.guardSelf;

/** Whether the cards have to catch an attack on a wolf. */
const canHitWolf = (plan: Plan): boolean =>
  !plan.ruleset.rules.wolvesMayAttackWolves && (plan.pack.count > 1 || !holdsBack(plan));

/** Whether a night without an attack can leave out its lookups, or has to run them with a forced pass. */
const skipsWhenPeaceful = (plan: Plan): boolean =>
  !plan.has("potions") && !plan.attackRows.some((row) => row.kept);

export function attack(plan: Plan): void {
  const { rules } = plan.ruleset;
  ticketRow(plan, "ticket");
  if (!rules.firstNightAttack) plan.variables.firstNight = 1;
  if (plan.has("potions") || !canHitWolf(plan)) return;
  // With no other cause of death, the victim's own cards can show that he was no wolf.
  if (!rules.revealOnDeath) plan.use(sideCards);
  plan.add("night.dawn", () => {
    const card = at(rules.revealOnDeath ? "pouch.role" : "pouch.side", "s");
    const wolf = rules.revealOnDeath ? plan.isRole(card, plan.pack) : isFang(plan, card);
    const check = forEach(
      "s",
      "dying",
      turnUp(card),
      iff(wolf, [foul("the wolves attacked a wolf")]),
      turnDown(card),
    );
    return [step(words("attack.proof", { reveal: rules.revealOnDeath }), words("by.victim"), check)];
  });
}

/** A row of tickets for the attack. Where a death may have another cause, a wolf's ticket is a Fang. */
export function ticketRow(plan: Plan, name: "ticket" | "shown"): void {
  const { rules } = plan.ruleset;
  const [cards, area, stock] = [plan.deck.numbers("ticket"), `line.${name}`, `stock.${name}`] as const;
  const prepared = plan.has("potions") && canHitWolf(plan);
  if (prepared) markedRow(plan, { name, cards, role: plan.pack, marker: "fang" });
  else plan.refilled(stock, cards, "numbers");
  plan.attackRows.push({ area });
  plan.uses.blanks += rules.wolvesMayPass ? 1 : 2;
  const forced = (): boolean => !rules.wolvesMayPass && !rules.firstNightAttack && !skipsWhenPeaceful(plan);
  if (rules.wolvesMayPass || !rules.firstNightAttack) plan.uses.nobody++;

  plan.add("attack.lay", () => {
    const [spare, refuse] = [NOBODY, BLANKS].map((from) => move(from, at(area, PASS_COLUMN))) as [Op, Op];
    const pass = rules.wolvesMayPass ? spare : forced() ? iff("firstNight", [spare], [refuse]) : refuse;
    const args = { row: { area }, mayPass: rules.wolvesMayPass, forced: forced() };
    return [
      ...(prepared
        ? []
        : [
            step(
              words("attack.tickets", { ...args, pile: { area: stock } }),
              "helper",
              deal(at(stock), area, plan.seats),
            ),
          ]),
      step(words("attack.ends", args), "helper", move(BLANKS, at(area, NOBODY_COLUMN)), pass),
    ];
  });
}

/** The rows that lie on the line during the attack's lookups, besides the ballots. */
export function attackAreas(plan: Plan): AreaName[] {
  const areas = plan.attackRows.map(({ area }) => area);
  return plan.attackRows.some((row) => row.kept) ? [...areas, "line.tag"] : areas;
}

/** While the role cards are up: finds the wolf who has chosen, and leaves his pouch's position in "attacker". */
export function findAttacker(plan: Plan): Node[] {
  const { show, pointing, hide } = showBallotTops(plan, plan.pack);
  const twoChose = iff(lt(1, size("pointing")), [foul("two wolves chose a victim")]);
  const many = plan.pack.count > 1;
  const livingWolf = plan.isRole(at("pouch.role", "s"), plan.pack);
  const find = [
    step(words("attack.find", { many }), "helper", show, set("pointing", pointing), twoChose, hide),
    when(words("if.noAttacker", { many }), not(size("pointing")), [
      sendHome(plan, "night"),
      step(
        words("attack.withheld"),
        "all",
        iff(size(filter("s", "alive", livingWolf)), [foul("a living wolf did not attack")]),
      ),
      call("ending", words("attack.none")),
    ]),
    note(set("attacker", nth("pointing", 1)), set("pointing", 0)),
  ];
  if (plan.ruleset.rules.firstNightAttack) return find;
  const resting = [...plan.parts].filter(([, part]) => part.brings?.includes("shield")).map(([role]) => role);
  const ballot = at("pouch.ballot", "attacker");
  const pass = step(
    words("attack.forcePass", { many }),
    "helper",
    set("attacker", plan.pouchOf(plan.pack)),
    move(ballot, ballot, { depth: 1 }),
  );
  const peace = skipsWhenPeaceful(plan)
    ? checkIdle(plan, [plan.pack, ...resting])
    : [...checkIdle(plan, [plan.pack]), pass];
  return [when(words("if.firstNight"), "firstNight", peace, find)];
}

/** Steps that only a night with an attack has. */
export function unlessPeaceful(plan: Plan, steps: Node[]): Node[] {
  return skipsWhenPeaceful(plan) ? plan.afterFirstNight(steps) : steps;
}

export function attackSteps(plan: Plan): Node[] {
  const ballot: Ballot = {
    name: words("ballot.attack"),
    cards: plan.ballot(plan.pack),
    home: at("pouch.ballot", "attacker"),
    area: "line.attack",
  };
  const kept = plan.attackRows.filter((row) => row.kept).map(({ area }) => area);
  const spent = plan.attackRows.filter((row) => !row.kept).map(({ area }) => area);
  const shield = plan.steps("attack.shield");
  return [
    heading(words("heading.attack")),
    ...unlessPeaceful(plan, [
      ...plan.steps("attack.lay"),
      ...(kept.length ? [dealTags(plan)] : []),
      dealBallot(plan, ballot),
      ...shield,
      ...(shield.length ? [heading(words("heading.victim"))] : []),
      ...lookUp(plan, ballot, attackAreas(plan)),
      step(words("attack.take"), "helper", move(marked("line.ticket"), VICTIM)),
      ...plan.steps("attack.marked"),
      rebuildBallot(plan, ballot),
      clearLine(plan, spent),
      ...(kept.length ? restoreLine(plan, kept) : []),
      ...plan.steps("attack.restored"),
      note(set("attacker", 0), set("tickets", 1)),
    ]),
  ];
}
