/** A looker's hand is every seat's side card in seat order, put together at the deal without anyone seeing one. */
import { item } from "../../../../base/lists.js";
import { forEach, move, moveAll, say, step } from "../../../../cards/script/build.js";
import { eq, not, read } from "../../../../cards/script/expr.js";
import type { Op } from "../../../../cards/script/types.js";
import { roleName } from "../common/chapters.js";
import { backwards, mixStacks, named, passStacks, type Stacks } from "../pocket-and-quick/gestures.js";
import { at } from "../pocket-and-quick/places.js";
import { DEALER, foulIf, type Plan } from "../pocket-and-quick/plan.js";
import type { SetupParts } from "../pocket-and-quick/setup.js";
import { lookersOf } from "../pocket-and-quick/sides.js";

/** Whether lookers are packed with odd cards: to fill the places of empty seats, or to be mixed before the deal is done. */
export const isPadded = (plan: Plan): boolean => plan.shared || plan.find({ night: "match" }) !== undefined;

export function makeBooks(plan: Plan): SetupParts["open"] {
  const lookers = lookersOf(plan);
  if (lookers.length === 0) return undefined;
  const tags = plan.deck.numbers("seat");
  plan.seatItems.push({ area: "tag", cards: (seat) => [item(tags, seat - 1)] });
  const pairs = lookers.map(({ side }) => side.pair);
  const stacks: Stacks = { area: "stack", from: 1, cards: 1 + lookers.length };
  const [stack, box] = [at("stack", "s"), at("box")];
  const everyone = (...ops: Op[]): Op => forEach("s", plan.seats, ...ops);
  const under = pairs.map((pair) => move(at(pair, "s"), stack, { depth: "bottom" }));
  const padded = isPadded(plan);
  const hands = lookers.map(({ role }) => at("hand", plan.holder(role)));
  const names = lookers.map(({ role }) => roleName(role));
  const books = step(
    say("pocket.book.gather", { roles: names, padded, players: plan.players, several: lookers.length > 1 }),
    DEALER,
    everyone(foulIf(not(eq(read(stack, tags), "s")), "a stack is at the wrong seat"), move(stack, box)),
    ...hands.flatMap((hand) => [
      move(hand, at("aside")),
      ...(padded ? [move(hand, box, { count: plan.players })] : []),
      forEach("s", backwards(plan.players, 1), move(stack, hand)),
      move(at("aside"), hand),
    ]),
  );
  return {
    spent: ["tag", ...pairs],
    steps: [
      step(
        say("pocket.book.stack", {
          pairs: named(pairs),
          several: lookers.length > 1,
          role: roleName(item(lookers, 0).role),
        }),
        "all",
        everyone(move(at("tag", "s"), stack), ...under, ...pairs.map((pair) => moveAll(at(pair, "s"), box))),
      ),
      mixStacks(plan, stacks),
      passStacks(plan, stacks, tags),
      books,
    ],
  };
}
