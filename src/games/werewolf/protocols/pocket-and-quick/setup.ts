/**
 * The set-up. Role bundles lie open and the seats' cards are mixed out to them, so that roles can be introduced to
 * each other without anyone knowing whose they are. A second mix sends everything "home": to the seat whose card it lies under.
 */
import { forEach, mix, move, moveAll, peek, shuffle, step, turnUp } from "../../../../cards/script/build.js";
import { map, packets, range, read } from "../../../../cards/script/expr.js";
import type { Expr, Node, Op, Packets, Procedure, Say, Step } from "../../../../cards/script/types.js";
import { FACT } from "../common/contract.js";
import { type Bond, bindTwins, bondsOf, chooseLovers, type MatchHand, pairLovers } from "./bonds.js";
import { counted, mixByRole, mixHome, named } from "./gestures.js";
import { callingCards, introduce } from "./introductions.js";
import { type AreaName, at, inOrder, type OwnPile, row } from "./places.js";
import { type Plan, words } from "./plan.js";
import { type Side, sidesOf, turnPairs } from "./sides.js";
import { hasTally, pointTallies, startTally } from "./tally.js";

export interface SetupParts {
  /** Steps done while the role cards are face up, and the piles that they use up. */
  open?: { steps: Node[]; spent: OwnPile[]; remark?: Say };
}

/** Which piles the set-up handles, and what it does while the role cards are face up. */
interface Deal {
  plan: Plan;
  rolePiles: OwnPile[];
  seatPiles: OwnPile[];
  /** The piles that the last mix returns to each player, under their seat card. */
  sentHome: OwnPile[];
  /** The pairs of side cards that are returned too. Each player then lays the top one in its row. */
  sides: Side[];
  inTheOpen: Node[];
  /** Whether the role cards have to lie face up at all. If not, one mix of the role bundles is the whole deal. */
  opensRoles: boolean;
  /** Set in a game with a role that chooses Lovers. */
  matchHand: MatchHand | undefined;
}

function dealOf(plan: Plan, { open = { steps: [], spent: [] } }: SetupParts): Deal {
  const rolePiles = inOrder([...plan.roleAreas, ...plan.roleItems.map(({ area }) => area)]);
  const seatPiles = inOrder(plan.seatItems.flatMap(({ area }) => (area === "love" ? [] : [area as OwnPile])));
  const matchHand = plan.parts.find((part) => part.matchHand)?.matchHand?.();
  const sentHome = [...seatPiles, ...rolePiles].filter(
    (area) => area !== "seat" && !open.spent.includes(area),
  );
  const inTheOpen = [...turnPairs(plan), ...introduce(plan), ...bindTwins(plan), ...open.steps];
  return {
    plan,
    rolePiles,
    seatPiles,
    sentHome,
    sides: sidesOf(plan).filter(({ pair }) => sentHome.includes(pair)),
    inTheOpen,
    opensRoles: inTheOpen.length > 0 || hasTally(plan),
    matchHand,
  };
}

export function setupProcedure(plan: Plan, parts: SetupParts): Procedure {
  const deal = dealOf(plan, parts);
  const ready = (): Node[] => [...startTally(plan), ...plan.firstChores()];
  if (plan.ruleset.preDealt) {
    return { title: words("setup.start"), prefix: "S", body: [...dealtByHost(deal), ...ready()] };
  }
  return {
    title: words("setup.title"),
    prefix: "S",
    intro: words("setup.intro", {
      roles: counted(plan, deal.rolePiles),
      seats: counted(plan, inOrder(plan.seatItems.map(({ area }) => area))),
      open: !deal.matchHand && deal.opensRoles,
      ...(parts.open?.remark && { remark: parts.open.remark }),
    }),
    body: [...dealtByPlayers(deal), ...ready()],
  };
}

const everySeat = (plan: Plan, areas: readonly OwnPile[]): Packets[] => [
  packets("s", plan.seats, ...areas.map((area) => at(area, "s"))),
];

const mixRoleBundles = ({ plan, rolePiles }: Deal): Step =>
  step(
    words("setup.deal", { piles: counted(plan, rolePiles) }),
    "all",
    mix("deal", everySeat(plan, rolePiles)),
  );

const sendHome = ({ plan, sentHome }: Deal): Step => pointTallies(plan, mixHome(plan, sentHome, {}));

/** Gives everyone a role and whatever comes with it, unseen. Nobody makes a choice in these steps. */
function giveOutRoles(deal: Deal): Node[] {
  const { plan, seatPiles, inTheOpen, opensRoles } = deal;
  if (!opensRoles) return [mixRoleBundles(deal)];
  const seatsToRoles = step(
    words("setup.seats", { shown: named(plan.roleAreas), piles: counted(plan, seatPiles) }),
    "all",
    turnUp(...plan.roleAreas.map((area) => row(area, plan.seats))),
    mix("assign", everySeat(plan, seatPiles)),
  );
  return [seatsToRoles, ...inTheOpen, sendHome(deal)];
}

function dealtByPlayers(deal: Deal): Node[] {
  const { plan, matchHand, sides } = deal;
  const friends = { allies: callingCards(plan) > 0, bonds: bondsOf(plan), sides };
  if (!matchHand)
    return [...giveOutRoles(deal), ...shuffleAllies(plan), look(plan, { role: true, ...friends })];
  // The matchmaker has to know the role before choosing, so the roles are dealt first and then mixed into the open.
  const hidden = [...deal.seatPiles, ...deal.rolePiles].filter(
    (area) => area !== "seat" && !plan.roleAreas.includes(area),
  );
  return [
    mixRoleBundles(deal),
    look(plan, { role: true }),
    chooseLovers(plan, matchHand),
    mixByRole(plan, hidden, plan.roleAreas, {}),
    ...deal.inTheOpen,
    ...pairLovers(plan, matchHand),
    sendHome(deal),
    ...shuffleAllies(plan),
    look(plan, friends),
  ];
}

