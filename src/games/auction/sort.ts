/**
 * A stable secure sort of (bid, seat), in four shuffles a bit and two more. The steps are Nightdeck's own.
 *
 * Like a radix sort it takes the bits from the lowest up, but it moves no bid until the end: it keeps the
 * order so far as a face-down grid of comparisons. Each seat's row of a second grid is filled with its bit.
 * The grids then trade every row, and every column, whose seat has a 1. Where two seats' bits are equal the
 * trades cancel, and where they differ the comparison becomes the row's bit.
 */
import { span } from "../../base/lists.js";
import {
  announce,
  forEach,
  foul,
  heading,
  iff,
  mix,
  move,
  moveAll,
  set,
  shuffle,
  sort,
  step,
  turnUp,
} from "../../cards/script/build.js";
import {
  across,
  eq,
  filter,
  first,
  list,
  not,
  packets,
  range,
  read,
  size,
  sub,
} from "../../cards/script/expr.js";
import type { Expr, Node, Op, Place, Places, Procedure } from "../../cards/script/types.js";
import {
  bid,
  CLUBS,
  HEARTS,
  lineBid,
  lineSeat,
  opposite,
  pileA,
  pileB,
  reserve,
  same,
  score,
  seatCard,
  seatKind,
  show,
  spare,
  WASTE,
} from "./cards.js";
import { mixPairs } from "./pairs.js";
import { OFFENDER, type Plan } from "./plan.js";

const [A, B] = [pileA("seat"), pileB("seat")];
const [SAME, OPPOSITE] = [same("seat"), opposite("seat")];

export function roundProcedure(plan: Plan): Procedure {
  const { words, seats, copies, everySeat } = plan;
  const everyone = (key: string, ...ops: Op[]): Node =>
    step(words(`round.${key}`, { copies, left: reserve(plan) }), "all", forEach("seat", everySeat, ...ops));
  const gather = (from: Place, to: Place): Op =>
    forEach("rival", list(...span(1, seats).reverse()), move(from, to));
  const deal = (from: Place, to: Place): Op => forEach("rival", everySeat, move(from, to));
  const keys = (): Node => everyone("keys", move(OPPOSITE, A), move(SAME, B));
  const mixed = (): Node => mixPairs(seats, words("round.mix"));
  const underBid = (from: Place): Op => move(from, bid("seat"), { depth: "bottom" });

  return {
    title: words("round.title"),
    prefix: "R",
    intro: words("round.intro"),
    body: [
      heading(words("round.copying")),
      everyone("stock", move(HEARTS, A, { count: copies }), move(CLUBS, B, { count: copies }), ...show(A, B)),
      everyone("digit", move(bid("seat"), A), move(bid("seat"), B)),
      mixed(),
      everyone("copies", moveAll(A, SAME), moveAll(B, OPPOSITE)),
      everyone("restore", underBid(SAME), underBid(OPPOSITE)),
      everyone("surplus", move(OPPOSITE, WASTE, { count: seats })),

      heading(words("round.rows")),
      everyone("takeRow", gather(score("seat", "rival"), A)),
      everyone("takeCopies", move(SAME, B, { count: seats })),
      keys(),
      mixed(),
      everyone("layRow", deal(A, score("seat", "rival")), deal(B, spare("seat", "rival"))),

      heading(words("round.columns")),
      everyone("takeColumn", gather(score("rival", "seat"), A), gather(spare("rival", "seat"), B)),
      keys(),
      mixed(),
      everyone("layColumn", deal(A, score("rival", "seat")), moveAll(B, WASTE)),

      heading(words("round.washing")),
      step(words("round.shuffle"), "helper", shuffle(WASTE)),
      step(
        words("round.sort", { left: reserve(plan) }),
        "all",
        sort(
          [WASTE],
          { place: HEARTS, cards: ["heart"], count: reserve(plan) },
          { place: CLUBS, cards: ["club"], count: reserve(plan) },
        ),
      ),
    ],
  };
}

/**
 * Opens the grid and lays the bundles in the line, highest bid first. With its columns and then its rows
 * mixed, every order of bids gives the same staircase of hearts in a uniformly random arrangement.
 */
export function rankingSteps(plan: Plan): Node[] {
  const { words, seats, bidders, everySeat } = plan;
  const rowOf = (seat: Expr): Places => across("rival", everySeat, score(seat, "rival"));
  const rowWith = (hearts: Expr): Expr =>
    first(
      "seat",
      everySeat,
      eq(size(filter("rival", everySeat, read(score("seat", "rival"), "heart"))), hearts),
    );
  const top = seatCard(rowWith(seats));
  const limit = step(
    words("rank.limit"),
    "helper",
    turnUp(top),
    iff(not(read(top, seatKind(seats))), [
      announce(OFFENDER, read(top, span(1, seats).map(seatKind))),
      foul("overLimit"),
    ]),
  );
  return [
    step(
      words("rank.columns"),
      "all",
      mix("scramble", [packets("rival", everySeat, across("seat", everySeat, score("seat", "rival")))]),
    ),
    step(
      words("rank.rows"),
      "all",
      mix("scramble", [packets("seat", everySeat, rowOf("seat"), seatCard("seat"), bid("seat"))]),
    ),
    step(words("rank.open"), "all", turnUp(across("seat", everySeat, rowOf("seat")))),
    ...(plan.capped ? [limit] : []),
    step(
      words("rank.line"),
      "helper",
      forEach(
        "rank",
        range(1, bidders),
        set("row", rowWith(sub(bidders + 1, "rank"))),
        move(seatCard("row"), lineSeat("rank")),
        moveAll(bid("row"), lineBid("rank")),
        set("row", 0),
      ),
    ),
  ];
}
