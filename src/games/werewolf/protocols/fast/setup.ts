/** The deal. Role bundles lie open and the seats' cards come to them, so roles can be introduced in two mixes. */
import { forEach, mix, move, moveAll, peek, step, turnUp } from "../../../../cards/script/build.js";
import { map, packets, range, read } from "../../../../cards/script/expr.js";
import type { Expr, Node, Procedure } from "../../../../cards/script/types.js";
import { FACT } from "../common/contract.js";
import { bindTwins, bondsOf, chooseLovers, type MatchHand, pairLovers } from "./bonds.js";
import { mixByRole, mixHome, named } from "./gestures.js";
import { callingCards, introduce } from "./introductions.js";
import { at, inOrder, type OwnPile, row } from "./places.js";
import { type Plan, words } from "./plan.js";
import { type Side, sidesOf, turnPairs } from "./sides.js";
import { pointTallies, startTally } from "./tally.js";

export interface SetupParts {
  match: () => MatchHand;
  /** Steps done while the role cards are face up, and the piles that they use up. */
  open?: { steps: Node[]; spent: OwnPile[] };
}

export function setupProcedure(
  plan: Plan,
  { match, open = { steps: [], spent: [] } }: SetupParts,
): Procedure {
  const roles = inOrder([...plan.roleAreas, ...plan.roleItems.map(({ area }) => area)]);
  const seats = inOrder(plan.seatItems.flatMap(({ area }) => (area === "love" ? [] : [area as OwnPile])));
  const matched = plan.find({ night: "match" }) && match();
  const others: OwnPile[] = [...seats, ...roles].filter((area) => area !== "seat");
  const left = others.filter((area) => !open.spent.includes(area));
  const sides = sidesOf(plan).filter(({ pair }) => left.includes(pair));
  const business = [
    ...turnPairs(plan),
    ...introduce(plan),
    ...bindTwins(plan),
    ...pointTallies(plan),
    ...open.steps,
  ];
  const every = (areas: OwnPile[]): ReturnType<typeof packets> =>
    packets("s", plan.seats, ...areas.map((area) => at(area, "s")));
  const deal = step(words("setup.deal", { piles: named(roles) }), "all", mix("deal", [every(roles)]));
  const under = others.filter((area) => !plan.roleAreas.includes(area));

  // The matchmaker has to know the role before choosing, which takes a mix more.
  const opening = matched
    ? [deal, look(plan, true, false), chooseLovers(plan, matched), mixByRole(plan, under, plan.roleAreas)]
    : [
        step(
          words("setup.open", { piles: named(plan.roleAreas) }),
          "all",
          turnUp(...plan.roleAreas.map((area) => row(area, plan.seats))),
        ),
        step(words("setup.assign", { piles: named(seats) }), "all", mix("assign", [every(seats)])),
      ];
  const dealing =
    matched || business.length
      ? [
          ...opening,
          ...business,
          ...(matched ? pairLovers(plan, matched) : []),
          mixHome(plan, left),
          look(plan, !matched, true),
        ]
      : [deal, look(plan, true, false)];
  return {
    title: words("setup.title"),
    prefix: "S",
    intro: words("setup.intro", {
      roles: named(roles),
      seats: named(inOrder(plan.seatItems.map(({ area }) => area))),
    }),
    body: [...dealing, ...tidy(plan, sides), ...startTally(plan), ...plan.firstChores()],
  };
}

function look(plan: Plan, role: boolean, friends: boolean): Node {
  const copies = friends ? callingCards(plan) : 0;
  const bonds = friends ? bondsOf(plan) : [];
  const learn: Record<string, Expr> = role ? { [FACT.role]: plan.roleAt("s") } : {};
  if (copies)
    learn[FACT.allies] = map(
      "d",
      range(0, copies - 1),
      read(at("calling", "s"), plan.deck.numbers("calling"), "d"),
    );
  for (const { area, fact } of bonds) learn[fact] = read(at(area, "s"), plan.deck.numbers(area));
  const piles = [
    ...(role ? plan.roleAreas : []),
    ...(copies ? ["calling" as const] : []),
    ...bonds.map(({ area }) => area),
  ];
  const args = {
    piles: named(piles),
    role,
    calling: copies > 0,
    second: role && plan.packFront !== undefined,
    ...Object.fromEntries(bonds.map(({ area }) => [area, true])),
  };
  return step(
    words("setup.look", args),
    "all",
    forEach(
      "s",
      plan.seats,
      peek(
        "s",
        piles.map((area) => at(area, "s")),
        learn,
      ),
    ),
  );
}

function tidy(plan: Plan, sides: readonly Side[]): Node[] {
  const lay = sides.map(({ pair, row: area }) =>
    step(
      words("setup.side", { pair: { area: pair }, side: { area } }),
      "all",
      forEach("s", plan.seats, move(at(pair, "s"), at(area, "s"))),
    ),
  );
  const spent = [...sides.map(({ pair }) => pair), ...(callingCards(plan) ? ["calling" as const] : [])];
  const box = forEach("s", plan.seats, ...spent.map((area) => moveAll(at(area, "s"), at("box"))));
  const args = {
    pairs: sides.length,
    calling: callingCards(plan) > 0,
    ...(callingCards(plan) ? { pile: { area: "calling" } } : {}),
  };
  return [...lay, ...(spent.length ? [step(words("setup.box", args), "all", box)] : [])];
}