function opsOf(node: Node): Op[] {
  if (node.node === "step" || node.node === "note") return node.ops;
  throw new Error(`a host's deal cannot hold a "${node.node}"`);
}

/** The same deal, as one step that the simulator does for a host. Only the choice of Lovers is left to the table. */
function dealtByHost(deal: Deal): Node[] {
  const { plan, matchHand, sides, sentHome, rolePiles } = deal;
  const dealing = [...giveOutRoles(deal), ...shuffleAllies(plan)].flatMap(opsOf);
  const allies = callingCards(plan) > 0;
  const carried = sentHome.filter((area) => area !== "calling" && !sides.some(({ pair }) => pair === area));
  // The role bundle lies whole at the bottom, so the host only adds to its top.
  const bundle: AreaName[] = [
    "seat",
    ...sides.map(({ row: area }) => area),
    ...(matchHand ? ["love" as const] : []),
    ...(allies ? [alliesAt(plan)] : []),
    ...carried.filter((area) => !rolePiles.includes(area)),
    ...rolePiles,
  ];
  const piles = counted(plan, bundle, { allies: callingCards(plan) });
  const take: Step = {
    ...step(words("setup.take", { piles }), "all", ...dealing, turnUp(row("seat", plan.seats))),
    preDealt: bundle,
    picture: "none",
  };
  if (sides.length) take.ops.push(forEach("s", plan.seats, ...putOutSides(sides)));

  const bondsIn = (area: Bond["area"]): Bond[] => bondsOf(plan).filter((bond) => bond.area === area);
  const start = [take, look(plan, { role: true, allies, bonds: bondsIn("twin") })];
  if (!matchHand) return start;
  const hidden = carried.filter((area) => !plan.roleAreas.includes(area));
  return [
    ...start,
    chooseLovers(plan, matchHand),
    mixByRole(plan, hidden, plan.roleAreas, {}),
    ...pairLovers(plan, matchHand),
    mixHome(plan, carried, {}),
    look(plan, { bonds: bondsIn("love") }),
  ];
}

/**
 * The pile from which a player reads their allies' calling cards. "allies" is shuffled first: where allies' bundles
 * differ, the order in which the cards arrived would say who has which bundle.
 */
function alliesAt(plan: Plan): OwnPile {
  const filler = plan.roleItems.length > 1 || plan.all({ meets: "kin" }).some(({ count }) => count > 2);
  return callingCards(plan) > 1 && (plan.pack.length > 1 || (plan.deck.standard && filler))
    ? "allies"
    : "calling";
}

function shuffleAllies(plan: Plan): Node[] {
  if (alliesAt(plan) === "calling") return [];
  const pile = at("allies", "s");
  return [
    step(
      words("setup.allies"),
      "all",
      forEach("s", plan.seats, moveAll(at("calling", "s"), pile), shuffle(pile)),
    ),
  ];
}

/** For the seat in "s": the top card of each pair is the true one, and the other is boxed unseen. */
const putOutSides = (sides: readonly Side[]): Op[] =>
  sides.flatMap(({ pair, row: area }) => [
    move(at(pair, "s"), at(area, "s")),
    moveAll(at(pair, "s"), at("box")),
  ]);

/** What one look shows each player, and which side cards are put out after it. */
interface Look {
  role?: boolean;
  allies?: boolean;
  bonds?: Bond[];
  sides?: Side[];
}

/** Calling cards are boxed in the step that reads them, as nothing needs them again. */
function look(plan: Plan, { role = false, allies = false, bonds = [], sides = [] }: Look): Step {
  const piles: AreaName[] = [...(role ? plan.roleAreas : []), ...bonds.map(({ area }) => area)];
  const facts: Record<string, Expr> = role ? { [FACT.role]: plan.roleAt("s") } : {};
  for (const { area, fact } of bonds) facts[fact] = read(at(area, "s"), plan.deck.numbers(area));
  const own = piles.map((area) => at(area, "s"));
  const looks = piles.length ? [peek("s", own, facts)] : [];
  const clearing = putOutSides(sides);
  if (allies) {
    // A look of its own, since the verifier can ignore the order of shuffled cards only if they are seen alone.
    const [calling, depths] = [at(alliesAt(plan), "s"), range(0, callingCards(plan) - 1)];
    const seats = map("d", depths, read(calling, plan.deck.numbers("calling"), "d"));
    looks.push(peek("s", [calling], { [FACT.allies]: seats }));
    clearing.push(moveAll(calling, at("box")));
  }
  const args = {
    piles: named([...piles, ...(allies ? [alliesAt(plan)] : [])]),
    role,
    second: role && plan.packFront !== undefined,
    calling: allies,
    boxed: allies ? callingCards(plan) : 0,
    sides: named(sides.map(({ row: area }) => area)),
    ...Object.fromEntries(bonds.map(({ area }) => [area, true])),
  };
  const everyone = (ops: Op[]): Op[] => (ops.length ? [forEach("s", plan.seats, ...ops)] : []);
  return step(words("setup.look", args), "all", ...everyone(looks), ...everyone(clearing));
}
