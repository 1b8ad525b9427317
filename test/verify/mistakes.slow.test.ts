/** Each test spoils the compiled script in one way, and the verifier has to notice. */
import { describe, expect, test } from "vitest";
import { mix, moveAll, shuffle, turnDown, turnUp } from "../../src/cards/script/build.js";
import { add, concat, cond, eq, list, map, packets, place, range } from "../../src/cards/script/expr.js";
import { verify } from "../../src/cards/verify/verify.js";
import { mutant } from "../support/werewolf.js";
import { finding, walk } from "./support.js";

const base = { players: 7, roles: { werewolf: 2, seer: 1, bodyguard: 1 }, rules: { guardSelf: true } };
const witch = { players: 6, roles: { werewolf: 1, witch: 1 } };

function expectLeak(game, at, observer = /./) {
  const found = finding(game);
  expect(found).toMatchObject({ ok: false, property: "private", at: `table.${at}` });
  expect(found.observer).toMatch(observer);
  expect(found.games).toHaveLength(2);
}

test.each([base, witch])("the unspoilt script passes the same check", (input) => {
  const game = mutant(input, () => {});
  expect(finding(game, { families: 4, tamperings: 40 })).toMatchObject({ ok: true });
});

describe("seven ways to leak", () => {
  test("the wolves' cards differ in face", () => {
    const game = mutant(base, (script) => {
      script.cards.other = { ...script.cards["role.werewolf"], face: { type: "joker", which: 2 } };
      script.bundles[1].piles[0].cards = ["other"];
      walk(script.procedures, (node) => {
        if (node.among?.[0] === "role.werewolf") node.among[1] = "other";
      });
    });
    expectLeak(game, "attack.find");
  });

  test("side cards go in by role, unshuffled", () => {
    const game = mutant({ players: 6, roles: { werewolf: 1, seer: 1, bodyguard: 1 } }, (_, steps) => {
      const [[give], [mark]] = [steps("night", "marked.give"), steps("night", "marked.fang")];
      mark.ops.unshift(...give.ops.splice(0));
    });
    expectLeak(game, "night.read", /seat/);
  });

  test("the Mark is swapped with card t instead of slid behind it", () => {
    const game = mutant(base, (_, steps) => {
      const target = cond("choice", add("choice", 2), 1);
      const order = map("p", range(1, 9), cond(eq("p", 1), target, cond(eq("p", target), 1, "p")));
      steps("night", "night.choose")[0].ops[0].do[0].order = order;
    });
    expectLeak(game, "attack.find");
  });

  test("spent side cards are sorted while the Seer holds her answer", () => {
    const game = mutant(base, (_, steps) => {
      const wash = place("table.wash");
      steps("night", "line.clear")[0].ops.push(shuffle(wash), turnUp(wash), turnDown(wash));
    });
    expectLeak(game, "line.clear");
  });

  test("dead seats are left out of a lookup with numbered ballots", () => {
    const game = mutant(base, (_, steps) => {
      walk([steps("night", "line.mix")[0], steps("night", "line.open")[0]], (node) => {
        if (node.in?.fn === "range") node.in = concat(-1, 0, "alive");
      });
    });
    expectLeak(game, "line.open");
  });

  test("cards of two ballots are turned up after one scramble", () => {
    const game = mutant(base, (_, steps) => steps("night", "line.mix")[2].ops.splice(0));
    expectLeak(game, "line.open");
  });

  test("the Witch's two tickets are turned up unmixed", () => {
    const game = mutant(witch, (_, steps) => {
      const pair = (...columns) => [
        packets("c", list(...columns), place("doseGate.choice", "c"), place("doseGate.ticket", "c")),
      ];
      steps("night", "gate.mix")[0].ops = [mix("scramble", pair(1, 2)), mix("scramble", pair(3, 4))];
    });
    expectLeak(game, "night.verdict");
  });
});

describe("other leaks", () => {
  test("ordinary Clear cards are dealt unshuffled", () => {
    const input = { players: 5, roles: { werewolf: 1, bodyguard: 1 }, rules: { guardRepeat: false } };
    const game = mutant(input, (_, steps) => steps("night", "stock.shuffle")[0].ops.splice(0));
    expectLeak(game, "repeat.check");
  });

  test("the dead look at their notes", () => {
    const input = { players: 6, roles: { werewolf: 2, medium: 1 }, rules: { wolvesWin: "wipeOut" } };
    const game = mutant(input, (_, steps) => {
      steps("night", "night.read")[0].ops[0].in = range(1, 6);
    });
    expectLeak(game, "night.read", /seat/);
  });

  test("a leak is found when every game is covered, too", () => {
    const game = mutant({ players: 4, roles: { werewolf: 1, bodyguard: 1 } }, (_, steps) =>
      steps("night", "line.mix")[1].ops.splice(0),
    );
    const verdict = verify(game, { limits: { families: 0, tamperings: 0 } });
    expect(verdict).toMatchObject({ ok: false, exhaustive: true, findings: [{ property: "private" }] });
    expect(verdict.findings[0].games[0]).not.toEqual(verdict.findings[0].games[1]);
  });
});

describe("wrong results", () => {
  test("a Bodyguard who guards nothing", () => {
    const game = mutant(base, (_, steps) => steps("night", "bodyguard.guard")[0].ops.splice(0));
    expect(finding(game)).toMatchObject({
      property: "correct",
      message: expect.stringMatching(/but the rules give deaths \[\]/),
    });
  });

  test("a Seer who gets no answer", () => {
    const game = mutant(base, (_, steps) => steps("night", "seer.answer")[0].ops.splice(0));
    expect(finding(game)).toMatchObject({
      property: "correct",
      message: expect.stringMatching(/rules give.*learns seer 1/),
    });
  });

  test("a pouch that is thinner than the rest", () => {
    const game = mutant(base, (_, steps) =>
      steps("night", "night.notes")[0].ops.push(moveAll(place("pouch.note", 1), place("table.wash"))),
    );
    expect(finding(game)).toMatchObject({
      property: "correct",
      at: "table.pouches.mix",
      message: expect.stringContaining("thickness"),
    });
  });
});

describe("rules that the cards stop enforcing", () => {
  const unfair = (game) =>
    expect(finding(game, { families: 0, tamperings: 4000, phases: 5 })).toMatchObject({ property: "fair" });

  test("a wolf's victim proves nothing", () => {
    unfair(mutant(base, (_, steps) => steps("night", "attack.proof")[0].ops.splice(0)));
  });

  test("the Bodyguard may repeat himself", () => {
    const input = {
      players: 4,
      roles: { werewolf: 1, bodyguard: 1 },
      rules: { guardRepeat: false, wolvesWin: "wipeOut" },
    };
    unfair(mutant(input, (_, steps) => steps("night", "repeat.check")[0].ops.splice(0)));
  });

  test("ballots go unchecked in the Witch's round", () => {
    const input = { players: 6, roles: { werewolf: 1, witch: 1, bodyguard: 1 } };
    unfair(mutant(input, (_, steps) => steps("night", "ballot.idle")[0].ops.splice(0)));
  });
});
