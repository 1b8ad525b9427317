/** An auction from the first card laid out to the last one put away. */
import { span } from "../../base/lists.js";
import {
  call,
  choose,
  each,
  end,
  forEach,
  heading,
  iff,
  move,
  moveAll,
  note,
  shuffle,
  sort,
  step,
  turnDown,
} from "../../cards/script/build.js";
import { across, concat, cond, div, list, lt, mod, range } from "../../cards/script/expr.js";
import {
  type Expr,
  type Node,
  type Op,
  type Procedure,
  SCRIPT_VERSION,
  type Script,
} from "../../cards/script/types.js";
import { awardSteps } from "./award.js";
import {
  bid,
  CLUBS,
  DIAMOND,
  equipment,
  HEARTS,
  lineBid,
  lineMark,
  lineSeat,
  score,
  seatCard,
  seatKind,
  show,
  stock,
  WASTE,
} from "./cards.js";
import { chapters, spelling } from "./chapters.js";
import { pairsProcedure } from "./pairs.js";
import { BID, type Plan } from "./plan.js";
import { rankingSteps, roundProcedure } from "./sort.js";

function setup(plan: Plan): Procedure {
  const { words, bidders, bits, seats, maxBid, everySeat } = plan;
  const spell = (seat: Expr, value: number): Op[] =>
    span(0, bits - 1).flatMap((bit) =>
      ((value >> bit) & 1 ? [HEARTS, CLUBS] : [CLUBS, HEARTS]).map((from) =>
        move(from, bid(seat), { depth: "bottom" }),
      ),
    );
  const cell = score("seat", "rival");
  const staircase = iff(lt("seat", "rival"), [move(CLUBS, cell)], [move(HEARTS, cell)]);
  const limit = step(
    words("setup.limit", { cards: spelling(maxBid, bits) }),
    "helper",
    ...spell(seats, maxBid),
    ...show(bid(seats)),
  );
  return {
    title: words("setup.title"),
    prefix: "S",
    body: [
      step(
        words("setup.grid"),
        "all",
        forEach("seat", everySeat, forEach("rival", everySeat, staircase, ...show(cell))),
      ),
      step(
        words("setup.hands"),
        "all",
        forEach("seat", range(1, bidders), ...spell("seat", 0), ...show(bid("seat"))),
      ),
      ...(plan.capped ? [limit] : []),
    ],
  };
}

function bidding({ words, bidders, bits }: Plan): Node {
  const order = concat(
    ...span(0, bits - 1).map((bit) =>
      cond(mod(div("choice", 2 ** bit), 2), list(2 * bit + 2, 2 * bit + 1), list(2 * bit + 1, 2 * bit + 2)),
    ),
  );
  return step(
    words("main.bid", { cards: 2 * bits }),
    "all",
    forEach("seat", range(1, bidders), choose("seat", bid("seat"), BID, order)),
  );
}

/** The losing bids are still on the table, so they are shuffled before anyone sees them. */
function clearing(plan: Plan): Node[] {
  const { words, everySeat, seats } = plan;
  const secret = plan.outcome === "private";
  const piles = [seatCard, bid, lineSeat, lineBid, ...(secret ? [lineMark] : [])].map((pile) => pile("seat"));
  const cell = score("seat", "rival");
  const { hearts, clubs } = stock(plan);
  return [
    step(
      words("main.clear"),
      "all",
      forEach(
        "seat",
        everySeat,
        turnDown(...piles, across("rival", everySeat, cell)),
        ...piles.map((pile) => moveAll(pile, WASTE)),
        forEach("rival", everySeat, move(cell, WASTE)),
      ),
    ),
    step(words("main.shuffle"), "helper", shuffle(WASTE)),
    step(
      words("main.sort"),
      "all",
      sort(
        [WASTE],
        { place: HEARTS, cards: ["heart"], count: hearts },
        { place: CLUBS, cards: ["club"], count: clubs },
        ...(secret ? [{ place: DIAMOND, cards: ["diamond"] }] : []),
        ...span(1, seats).map((seat) => ({ place: seatCard(seat), cards: [seatKind(seat)] })),
      ),
    ),
  ];
}

function auction(plan: Plan): Procedure {
  const { words, bits } = plan;
  return {
    title: words("main.title"),
    prefix: "A",
    body: [
      heading(words("main.bidding")),
      bidding(plan),
      heading(words("main.sorting")),
      each(words("main.digits"), "round", range(1, bits), [call("round", words("main.round"))]),
      ...rankingSteps(plan),
      heading(words("main.result")),
      ...awardSteps(plan),
      heading(words("main.clearing")),
      ...clearing(plan),
      note(end()),
    ],
  };
}

export function auctionScript(plan: Plan): Script {
  return {
    format: "nightdeck-script",
    version: SCRIPT_VERSION,
    protocol: "auction",
    title: plan.words("title"),
    seats: plan.bidders,
    deck: "printed",
    ...equipment(plan),
    variables: {},
    procedures: {
      setup: setup(plan),
      auction: auction(plan),
      round: roundProcedure(plan),
      pairs: pairsProcedure(plan),
    },
    flow: { first: ["setup"], repeat: ["auction"] },
    chapters: chapters(plan),
  };
}
