import {
  call,
  choose,
  forEach,
  foul,
  heading,
  iff,
  move,
  moveAll,
  step,
  swap,
  turnUp,
  when,
} from "../../../../../cards/script/build.js";
import {
  across,
  add,
  concat,
  cond,
  eq,
  filter,
  map,
  not,
  at as nth,
  range,
  read,
  size,
} from "../../../../../cards/script/expr.js";
import type { Expr, Node } from "../../../../../cards/script/types.js";
import type { CastRole } from "../../../roles/traits.js";
import { ASK, FACT } from "../../common/contract.js";
import { bond } from "../effects/bond.js";
import {
  ballotOf,
  columnShowing,
  deal,
  dealBallot,
  dealTags,
  END_COLUMNS,
  lookUp,
  marked,
  rebuildBallot,
  restoreLine,
  tags,
} from "../line.js";
import { at, row } from "../places.js";
import { type Plan, type RolePart, words } from "../plan.js";

/** He points the Mark at one seat and the Pass card at another, and one lookup swaps their love cards. */
export const cupid: RolePart = {
  label: "cupid",
  aims: ["setup"],
  install(plan, role) {
    const [numbers, none] = [plan.deck.numbers("love"), plan.deck.sign("nobody")];
    plan.use(tags);
    plan.stock.push({ area: "stock.love", cards: [none, none, ...numbers] });
    const showsLover = (seat: Expr): Expr => not(eq(read(at("seat.love", seat), numbers), seat));
    plan.love = { place: (seat) => at("seat.love", seat), showsLover };
    plan.add("setup.choose", () => [chooseLovers(plan)]);
    plan.add("setup.lookup", () => pairLovers(plan, role, none));
    bond(plan, "love", "seat.love", FACT.lover);
    if (plan.ruleset.rules.loversWin !== "lastTwo") return;
    plan.add("death.judge", () => [
      when(words("if.twoAlive"), eq(size("alive"), 2), [
        step(words("cupid.lastTwo"), "living", turnUp(across("s", "alive", at("seat.love", "s")))),
        when(words("if.lovers"), showsLover(nth("alive", 1)), [call("ending", words("deaths.over"))]),
      ]),
    ]);
  },
};

function chooseLovers(plan: Plan): Node {
  const [a, b] = [1, 2].map((k) => add(nth(concat("choice"), k), 2)) as [Expr, Expr];
  const swapped = cond(eq("p", 1), a, cond(eq("p", 2), b, cond(eq("p", a), 1, cond(eq("p", b), 2, "p"))));
  const order = map("p", range(1, plan.players + 2), cond(eq(a, 2), "p", swapped));
  return step(
    words("cupid.choose"),
    "all",
    forEach("s", plan.seats, choose("s", at("pouch.ballot", "s"), ASK.lovers, order)),
  );
}

function pairLovers(plan: Plan, role: CastRole, none: string): Node[] {
  const ballot = ballotOf(plan, role);
  const other = at("line.love", columnShowing(plan, ballot.area, ballot.cards[1] as string));
  const whole = eq(size(filter("c", END_COLUMNS, read(at("line.love", "c"), none))), 2);
  return [
    heading(words("heading.cupid")),
    step(words("cupid.lay"), "helper", deal(at("stock.love"), "line.love", plan.columns)),
    dealTags(plan),
    dealBallot(plan, ballot),
    ...lookUp(plan, ballot, ["line.love", "line.tag"]),
    step(words("cupid.swap"), "helper", swap(marked("line.love"), other)),
    rebuildBallot(plan, ballot),
    ...restoreLine(plan, ["line.love"]),
    step(
      words("cupid.check"),
      "helper",
      turnUp(row("line.love", END_COLUMNS)),
      iff(not(whole), [foul("Cupid chose only one player")]),
      forEach("c", END_COLUMNS, moveAll(at("line.love", "c"), at("table.box"))),
    ),
    step(
      words("cupid.handOut"),
      "all",
      forEach("s", plan.seats, move(at("line.love", "s"), at("seat.love", "s"))),
    ),
  ];
}
