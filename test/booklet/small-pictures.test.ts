import { describe, expect, test } from "vitest";
import { loadRuleset } from "../../src/apps/cli/load.js";
import { span } from "../../src/base/lists.js";
import {
  call,
  choose,
  forEach,
  mix,
  move,
  peek,
  shuffle,
  step,
  swap,
  turnUp,
  when,
} from "../../src/cards/script/build.js";
import { across, list, packets, place, range, read } from "../../src/cards/script/expr.js";
import { allOps, stepNumbers } from "../../src/cards/script/steps.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { bookletMarkdown } from "../../src/print/booklet/markdown.js";
import { allBlocks, outlineSteps } from "../../src/print/booklet/outline.js";
import { createDrawingKit } from "../../src/print/diagram/drawing-kit.js";
import { reorderingOf } from "../../src/print/diagram/reading.js";
import { assets, outlineOf, textsOf, toy, words } from "./toy.js";

const terse = (body, more = {}) =>
  toy(body, {
    ...more,
    chapters: ["main", ...(more.sub ? ["sub"] : [])].map((procedure) => ({
      chapter: "procedure",
      procedure,
      layout: "compact",
    })),
  });
const sketch = (ops, more) =>
  outlineSteps(outlineOf(terse([step(words("Do it."), "all", ...ops)], more))).get("N1");
const hand = place("hand");
const said = (text) => text.flatMap(({ spans }) => spans.map((span) => span.text)).join("");

describe("a small picture", () => {
  test("of a deal has a few seats and the last, marks the new cards, and shows no face", () => {
    const { picture, description } = sketch([forEach("c", range(1, 12), move(hand, place("row", "c")))], {
      columns: 12,
    });
    expect(textsOf(picture)).toEqual(["hand", "seat 1", "2", "3", "12"]);
    expect(description).toMatch(
      /^hand: 12 face down \(marked\), 1 face down; arrow to; seat 1: 1 face down \(marked\), 1 face down;/,
    );
  });

  test("of a mix has the order of stacking, the envelope and the bag", () => {
    const columns = range(1, 4);
    const steps = [
      step(words("Deal."), "all", forEach("c", columns, move(hand, place("spare", "c")))),
      step(
        words("Mix."),
        "all",
        mix("scramble", [packets("c", columns, place("spare", "c"), place("row", "c"))]),
      ),
    ];
    const { description } = outlineSteps(outlineOf(terse(steps))).get("N2");
    expect(description).toMatch(/^stacked from the top: spare, row;.*envelope.*bag.*face down: 2 face down$/);
  });

  test("of a choice shows the hand afterwards, with the two that were swapped", () => {
    const { description } = sketch([choose(1, place("row", 1), "toy", list(3, 2, 1))], {
      answer: 2,
      bundles: [
        {
          owner: "table",
          name: words("All"),
          piles: [{ area: "row", at: [1], cards: ["mark", "c1", "c2"] }],
        },
      ],
    });
    expect(description).toBe("row: c2 (marked), c1, MARK (marked)");
  });

  test("of a swap in a long hand shows it before and after, with the cards that stay put", () => {
    const { description } = sketch([choose(1, hand, "toy", list(4, 2, 3, 1, 5))], { answer: 3 });
    expect(description).toBe(
      "hand: MARK (marked), c1 c2, c3 (marked), c4; arrow to; the two change places: c3 (marked), c1 c2, MARK (marked), c4",
    );
  });

  test("of a trade among three piles shows all three", () => {
    const [first, second, third] = span(1, 3).map((column) => place("row", column));
    const { description } = sketch([swap(first, second), swap(second, third)]);
    expect(description.match(/1 face down/g)).toHaveLength(3);
  });

  test("of a mix of three shows each card that is turned up", () => {
    const three = range(1, 3);
    const { description } = sketch([
      mix("scramble", [packets("c", three, place("row", "c"))]),
      turnUp(across("c", three, place("row", "c"))),
    ]);
    expect(description.match(/c\d/g).sort()).toEqual(["c1", "c2", "c3"]);
    expect(description).toContain("envelope");
  });

  test("of turning up a row goes to its end, though the last card was up already", () => {
    const steps = [turnUp(place("row", 4)), turnUp(across("c", range(1, 4), place("row", "c")))];
    const outline = outlineOf(terse(steps.map((op) => step(words("Turn."), "all", op))));
    expect(outlineSteps(outline).get("N2").description).toMatch(/; 4: c4$/);
  });

  test("of a look shows only the card that is read", () => {
    const { description } = sketch([peek(1, [hand], { last: read(hand, ["c4"], 4) })]);
    expect(description).toBe("look in secret; hand: 4 face down, c4 (marked)");
  });

  test("never follows a card through a shuffle, or shows what is swapped unseen", () => {
    for (const ops of [[turnUp(hand), shuffle(hand)], [swap(place("row", 1), place("row", 2))]]) {
      const { picture, description } = sketch(ops);
      expect(description).toContain("face down");
      expect(`${description} ${textsOf(picture)}`).not.toMatch(/MARK|c\d/);
    }
  });

  test.each([
    [[3, 1, 2, 0, 4], [0, 3], { from: 0, to: 3, both: true }],
    [[3, 4, 0, 1, 2], [0, 1, 2], { from: 0, to: 4 }],
    [[0, 2, 3, 1, 4], [1], { from: 1, to: 3 }],
    [[5, 3, 1, 2, 0, 4], [5, 3, 0], undefined],
    [[0, 1, 2], [], undefined],
  ])("reads the order %j as a player would have made it", (order, moved, arc) => {
    const cards = (ids) => ids.map((id) => ({ id, kind: "c1", up: false }));
    expect(reorderingOf(cards(span(0, order.length - 1)), cards(order))).toEqual({ moved, arc });
  });

  test.each(["first-game-5", "party-12", "classic-8", "chinese-9", "millers-hollow", "chinese-12"])(
    "stands by every step of %s that handles cards at night, and marks something in each secret one",
    (name) => {
      const game = compileWerewolf(loadRuleset(name));
      const steps = outlineSteps(outlineOf(game));
      const night = [...stepNumbers(game.script)].filter(
        ([node, number]) => node.node === "step" && number.startsWith("N"),
      );
      expect(night.length).toBeGreaterThan(3);
      for (const [node, number] of night) {
        const ops = allOps(node.ops).map(({ op }) => op);
        const { picture, description } = steps.get(number);
        if (
          ops.some((op) =>
            ["move", "mix", "turn", "sort", "shuffle", "arrange", "pick", "consult"].includes(op),
          )
        )
          expect(picture?.width, number).toBeLessThan(220);
        if (["choose", "peek", "pick", "consult"].some((op) => ops.includes(op)))
          expect(description, number).toContain("(marked)");
      }
    },
  );
});

