/** Each test takes one safeguard out of a pocket script, or tries one cheat on it. */
import { describe, expect, test } from "vitest";
import { seeded } from "../../src/base/random.js";
import { Simulator } from "../../src/cards/engine/simulator.js";
import { call, say, turnDown, turnUpTop, when } from "../../src/cards/script/build.js";
import { across, cond, lt, place, range, size } from "../../src/cards/script/expr.js";
import { faceKey } from "../../src/cards/script/faces.js";
import { allOps } from "../../src/cards/script/steps.js";
import { Audience } from "../../src/cards/verify/audience.js";
import { Runner } from "../../src/cards/verify/runner.js";
import { verify } from "../../src/cards/verify/verify.js";
import { Deals } from "../../src/games/werewolf/referee/deals.js";
import { compile, DECKS, mutant } from "../support/werewolf.js";
import { drop, finding, stepOf, walk } from "./support.js";

const game = (roles, more = {}) => ({
  protocol: "pocket",
  players: 6,
  roles,
  rules: { openDawn: true },
  ...more,
});
const BASIC = game({ werewolf: 2, seer: 1 });
const PARTY = game({ werewolf: 2, seer: 1, bodyguard: 1 });

const leak = (input, change) => finding(mutant(input, change));
const opOf = (step, name) => allOps(step.ops).find(({ op }) => op === name);

test.each([BASIC, PARTY])("the unspoilt script passes the same check: %j", (input) => {
  expect(finding(compile(input), { families: 6, tamperings: 40 })).toMatchObject({ ok: true });
});

describe("the verifier sees a leak when", () => {
  test("the pile is turned up unwashed", () => {
    const found = leak(BASIC, (script) => drop(stepOf(script, "pocket.dawn.only"), "shuffle"));
    expect(found).toMatchObject({ property: "private", at: "pocket.dawn.only" });
  });

  test("ordinary blanks are dealt unshuffled, so that the missing one names the attacker", () => {
    const found = leak(BASIC, (script) => drop(stepOf(script, "pocket.ready", "setup"), "shuffle"));
    expect(found).toMatchObject({ property: "private", observer: expect.stringMatching(/public/) });
  });

  test("everyone but the Seer lifts the first card of their book", () => {
    const found = leak(BASIC, (script) => {
      const consult = opOf(stepOf(script, "pocket.lift"), "consult");
      consult.place = cond(lt(0, "choice"), consult.place, 1);
    });
    expect(found).toMatchObject({ property: "private", at: "pocket.lift" });
  });

  test("the numbers are shown as the Seer's hand is made", () => {
    const stacks = across("s", range(1, 6), place("stack", "s"));
    const found = leak(BASIC, (script) =>
      stepOf(script, "pocket.book.mix", "setup").ops.push(turnUpTop(stacks), turnDown(stacks)),
    );
    expect(found).toMatchObject({ property: "private", at: "pocket.lift" });
  });

  test("the Seer's stacks are not mixed", () => {
    const found = leak(BASIC, (script) => drop(stepOf(script, "pocket.book.mix", "setup"), "mix"));
    expect(found).toMatchObject({ property: "private" });
  });

  test("the wolves' hands are sorted unwashed, and show that the first wolf has died", () => {
    const input = game({ werewolf: 2, bodyguard: 1 }, { players: 9, deck: "printed" });
    const spoilt = mutant(input, (script) => {
      drop(stepOf(script, "pocket.restock.sort", "restock"), "shuffle");
      // Restocking is rare, so it is made to come on the second day.
      script.procedures.day.body.unshift(when(say("late"), lt(size("alive"), 7), [call("restock")]));
    });
    expect(finding(spoilt, { families: 200, phases: 7 })).toMatchObject({ property: "private" });
  });
});

test("the verifier sees a signal when a thrower may throw back a blank that he kept", () => {
  const spoilt = mutant(game({ werewolf: 1, bodyguard: 1 }, { players: 4 }), (script) =>
    walk(script.procedures.night, (op) => {
      if (op.op === "recount") op.foul = undefined;
    }),
  );
  expect(finding(spoilt, { families: 0, tamperings: 2000 })).toMatchObject({ property: "fair" });
});

test("a poisoned Hunter who shoots, where the rules forbid it, is a foul", () => {
  const rules = { openDawn: true, poisonedHunterShoots: false };
  const { script, referee } = compile(game({ werewolf: 1, witch: 1, hunter: 1 }, { players: 7, rules }));
  const shoots = (night) => {
    const simulator = new Simulator(script, seeded(1));
    const seats = ["werewolf", "witch", "hunter", ...Array(4).fill("villager")];
    const deal = { deal: new Deals(script).giving(seats, seeded(1)) };
    simulator.run(referee.players(null, deal));
    return simulator.run(referee.players(referee.play(null, deal).state, { ...night, shot: 5 })).foul;
  };
  expect([shoots({ attack: 3 }), shoots({ attack: 4, poison: 3 })]).toEqual([undefined, "poisonedActs"]);
});

test("a wolf who attacks a guarded seat is not blamed for the poison that the Witch then aims at it", () => {
  const input = game({ werewolf: 1, bodyguard: 1, witch: 1, hunter: 1 }, { players: 4, deck: "printed" });
  expect(verify(compile(input), { effort: "quick", seed: 11 }).findings).toEqual([]);
});

