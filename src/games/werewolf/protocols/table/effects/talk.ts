/** `wolfTalk`: each wolf's ballot is looked up over piles of tickets, and every other wolf gets one of them. */
import { repeated } from "../../../../../base/lists.js";
import { call, each, forEach, move, moveAll, peek, step } from "../../../../../cards/script/build.js";
import { map, range, read, without } from "../../../../../cards/script/expr.js";
import type { Node, Op, Place, Procedure } from "../../../../../cards/script/types.js";
import { ASK, FACT } from "../../common/contract.js";
import { type Ballot, clearLine, dealBallot, END_COLUMNS, lookUp, marked, rebuildBallot } from "../line.js";
import { at, BLANKS, WASH } from "../places.js";
import { type Plan, words } from "../plan.js";
import { checkIdle, idleIn, openPouches, pointBallots, returnPouches } from "../pouches.js";
import { washSteps } from "../stock.js";

export function wolfTalk(plan: Plan): void {
  const { rules } = plan.ruleset;
  const others = plan.pack.count - 1;
  const set = plan.deck.numbers("proposal").flatMap((card) => repeated(card, others));
  plan.refilled("stock.proposal", repeated(set, plan.pack.count).flat(), "proposals");
  plan.pouch.push({ area: "pouch.talk", size: others, rounds: ["talk"] });
  plan.uses.talkBlanks = others * (plan.players + 2 * plan.pack.count);
  plan.procedures.talk = () => talkProcedure(plan);
  plan.add("night.talk", () => {
    const rounds = [
      each(words("talk.rounds", { rounds: rules.wolfTalk }), "round", range(1, rules.wolfTalk), [
        call("talk", words("talk.call")),
      ]),
    ];
    return plan.afterFirstNight(rounds);
  });
}

function talkProcedure(plan: Plan): Procedure {
  const wolves = plan.pack.count;
  const count = wolves - 1;
  const ballot: Ballot = {
    name: words("ballot.talk"),
    cards: plan.ballot(plan.pack),
    home: at("pouch.ballot", "wolf"),
    area: "line.ballot",
  };
  const [own, other] = [at("pouch.talk", "s"), at("pouch.talk", "c")];
  const piles = (from: Place): Op => move(from, at("line.talk", "c"), { count });
  const handOut = [move(other, WASH), move(marked("line.talk"), other, { depth: "bottom" })];
  const proposals = map("depth", range(0, count - 1), read(own, plan.deck.numbers("proposal"), "depth"));
  const oneWolf: Node[] = [
    step(
      words("talk.lay", { count }),
      "helper",
      forEach("c", plan.seats, piles(at("stock.proposal"))),
      forEach("c", END_COLUMNS, piles(BLANKS)),
    ),
    dealBallot(plan, ballot),
    ...lookUp(plan, ballot, ["line.talk"]),
    step(
      words("talk.handOut", { count }),
      "helper",
      forEach("c", without(plan.pouchesOf(plan.pack), "wolf"), ...handOut),
    ),
    rebuildBallot(plan, ballot),
    clearLine(plan, ["line.talk"]),
  ];
  return {
    title: words("talk.title"),
    prefix: "T",
    body: [
      step(words("talk.blanks", { count }), "helper", forEach("s", plan.seats, move(BLANKS, own, { count }))),
      ...pointBallots(plan, words("talk.propose"), ASK.propose, false, "round"),
      ...openPouches(plan, "talk"),
      ...checkIdle(plan, idleIn(plan, "talk")),
      each(words("talk.eachWolf"), "wolf", plan.pouchesOf(plan.pack), oneWolf, wolves),
      ...returnPouches(plan, "talk"),
      step(
        words("talk.read", { count }),
        "living",
        forEach("s", "alive", peek("s", [own], { [FACT.proposals]: proposals })),
      ),
      step(words("talk.clear"), "all", forEach("s", plan.seats, moveAll(own, WASH))),
      ...washSteps(plan, ["stock.proposal", "stock.blank"]),
    ],
  };
}
