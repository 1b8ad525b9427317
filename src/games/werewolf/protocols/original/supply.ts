/**
 * The two card supplies. "packed" holds the pairs and stock for every round of a game in which each round has
 * a death. "recycled" holds one pair of each kind, and copies it at dusk from washed cards. A packed kit that
 * runs short goes on as a recycled one.
 */
import { span, sum } from "../../../../base/lists.js";
import { forEach, move, moveAll, shuffle, sort, step } from "../../../../cards/script/build.js";
import { range } from "../../../../cards/script/expr.js";
import type { Node, Procedure } from "../../../../cards/script/types.js";
import type { Ruleset } from "../../ruleset/types.js";
import { movePair, numberCard, words } from "./cards.js";
import { eachLiving } from "./living.js";
import { most, type Needs, stockCounts, total } from "./needs.js";
import { A, CLUBS, DISCARD, HEARTS, numbers, ZEROS } from "./places.js";
import { procedure, runCopy, task } from "./primitives.js";
import { POTIONS, SECRETS, type Secret, secret } from "./secrets.js";

export interface Supply {
  /** The pairs that each pile of a player starts with. */
  piles: Map<Secret, number>;
  /** The stock, and each player's numbers. */
  stock: Needs;
  restock: Procedure;
}

/** What a game draws before its first night, and in a night and the next day at a table of some size. */
export interface Demand {
  opening: Needs;
  round(living: number): Needs;
}

const SMALLEST_NIGHT = 2;

/** The pairs that each pile starts with: what is drawn before the first restock, and one to copy from. */
export function packedPiles({ players, supply }: Ruleset, { opening, round }: Demand): Map<Secret, number> {
  const [drawn, nightly] = [beforeRestock(players, supply, { opening, round }), round(players)];
  const pairs = (name: Secret): number =>
    POTIONS.includes(name) ? (nightly[name] ?? 0) : (drawn[name] ?? 0) + (name in nightly ? 1 : 0);
  return new Map(
    (Object.keys(SECRETS) as Secret[]).flatMap((name) => (pairs(name) ? [[name, pairs(name)]] : [])),
  );
}

function beforeRestock(players: number, supply: Ruleset["supply"], { opening, round }: Demand): Needs {
  return total(opening, ...(supply === "packed" ? span(SMALLEST_NIGHT, players).map(round) : []));
}

export function planSupply(ruleset: Ruleset, demand: Demand): Supply {
  const { players, supply } = ruleset;
  const piles = packedPiles(ruleset, demand);
  const nightly = demand.round(players);
  const lasting = [...piles.keys()].filter((name) => name in nightly);
  const refills = new Map(
    lasting.flatMap((name) => (POTIONS.includes(name) ? [] : [[name, (nightly[name] ?? 0) + 1] as const])),
  );
  const packedPairs = sum([...piles].map(([name, pairs]) => (name === "lover" ? 0 : pairs)));
  const returned = players * (packedPairs - lasting.length);
  const recycling = total(nightly, { pairs: players * sum([...refills.values()]) - returned });
  const stock = most(beforeRestock(players, supply, demand), recycling);
  return { piles, stock, restock: restock(players, refills, total(stock, { pairs: returned })) };
}

/** `washed` is the stock once everything has come back but one pair of each pile, which is always the same. */
function restock(players: number, refills: ReadonlyMap<Secret, number>, washed: Needs): Procedure {
  const { club, heart, zero } = stockCounts(washed);
  const names = [...refills.keys()];
  const trim = names.map((name) => move(secret(name), DISCARD, { skip: 2, count: "all" }));
  const refill = ([name, copies]: [Secret, number]): Node[] => [
    step(words("restock.take", { pile: { area: name } }), "helper", movePair(secret(name), A)),
    runCopy(copies, words("copies.count", { copies })),
    step(words("restock.keep", { pile: { area: name } }), "helper", moveAll(A, secret(name))),
  ];
  return procedure("restock", "W", [
    step(
      words("restock.trim", { piles: names.map((area) => ({ area })) }),
      "all",
      forEach("seat", range(1, players), ...trim),
    ),
    task("restock.wash", shuffle(DISCARD)),
    step(
      words("restock.sort", { club, heart, zero, numbers: washed.numbers ?? 0 }),
      "all",
      sort(
        [DISCARD],
        { place: CLUBS, cards: ["club"], count: club },
        { place: HEARTS, cards: ["heart"], count: heart },
        { place: ZEROS, cards: ["zero"], count: zero },
        ...span(1, players).map((seat) => ({
          place: numbers(seat),
          cards: [numberCard(seat)],
          count: washed.numbers ?? 0,
        })),
      ),
    ),
    eachLiving([...refills].flatMap(refill)),
  ]);
}