test("a Witch who heals a guarded victim cannot tell on which side of her the Bodyguard sits", () => {
  const compiled = compile(game({ werewolf: 1, bodyguard: 1, witch: 1 }, { players: 5 }));
  const games = [
    ["werewolf", "bodyguard", "witch", "villager", "villager"],
    ["werewolf", "villager", "witch", "bodyguard", "villager"],
  ].map((seats) => [
    { deal: new Deals(compiled.script).giving(seats, seeded(1)) },
    { attack: 5, guard: 5, heal: true },
  ]);
  expect(new Runner(compiled, { aliased: false }).tellsApart(new Audience(5), 3, games)).toBe(false);
});

const FULL = { werewolf: 1, bodyguard: 1, witch: 1, vigilante: 1, seer: 1, cupid: 1 };

test.each([7, 10, 12])("no card of one hand passes for another role's, at %i players", (players) => {
  const { bundles, cards } = compile(game(FULL, { players })).script;
  const faces = (kinds) => kinds.map((kind) => faceKey(cards[kind].face));
  const hands = bundles.flatMap(({ role, piles }) =>
    piles
      .filter(({ area }) => area === "hand" || area === "tag.check" || area.startsWith("pile."))
      .map((pile) => ({ role, ...pile })),
  );
  const holders = (kinds) => {
    const meant = faces(Object.keys(cards).filter((kind) => kinds.test(kind)));
    return [
      ...new Set(
        hands
          .filter((hand) => faces(hand.cards).some((face) => meant.includes(face)))
          .map(({ role }) => role),
      ),
    ];
  };
  expect(holders(/^attack\./)).toEqual(["werewolf"]);
  expect(holders(/^guard\./)).toEqual(["bodyguard"]);
  expect(holders(/^potion$/)).toEqual(["witch"]);
  expect(holders(/^poison\./)).toEqual(["witch", "vigilante"]);
});

describe.each(DECKS)("on a %s deck", (deck) => {
  const SEATS = ["werewolf", "werewolf", "bodyguard", "witch", "villager", "villager", "villager"];
  const { script, referee } = compile(game({ werewolf: 2, bodyguard: 1, witch: 1 }, { players: 7, deck }));

  /** Plays the nights, with a day without a vote between. In the last, `seat` takes these positions, by question. */
  function cheat(nights, seat, positions) {
    const random = seeded(1);
    const simulator = new Simulator(script, random);
    const moves = [
      { deal: new Deals(script).giving(SEATS, random) },
      ...nights.flatMap((night) => [night, {}]),
    ].slice(0, -1);
    const tamper = ({ name, seat: who }, _size, _where, honest) =>
      who === seat && positions[name] ? [positions[name], ...honest] : undefined;
    let [state, outcome] = [referee.start, undefined];
    for (const [i, one] of moves.entries()) {
      const players = referee.players(state, one);
      outcome = simulator.run(i === moves.length - 1 ? { ...players, tamper } : players, referee.next(state));
      state = referee.play(state, one).state;
    }
    return outcome.foul ?? outcome.announced.filter(({ what }) => what === "death").map(({ value }) => value);
  }

  test("the Bodyguard cannot choose after he has heard the victim", () => {
    const night = [{ attack: 5, guard: 6 }];
    expect(cheat(night, 3, { throwRescue: 2 })).toBe("notTheVictim");
    // A printed hand has the blank on top by then, and an ordinary one has it apart.
    const fromHand = deck === "printed" ? { pickPoison: 6 } : { pickPoison: 5, throwPoison: 2 };
    expect(cheat(night, 3, fromHand)).toBe("strayCard");
  });

  test("nor can he attack, or a wolf guard or attack beside the attacker", () => {
    expect(cheat([{ attack: 5, guard: 6 }], 3, { throwAttack: 2 })).toBe("strayCard");
    expect(cheat([{ attack: 5 }], 2, { pick: 5, throwRescue: 2 })).toBe("strayCard");
    expect(cheat([{ attack: 5 }], 2, { pick: 6, throwAttack: 2 })).toBe("tooManyNumbers");
  });

  test("a night with no number is no attack, and no foul", () => {
    expect(cheat([{ attack: 5 }], 1, { throwAttack: 1 })).toEqual([]);
  });

  test("the Witch has no second healing potion, even after restocking, and none with nobody to heal", () => {
    const nights = [{ attack: 5, heal: true }, { attack: 6, guard: 6 }, { attack: 7 }];
    // Her second card is a number, and her first the blank that she kept for the potion.
    expect(cheat(nights, 4, { pick: 2, throwRescue: 2 })).toBe("strayCard");
    expect(cheat(nights, 4, { pick: 1, throwRescue: 2 })).toBeOneOf(["strayCard", [7]]);
    expect(cheat([{}], 4, { throwRescue: 2 })).toBe("nobodyToHeal");
  });

  test("a second poison has no round to be thrown in", () => {
    const nights = [{ attack: 5, guard: 5, poison: 2 }, { attack: 6 }];
    expect(cheat(nights, 4, { pickPoison: 8, throwPoison: 2 })).toEqual([6]);
  });
});
