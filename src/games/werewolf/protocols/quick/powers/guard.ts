/**
 * The Bodyguard's power. His hand is dealt as the row of victims, with his King in place of the number that he guards,
 * so the card under the attacker's King is the victim's number, or a King.
 */
import { item } from "../../../../../base/lists.js";
import { iff, move, moveAll, say, set, sort, step, turnDown } from "../../../../../cards/script/build.js";
import {
  and,
  eq,
  first,
  list,
  map,
  not,
  range,
  read,
  size,
  without,
} from "../../../../../cards/script/expr.js";
import type { Expr, Node, Op, Place } from "../../../../../cards/script/types.js";
import { dealOn, mixStacks, noteStruck } from "../../pocket-and-quick/gestures.js";
import { at, row } from "../../pocket-and-quick/places.js";
import { DEALER, foulIf, words } from "../../pocket-and-quick/plan.js";
import { SCREENED } from "../attack.js";
import { dealOnTop, type Hand, handCards, handIn, handOf } from "../hands.js";
import { admit, choiceAfterDeath } from "../overreach.js";
import type { QuickPlan, QuickPower } from "../part.js";
import { ANY_USED, keepCover, packUsedPile, whileUsed } from "../used-pile.js";

export const guard: QuickPower = {
  part(plan, role) {
    const hand = (): Hand => handOf(plan, role);
    return {
      move: "guard",
      design: "guard",
      chooses: true,
      honour: { guardSelf: !plan.rules.guardSelf, guardRepeat: !plan.rules.guardRepeat },
      overreach: () => [
        // A receiver gets the victim's card unseen, so the table cannot check it.
        ...(plan.has("receiver") && !plan.has("needsLayers") ? [admit("kills", role, "redirect")] : []),
        ...choiceAfterDeath(plan, "saves", role),
      ],
      screen: {
        hand,
        lay: (attacker, middle) => layAttack(plan, hand(), attacker, middle),
        attack: (attacker) => ({ strike: () => guardedAttack(plan, hand(), attacker) }),
      },
      stack: () => ({
        act: (layers) => ({
          hand: hand(),
          ...layers.stop(layers.all.find(({ swapIfGuarded }) => swapIfGuarded)),
        }),
      }),
    };
  },
};

function layAttack(
  plan: QuickPlan,
  guard: Hand,
  attacker: Hand,
  middle: { from: Place; card: string },
  onRun = false,
): Node[] {
  return [
    step(
      say("quick.guard.deal", {
        hand: guard.name,
        spare: { card: middle.card },
        players: plan.players,
        onRun,
      }),
      DEALER,
      move(guard.place, at("used")),
      move(middle.from, at("stack", 0)),
      dealOn(plan, guard.place, { area: "stack", from: 1 }),
    ),
    dealOnTop(plan, attacker, "stack"),
  ];
}

const [CHOSEN, RUN] = [at("stack", "column"), at("tickets", 1)];

const turnUp = (stack: Place, count: number): Op => ({ op: "turn", side: "up", places: [stack], count });

/** The column whose top card is the `which`th of these. */
const columnShowing = (plan: QuickPlan, cards: string[], which: Expr): Expr =>
  first("c", plan.columns, eq(read(at("stack", "c"), cards), which));

/**
 * Numbers out of order in the guard's hand would send the attack elsewhere, so the victim's number is checked. The
 * attacker's copy of it was dealt to the middle, and must lie on the Joker that was put there. Where the wolves may
 * pass, that card has to be a King instead, so the stacks are dealt on a run of the table's own, which must agree.
 */
function guardedAttack(plan: QuickPlan, guard: Hand, attacker: Hand): Node[] {
  const { wolvesMayPass: pass } = plan.rules;
  const spare = pass ? guard.king : plan.deck.joker(2);
  const run = pass ? handCards(plan, "run") : undefined;
  const proof = at("stack", "proof");
  const check = run
    ? [turnUp(CHOSEN, 3), foulIf(not(eq(read(CHOSEN, run.numbers, 2), "victim")), "handOrder")]
    : [
        set("proof", columnShowing(plan, attacker.numbers, "victim")),
        turnUp(proof, 2),
        foulIf(not(read(proof, spare, 1)), "handOrder"),
      ];
  const tops = map("c", plan.columns, read(at("stack", "c"), attacker.cards));
  return [
    ...(run ? [dealRun(plan)] : []),
    ...layAttack(plan, guard, attacker, { from: at("spare"), card: spare }, pass),
    mixStacks(plan, { ...SCREENED, cards: run ? 3 : 2 }),
    step(
      say("quick.victim", { pass, onRun: pass }),
      "all",
      foulIf(size(without(range(1, plan.players + 1), tops)), "handIncomplete"),
      set("column", columnShowing(plan, [attacker.king], 1)),
      turnUp(CHOSEN, 2),
      set("victim", read(CHOSEN, guard.numbers, 1)),
      foulIf(and(not("victim"), not(read(CHOSEN, guard.king, 1))), "nobodyAttacked"),
      iff("victim", check),
      ...noteStruck(list("victim")),
    ),
    ...exchangeHands(plan, attacker, guard, spare, run?.cards),
  ];
}

function dealRun(plan: QuickPlan): Node {
  const rest = plan.room > plan.players;
  return step(
    say("quick.guard.run", { players: plan.players, rest }),
    DEALER,
    dealOn(plan, RUN, SCREENED),
    ...(rest ? [moveAll(RUN, at("used"))] : []),
  );
}

/** Both hands are replaced by spare ones, and are sorted by day, when nobody is waiting. */
function exchangeHands(plan: QuickPlan, attacker: Hand, guard: Hand, spare: string, run?: string[]): Node[] {
  const hands = [attacker, guard].map((hand, i) => ({ ...hand, spare: at("spare.hands", i + 1) }));
  plan.stock.push(
    { area: "spare", cards: [spare] },
    ...hands.map(({ cards }, i) => ({ area: "spare.hands" as const, at: [i + 1], cards })),
    ...(run ? [{ area: "tickets" as const, at: [1], cards: run }] : []),
  );
  packUsedPile(plan);
  const { players, room } = plan;
  const args = {
    attacker: attacker.name,
    guard: guard.name,
    spare: { card: spare },
    rest: room > players,
    room,
  };
  // With ordinary decks, the first two cards of each hand tell it from the other.
  const looks = Object.fromEntries(
    hands.map(({ king, numbers }, i) => [`look${i + 1}`, [king, item(numbers, 0)]]),
  );
  const targets = [
    ...hands.map((hand) => ({ place: hand.spare, cards: hand.cards })),
    { place: at("spare"), cards: [spare] },
    ...(run ? [{ place: RUN, cards: run }] : []),
    keepCover(plan),
  ];
  const sorting = { ...args, ...looks, standard: plan.deck.standard, onRun: run !== undefined, cover: true };
  plan.chores = () =>
    whileUsed(plan, [
      step(say("quick.guard.sort", sorting), words("by.anyone"), sort([at("used")], ...targets)),
    ]);
  const unused = (hand: Hand): Op[] =>
    room > players ? [move(hand.place, at("used"), { count: room - players })] : [];
  return [
    step(
      say("quick.clear", { tops: true }),
      "all",
      turnDown(row("stack", plan.columns)),
      handIn(plan, "stack", "used"),
      set(ANY_USED, 1),
    ),
    step(
      say("quick.guard.renew", args),
      DEALER,
      ...hands.flatMap((hand) => [...unused(hand), moveAll(hand.spare, hand.place)]),
    ),
  ];
}
