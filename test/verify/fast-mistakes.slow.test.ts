/** Each test spoils a script of quick in one way, and the verifier has to notice. */
import { describe, expect, test } from "vitest";
import { move, turnDown, turnUp, turnUpTop } from "../../src/cards/script/build.js";
import { across, add, concat, cond, lt, place, range, without } from "../../src/cards/script/expr.js";
import { mutant } from "../support/werewolf.js";
import { drop, finding, lookalike, repack, stepOf, walk } from "./support.js";

const game = (protocol, roles, rules = {}) => ({ protocol, players: 7, roles, rules });
const GUARDED = game("quick", { werewolf: 2, seer: 1, bodyguard: 1 });
const WITCH = game("quick", { werewolf: 1, witch: 1 });
const BOTH = game("quick", { werewolf: 1, witch: 1, bodyguard: 1 });
const ruled = (input, rules) => ({ ...input, rules: { ...input.rules, ...rules } });

function expectLeak(input, change, at, observer = /public/, limits = {}) {
  const found = finding(mutant(input, change), limits);
  expect(found).toMatchObject({ property: "private", at, observer: expect.stringMatching(observer) });
}

const wolves = (script) => script.bundles.filter(({ role }) => role === "werewolf");
const everyone = (area) => across("s", range(1, 7), place(area, "s"));

/** A heap may not be sorted unshuffled at all, so it is made an ordinary pile, to see what would show. */
const sortedUnshuffled = (key, procedure) => (script) => {
  script.areas.used.heap = false;
  drop(stepOf(script, key, procedure), "shuffle");
};

/** The spare King gets a face of its own, in the box and in the sorting that restores it. */
function oddSpareKing(script, area) {
  let kind = "";
  walk(script.procedures, (target) => {
    if (target.place?.area !== area || !target.cards) return;
    kind = target.cards[0];
    target.cards[0] = "other";
  });
  repack(
    script.bundles
      .filter(({ owner }) => owner === "table")
      .map(({ piles }) => ({ piles: piles.filter((pile) => [area, "used"].includes(pile.area)) })),
    kind,
    lookalike(script, kind),
  );
}

test.each([GUARDED, WITCH, BOTH])("the unspoilt script passes the same check: %j", (input) => {
  expect(
    finding(
      mutant(input, () => {}),
      { families: 4, tamperings: 40 },
    ),
  ).toMatchObject({ ok: true });
});

describe("seven ways to leak", () => {
  test("the attacker's top card is shown", () => {
    const hand = place("hand", "attacker");
    const show = (script) => stepOf(script, "quick.attacker").ops.push(turnUpTop(hand), turnDown(hand));
    expectLeak(GUARDED, show, "quick.attacker");
  });

  test("his first card stays out of the mix", () => {
    const spare = (script) => {
      stepOf(script, "fast.mix.stacks").ops[0].groups[0][0].in = range(1, 7);
    };
    expectLeak(GUARDED, spare, "fast.mix.stacks");
  });

  test("the Bodyguard's cards are sorted unshuffled", () => {
    expectLeak(GUARDED, sortedUnshuffled("fast.shuffle", "day"), "quick.guard.sort");
  });

  test("the King is slid behind a number instead of swapped with it, which here misdirects the attack", () => {
    const slide = (script) => {
      const behind = add("choice", 1);
      const slid = concat(range(2, behind), 1, without(range(2, 9), range(2, behind)));
      const [choice] = stepOf(script, "quick.choose").ops[0].do;
      choice.order = cond(lt(0, "choice"), slid, choice.order);
    };
    expect(finding(mutant(BOTH, slide))).toMatchObject({ property: "correct" });
  });

  test("the Witch gets one of the Bodyguard's cards unshuffled", () => {
    const give = (script) => {
      const { ops } = stepOf(script, "quick.witch.give");
      const hand = { ...ops.at(-1).to, area: "hand" };
      ops.push(
        move(hand, place("stack", 1), { skip: 7, depth: "bottom" }),
        move(place("stack", 1), hand, { depth: 7 }),
      );
    };
    const spoilt = mutant(BOTH, give);
    // Her results are beside the point: only what she sees is compared.
    const play = (state, move) => ({ ...spoilt.referee.play(state, move), result: "" });
    const idle = { ...spoilt, referee: { ...spoilt.referee, play, result: () => "" } };
    expect(finding(idle, { phases: 2 })).toMatchObject({
      property: "private",
      at: "quick.pour",
      observer: expect.stringMatching(/^seat \d$/),
    });
  });

  test("she throws a card unlike her King for no poison", () => {
    expectLeak(WITCH, (script) => oddSpareKing(script, "spare.kings"), "quick.dawn");
  });

  test("her old hand is sorted unshuffled", () => {
    expectLeak(WITCH, sortedUnshuffled("quick.wash", "night"), "quick.wash.sort");
  });
});

describe("traps", () => {
  test.each([
    ["role cards", "role", 0],
    ["Jokers", "hand", -1],
  ])("the wolves' %s differ in face", (_, area, index) => {
    const differ = (script) => {
      const { cards } = wolves(script)[1].piles.find((pile) => pile.area === area);
      repack(wolves(script), cards.at(index), lookalike(script, cards.at(index)));
    };
    expectLeak(GUARDED, differ, "quick.attacker", /./);
  });

  test("the wolves' numbers differ in face", () => {
    const differ = (script) => {
      const { cards } = wolves(script)[1].piles.find((pile) => pile.area === "hand");
      repack(wolves(script), cards[1], lookalike(script, cards[1]));
    };
    expectLeak({ ...GUARDED, roles: { werewolf: 2, seer: 1 } }, differ, "quick.plain", /./);
  });

  test("a Wolf King's own card is shown in the mix", () => {
    const show = (script) => {
      const [, { area }] = script.bundles.find(({ role }) => role === "wolf-king").piles;
      stepOf(script, "quick.attacker").ops.push(
        turnUp(place(area, "attacker")),
        turnDown(place(area, "attacker")),
      );
    };
    expectLeak({ ...GUARDED, roles: { werewolf: 1, "wolf-king": 1, bodyguard: 1 } }, show, "quick.attacker");
  });

  test("the spare King differs from the Bodyguard's, when the wolves may pass", () => {
    expectLeak(
      ruled(GUARDED, { wolvesMayPass: true }),
      (script) => oddSpareKing(script, "spare"),
      "quick.victim",
    );
  });

  test("a role card is shown with the seat card", () => {
    const show = (script) =>
      stepOf(script, "fast.mix.home").ops.push(turnUp(everyone("role")), turnDown(everyone("role")));
    expectLeak(GUARDED, show, "fast.mix.home");
  });

  test("a Seer who asks twice about one seat reads an old card", () => {
    const forget = (script) => {
      script.protocol = "forgetful";
    };
    expect(finding(mutant(GUARDED, forget))).toMatchObject({
      property: "correct",
      message: expect.stringContaining("learns seer"),
    });
  });
});