test("a game whose first night is peaceful is pictured on a night with a death", () => {
  const game = compileWerewolf(loadRuleset("first-game-5"));
  const steps = [...outlineSteps(outlineOf(game)).values()].filter(({ number }) => number.startsWith("N"));
  expect(steps.findLast(({ picture }) => picture).description).toMatch(/[A2-5]♠ \(marked\)/);
});

test.each(["classic-8", "classic-12", "chinese-9"])(
  "the note that %s shows is a seat's number, never a blank",
  (name) => {
    const game = compileWerewolf(loadRuleset(name, { deck: "printed" }));
    const [, number] = [...stepNumbers(game.script)].find(([node]) => node.say?.key === "quick.notes");
    expect(outlineSteps(outlineOf(game)).get(number).description).toMatch(
      /hand: \d+ face down, \d+ \(marked\)/,
    );
  },
);

test("the look at the deal is that of a player with an ally", () => {
  const game = compileWerewolf(loadRuleset("classic-8", { deck: "printed" }));
  const [, number] = [...stepNumbers(game.script)].find(([node]) => node.say?.key === "fast.setup.look");
  expect(outlineSteps(outlineOf(game)).get(number).description).toContain("role card: W (marked)");
});

test("among three Werewolves, the look at the deal shows a Werewolf and two allies", () => {
  const game = compileWerewolf(loadRuleset("party-12", { deck: "standard" }));
  const [, number] = [...stepNumbers(game.script)].find(([node]) => node.say?.key === "fast.setup.look");
  const [, first, second] = /calling cards: (\S+) (\S+) \(marked\)/.exec(
    outlineSteps(outlineOf(game)).get(number).description,
  );
  expect(first).not.toBe(second);
});

test.each(["classic-8", "chinese-9", "mafia-7", "millers-hollow", "chinese-12"])(
  "the choice in %s is drawn as a swap over cards that stay put",
  (name) => {
    const game = compileWerewolf(loadRuleset(name, { protocol: "quick" }));
    const [, number] = [...stepNumbers(game.script)].find(([node]) => node.say?.key === "quick.choose");
    const { description } = outlineSteps(outlineOf(game)).get(number);
    expect(description).toMatch(/the two change places: \S+ \(marked\), \S+ \S+.*, \S+ \(marked\)/);
  },
);

describe("a chapter with a layout", () => {
  const pass = () => step({ key: "toy.long" }, "helper", move(hand, place("spare", 1)));
  const game = terse([pass(), when(words("it rains"), 1, [pass(), call("sub")])], { sub: [pass()] });
  const outline = outlineOf(game);

  test("leads each step with its brief, and has no rota", () => {
    const { brief, text, who } = outlineSteps(outline).get("N2");
    expect([said(brief), said(text), who]).toEqual(["Pass it.", "Pass the card along, slowly.", "Anyone"]);
    const markdown = bookletMarkdown(outline, createDrawingKit(game.script, assets)).get("booklet.md");
    expect(markdown).toContain("**N2** · **Pass it.** · Anyone");
    expect(markdown).not.toMatch(/helper/i);
  });

  test("names the steps that a condition covers", () => {
    const branch = allBlocks(outline.chapters[0].blocks).find(({ block }) => block === "branch");
    expect(said(branch.lead)).toBe("Do N2 and N3 only if it rains:");
  });
});
