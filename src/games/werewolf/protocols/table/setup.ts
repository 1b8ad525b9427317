import { forEach, heading, mix, peek, step } from "../../../../cards/script/build.js";
import { packets } from "../../../../cards/script/expr.js";
import type { Procedure } from "../../../../cards/script/types.js";
import { FACT } from "../common/contract.js";
import { roleAt } from "../common/ending.js";
import { type AreaName, at } from "./places.js";
import { type Plan, words } from "./plan.js";
import { checkIdle, idleIn, openPouches, pileWords, pouchPiles, returnPouches } from "./pouches.js";

export function setupProcedure(plan: Plan): Procedure {
  const dealt: AreaName[] = ["pouch.role", "pouch.ballot", ...plan.roleItems.map(({ area }) => area)];
  const piles = pouchPiles(plan, "setup").filter(({ area }) => dealt.includes(area));
  const bundles = packets("s", plan.seats, ...piles.map(({ area }) => at(area, "s")));
  const card = at("pouch.role", "s");
  const look = forEach("s", plan.seats, peek("s", [card], { [FACT.role]: roleAt(plan.roleCards, card) }));
  const [choices, open] = [
    plan.steps("setup.choose"),
    [...plan.steps("setup.open"), ...plan.steps("setup.lookup")],
  ];
  const round = [
    ...choices,
    heading(words("heading.open")),
    ...openPouches(plan, "setup"),
    ...checkIdle(plan, choices.length ? idleIn(plan, "setup") : []),
    ...open,
    heading(words("heading.return")),
    ...returnPouches(plan, "setup"),
    ...plan.steps("setup.read"),
  ];
  const staying = plan.pouch.filter(
    ({ area, rounds }) => rounds.join() === "setup" && area !== "pouch.intro",
  );
  return {
    title: words("setup.title"),
    prefix: "S",
    intro: words("setup.intro", { players: plan.players, staying: staying.map(({ area }) => ({ area })) }),
    body: [
      step(words("setup.deal", { piles: piles.map(pileWords) }), "all", mix("deal", [bundles])),
      step(words("setup.look"), "all", look),
      ...plan.steps("setup.prepare"),
      ...(open.length ? round : []),
    ],
  };
}
