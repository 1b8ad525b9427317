/** The deal. Role bundles lie open and the seats' cards come to them, so roles can be introduced in two mixes. */
import { forEach, mix, move, moveAll, peek, shuffle, step, turnUp } from "../../../../cards/script/build.js";
import { map, packets, range, read } from "../../../../cards/script/expr.js";
import type { Expr, Node, Procedure } from "../../../../cards/script/types.js";
import { FACT } from "../common/contract.js";
import { bindTwins, bondsOf, chooseLovers, type MatchHand, pairLovers } from "./bonds.js";
import { counted, mixByRole, mixHome, named } from "./gestures.js";
import { callingCards, introduce } from "./introductions.js";
import { type AreaName, at, inOrder, type OwnPile, row } from "./places.js";
import { type Plan, type Words, words } from "./plan.js";
import { type Side, sidesOf, turnPairs } from "./sides.js";
import { hasTally, pointTallies, startTally } from "./tally.js";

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

    ...open.steps,
  ];
  const meets = business.length > 0 || hasTally(plan);
  const every = (areas: OwnPile[]): ReturnType<typeof packets> =>
    packets("s", plan.seats, ...areas.map((area) => at(area, "s")));
  const deal = step(words("setup.deal", { piles: counted(plan, roles) }), "all", mix("deal", [every(roles)]));
  const under = others.filter((area) => !plan.roleAreas.includes(area));

  // The matchmaker has to know the role before choosing, which takes a mix more.
  const opening = matched
    ? [
        deal,
        ...look(plan, true, false),
        chooseLovers(plan, matched),
        mixByRole(plan, under, plan.roleAreas, {}),
      ]
    : [
        step(
          words("setup.open", { piles: named(plan.roleAreas) }),
          "all",
          turnUp(...plan.roleAreas.map((area) => row(area, plan.seats))),
        ),
        step(words("setup.assign", { piles: counted(plan, seats) }), "all", mix("assign", [every(seats)])),
      ];
  const dealing =
    matched || meets
      ? [
          ...opening,
          ...business,
          ...(matched ? pairLovers(plan, matched) : []),
          pointTallies(plan, mixHome(plan, left, {})),
          ...look(plan, !matched, true),
        ]
      : [deal, ...look(plan, true, false)];
  return {
    title: words("setup.title"),
    prefix: "S",
    intro: words("setup.intro", {
      roles: counted(plan, roles),
      seats: counted(plan, inOrder(plan.seatItems.map(({ area }) => area))),
      open: !matched && meets,
    }),
    body: [...dealing, ...tidy(plan, sides), ...startTally(plan), ...plan.firstChores()],
  };
}

/** Where the calling cards are read. Among allies whose bundles differ, their order would say who has which. */
function alliesAt(plan: Plan): OwnPile {
  const filler = plan.roleItems.length > 1 || plan.all({ meets: "kin" }).some(({ count }) => count > 2);
  return callingCards(plan) > 1 && (plan.pack.length > 1 || (plan.deck.standard && filler))
    ? "allies"
    : "calling";
}

function look(plan: Plan, role: boolean, friends: boolean): Node[] {
  const copies = friends ? callingCards(plan) : 0;
  const bonds = friends ? bondsOf(plan) : [];
  const learn: Record<string, Expr> = role ? { [FACT.role]: plan.roleAt("s") } : {};
  for (const { area, fact } of bonds) learn[fact] = read(at(area, "s"), plan.deck.numbers(area));
  const piles: AreaName[] = [...(role ? plan.roleAreas : []), ...bonds.map(({ area }) => area)];
  const calling = at(alliesAt(plan), "s");
  const allies: Record<string, Expr> = copies
    ? { [FACT.allies]: map("d", range(0, copies - 1), read(calling, plan.deck.numbers("calling"), "d")) }
    : {};
  const lookAt = (areas: AreaName[], facts: Record<string, Expr>, args: Words): Node[] => {
    const looks = forEach(
      "s",
      plan.seats,
      peek(
        "s",
        areas.map((area) => at(area, "s")),
        facts,
      ),
    );
    return areas.length ? [step(words("setup.look", { piles: named(areas), ...args }), "all", looks)] : [];
  };
  const args = {
    role,
    second: role && plan.packFront !== undefined,
    ...Object.fromEntries(bonds.map(({ area }) => [area, true])),
  };
  if (!copies) return lookAt(piles, learn, args);
  if (alliesAt(plan) === "calling")
    return lookAt([...piles, "calling"], { ...learn, ...allies }, { ...args, calling: true });
  return [
    ...lookAt(piles, learn, args),
    step(
      words("setup.allies"),
      "all",
      forEach("s", plan.seats, moveAll(at("calling", "s"), calling), shuffle(calling)),
    ),
    ...lookAt(["allies"], allies, { calling: true }),
  ];
}

function tidy(plan: Plan, sides: readonly Side[]): Node[] {
  const calling = callingCards(plan) ? [alliesAt(plan)] : [];
  const spent = [...sides.map(({ pair }) => pair), ...calling];
  const ops = [
    ...sides.map(({ pair, row: area }) => move(at(pair, "s"), at(area, "s"))),
    ...spent.map((area) => moveAll(at(area, "s"), at("box"))),
  ];
  const args = {
    sides: named(sides.map(({ row: area }) => area)),
    several: sides.length > 1,
    calling: named(calling.map(() => "calling")),
  };
  return spent.length ? [step(words("setup.tidy", args), "all", forEach("s", plan.seats, ...ops))] : [];
}
