/** `wolfTalk`: each wolf's hand is dealt on stacks of seat numbers, and every other wolf gets one from the stack that it chose. */
import { repeated } from "../../../../base/lists.js";
import {
  call,
  each,
  forEach,
  iff,
  move,
  moveAll,
  peek,
  say,
  shuffle,
  sort,
  step,
  when,
} from "../../../../cards/script/build.js";
import { eq, map, not, range, read } from "../../../../cards/script/expr.js";
import type { Node, Procedure } from "../../../../cards/script/types.js";
import { ASK, FACT } from "../common/contract.js";
import { byTwo, mixByRole, mixHome } from "../pocket-and-quick/gestures.js";
import { at } from "../pocket-and-quick/places.js";
import { DEALER } from "../pocket-and-quick/plan.js";
import { chooseSeat, dealOnTop, type Hand, handIn, resolve, wolfCards } from "./hands.js";
import type { QuickPlan } from "./part.js";

const [PROPOSALS, USED] = [at("proposals"), at("used.talk")];

/** Adds the procedure "talk", and returns the steps that call it. */
export function wolfTalk(plan: QuickPlan): Node[] {
  const { wolfTalk: rounds, firstNightAttack } = plan.rules;
  if (!rounds || plan.wolves === 1) return [];
  plan.procedures.talk = talkProcedure(plan);
  const talk = [each(say("quick.talk.rounds", { rounds }), "round", range(1, rounds), [call("talk")])];
  return firstNightAttack ? talk : [when(say("quick.if.attack"), not(plan.first("Night")), talk)];
}

function talkProcedure(plan: QuickPlan): Procedure {
  const { wolves, players, room, deck } = plan;
  const count = wolves - 1;
  const numbers = deck.handNumbers("proposal", ["spades", "clubs"]);
  const sets = repeated(
    numbers.flatMap((card) => repeated(card, count)),
    wolves,
  ).flat();
  const blanks = deck.assorted("blank", "talk", count * (room + wolves));
  plan.stock.push({ area: "proposals", cards: sets }, { area: "talk.blanks", cards: blanks });
  const hand: Hand = { name: say("quick.hand.talker"), place: at("hand", "wolf"), ...wolfCards(plan) };
  const [own, other, spare] = [at("talk", "s"), at("talk", "w"), at("talk.blanks")];
  const args = {
    ...plan.names,
    count,
    players,
    room,
    rest: (room - players) * count,
    wolves,
    hand: hand.name,
    standard: deck.standard,
  };
  const handOut = [move(other, USED), move(at("stack", 0), other, { depth: "bottom" })];
  const oneWolf = [
    step(
      say("quick.talk.lay", args),
      DEALER,
      move(spare, at("stack", 0), { count }),
      forEach("c", plan.seats, move(PROPOSALS, at("stack", "c"), { count })),
      ...(room > players ? [move(PROPOSALS, USED, { count: (room - players) * count })] : []),
    ),
    dealOnTop(plan, hand, "stack"),
    ...resolve(plan, hand, { area: "stack", from: 0, cards: wolves }),
    step(
      say("quick.talk.give", args),
      DEALER,
      plan.forHolders("w", plan.pack, iff(not(eq("w", "wolf")), handOut)),
    ),
    step(say("quick.talk.clear"), "all", handIn(plan, "stack", "used.talk", plan.seats)),
  ];
  const heard = map("d", range(0, count - 1), read(own, numbers, "d"));
  return {
    title: say("quick.talk.title"),
    prefix: "T",
    body: [
      step(say("quick.talk.blanks", args), "all", forEach("s", plan.seats, move(spare, own, { count }))),
      step(say("quick.talk.choose", args), "living", chooseSeat(plan, ASK.propose, false, "round")),
      mixByRole(plan, ["talk", "hand"]),
      each(say("quick.talk.each", args), "wolf", plan.holders(plan.pack), oneWolf, wolves),
      mixHome(plan, ["role", "talk", "hand"]),
      step(
        say("quick.talk.read", args),
        "living",
        forEach("s", "alive", peek("s", [own], { [FACT.proposals]: heard })),
      ),
      step(
        say("quick.talk.return", args),
        "all",
        forEach("s", plan.seats, moveAll(own, USED)),
        shuffle(USED),
      ),
      byTwo(
        say("quick.talk.sort", args),
        sort([USED], { place: PROPOSALS, cards: sets }, { place: spare, cards: blanks }),
      ),
    ],
  };
}
