import { describe, expect, it } from "vitest";
import { move, swap, turnDown, turnUp } from "../../src/cards/script/build.js";
import type { Op } from "../../src/cards/script/types.js";
import { verify } from "../../src/cards/verify/verify.js";
import { CLUBS, HEARTS, lineMark, lineSeat, pileA, pileB } from "../../src/games/auction/cards.js";
import { compileAuction } from "../../src/games/auction/compile.js";
import { verifyAuction } from "../../src/games/auction/verify.js";
import { broken } from "./support.js";

const SMALL = { bidders: 3, maxBid: 3 };
const EVERY_GAME = { effort: "quick", limits: { work: 1e8, families: 1 } } as const;

describe.each(["private", "public"] as const)("with a %s outcome", (outcome) => {
  it("every auction of 3 bidders and 2 bits is correct and private", () => {
    const verdict = verifyAuction({ ...SMALL, outcome }, EVERY_GAME);
    expect(verdict).toMatchObject({ ok: true, exhaustive: true, tamperings: 80 });
    expect(verdict.phases).toBeGreaterThan(4 ** 3);
  });

  it("the check of the limit leaks nothing", () => {
    const verdict = verifyAuction({ bidders: 2, maxBid: 5, outcome }, EVERY_GAME);
    expect(verdict).toMatchObject({ ok: true, exhaustive: true });
  });
});

it("says when it verified fewer bidders than were asked for", () => {
  const verdict = verifyAuction({ bidders: 9, maxBid: 1, outcome: "private" }, EVERY_GAME);
  expect(verdict).toMatchObject({ ok: true, exhaustive: false, reduced: { bidders: 4, simulated: 10 } });
});

describe("the verifier catches an auction that", () => {
  const skip = (): Op[] => [];
  const swapped = (ops: Op[]): Op[] => [...ops, swap(pileA(1), pileB(1))];
  const keepsHeart = (ops: Op[]): Op[] => [...ops, move(lineMark(2), CLUBS), move(HEARTS, lineMark(2))];
  const showsKey = (ops: Op[]): Op[] => [...ops, turnUp(pileB(2)), turnDown(pileB(2))];
  const namesSecond = (ops: Op[]): Op[] => [...ops, turnUp(lineSeat(2))];

  it.each([
    ["opens its keys unmixed", "private", "pairs.mix", skip, "private"],
    ["shows one seat's copies", "private", "round.takeCopies", showsKey, "private"],
    ["does not mix the columns", "private", "rank.columns", skip, "private"],
    ["does not mix the rows", "public", "rank.rows", skip, "private"],
    ["leaves the runner-up a heart", "private", "award.unmark", keepsHeart, "private"],
    ["hands the bundles back unmixed", "private", "award.scramble", skip, "private"],
    ["names the runner-up", "public", "award.price", namesSecond, "private"],
    ["copies one seat's bits the wrong way round", "public", "round.stock", swapped, "correct"],
  ] as const)("%s", (_, outcome, key, change, property) => {
    const { findings } = verify(
      broken(compileAuction({ ...SMALL, outcome }), `auction.${key}`, change),
      EVERY_GAME,
    );
    expect(findings.map((finding) => finding.property)).toEqual([property]);
  });

  it("lets a bid over the limit win", () => {
    const game = broken(
      compileAuction({ bidders: 2, maxBid: 2, outcome: "public" }),
      "auction.rank.limit",
      skip,
    );
    expect(verify(game, EVERY_GAME).findings.map(({ property }) => property)).toEqual(["fair"]);
  });
});
