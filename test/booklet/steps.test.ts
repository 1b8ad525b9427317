import { describe, expect, test } from "vitest";
import { span } from "../../src/base/lists.js";
import {
  asLongAs,
  call,
  each,
  end,
  heading,
  note,
  say,
  set,
  step,
  when,
} from "../../src/cards/script/build.js";
import { range } from "../../src/cards/script/expr.js";
import type { Node } from "../../src/cards/script/types.js";
import { allBlocks, outlineSteps } from "../../src/print/booklet/outline.js";
import { renderKit } from "../../src/print/kit.js";
import { layoutFaults, readPdf } from "../support/pdf.js";
import { assets, outlineOf, toy, words } from "./toy.js";

const act = (text = "Wave.") => step(words(text), "helper");
const pdfOf = async (game: ReturnType<typeof toy>, name = "booklet.pdf") =>
  readPdf((await renderKit(game, assets, { only: [name] })).get(name));

function steering(body: Node[]) {
  return allBlocks(outlineOf(toy(body)).chapters[0].blocks)
    .flatMap((block) =>
      block.block === "branch"
        ? [block.lead, block.tail ?? []]
        : block.block === "signpost"
          ? [block.text]
          : [],
    )
    .flatMap((text) => text.map(({ spans }) => spans.map((part) => part.text).join("")));
}

describe("conditions and loops", () => {
  const rain = words("it rains");

  test("a condition names its steps and the one after them", () => {
    expect(steering([when(rain, 1, [act(), act(), act()]), note(set("x", 1)), act()])).toEqual([
      "If it rains, do N1 to N3. Otherwise go to N4.",
    ]);
  });

  test("never sends the reader past the next condition's test", () => {
    expect(steering([when(rain, 1, [act()]), when(words("it snows"), 1, [act(), act()])])).toEqual([
      "If it rains, do N1. Otherwise skip it.",
      "If it snows, do N2 and N3. Otherwise skip them.",
    ]);
  });

  test("the two sides of a condition exclude each other", () => {
    expect(steering([when(rain, 1, [act()], [act()]), when(rain, 1, [], [act()]), act()])).toEqual([
      "If it rains, do N1. If not, go to “Otherwise” below.",
      "Otherwise (only if you skipped N1), do N2.",
      "If it rains, go to N4. Otherwise do N3.",
    ]);
  });

  test("an end is said, and bookkeeping is not", () => {
    expect(steering([when(rain, 0, [note(set("x", 1))]), when(rain, 0, [note(end())]), act()])).toEqual([
      "If it rains:",
      "Stop: this is the end, and no more steps are done.",
    ]);
  });

  test("nested loops say which one to go back to", () => {
    const inner = asLongAs(rain, 0, [act()]);
    expect(steering([each(words("seat"), "s", range(1, 2), [inner, act()]), act()])).toEqual([
      "For each seat, do N1 and N2.",
      "Go back to “For each seat” for the next one. When none is left, go on to N3.",
      "As long as it rains, do N1. Otherwise go to N2.",
      "Go back to the “As long as” just above N1, and check it again.",
    ]);
  });
});

describe("the helper's job", () => {
  const who = (game: ReturnType<typeof toy>) =>
    [...outlineSteps(outlineOf(game)).values()].map((one) => one.who);
  const section = (...nodes: Node[]) => [heading(words("Next")), ...nodes];

  test("goes round at each heading that has work for it", () => {
    const body = [
      section(act(), act()),
      section(step(words("Sit."), "living")),
      ...span(1, 3).map(() => section(act())),
    ];
    expect(who(toy(body.flat(), { names: ["Ann", "Bo", "Cy"] }))).toEqual([
      "Helper: Ann (seat 1)",
      "Helper: Ann (seat 1)",
      "Every living player",
      "Helper: Bo (seat 2)",
      "Helper: Cy (seat 3)",
      "Helper: Ann (seat 1)",
    ]);
  });

  test("stays with the caller in a called part", () => {
    expect(who(toy([call("sub")], { sub: [act()] }))).toEqual([
      "Helper: seat 1",
      "The helper who sent you here",
    ]);
  });
});

describe("the pages", () => {
  const many = (count: number) => span(1, count).map(() => step(say("toy.long"), "all"));

  test("a call names and links the page that its part is really on", async () => {
    const pdf = await pdfOf(toy([call("sub"), ...many(60)], { sub: [act("Bow.")] }));
    const page = pdf.pages.findIndex(({ text }) => text.includes("Bow.")) + 1;
    expect(page).toBeGreaterThan(2);
    expect(pdf.pages[0].text).toContain(`Do part 2 (page ${page}), “Aside”, then come back here.`);
    expect(pdf.pages[0].links).toContainEqual({ text: "part 2", page });
    expect(pdf.bookmarks).toContainEqual({ title: "Aside", page });
    expect(pdf.text).toContain("Why: So that all can follow.");
  });

  test("nobody is told to come back from a part that ends the game", async () => {
    const { text } = await pdfOf(toy([call("sub")], { sub: [step(words("Bow."), "all", end())] }));
    expect(text).toContain("Go to part 2 (page 1), “Aside”.");
    expect(text).not.toMatch(/come back|Go back/);
  });

  test("a call to a part that is not printed is a fault", () => {
    const chapters = [{ chapter: "procedure", procedure: "main" } as const];
    expect(() => outlineOf(toy([call("sub")], { sub: [act()], chapters }))).toThrow(/calls sub/);
  });

  test("a summary of 400 steps has pages to itself, in the brief words", async () => {
    const game = toy(many(400));
    game.script.chapters.push({ chapter: "summary", title: words("Again"), procedures: ["main"] });
    const pdf = await pdfOf(game);
    const start = pdf.pages.findLastIndex(({ text }) => text.includes("Again"));
    const last = pdf.pages
      .slice(start)
      .map(({ text }) => text)
      .join(" ");
    expect(last.match(/Pass it\./g)).toHaveLength(400);
    expect(last).not.toContain("slowly");
    expect(layoutFaults(pdf)).toEqual([]);
  });

  test("long prose, tables and steps run on over pages and lose nothing", async () => {
    const tokens = (letter: string, count: number) => span(1, count).map((at) => `${letter}${at}x`);
    const game = toy([act(tokens("s", 1500).join(" "))]);
    game.script.chapters.push(
      { chapter: "text", title: words("Prose"), body: [words(tokens("p", 3000).join(" "))] },
      {
        chapter: "table",
        title: words("Table"),
        head: ["A", "B"],
        rows: tokens("t", 600).map((cell) => [cell, 1]),
      },
    );
    const pdf = await pdfOf(game);
    expect(new Set(pdf.text.match(/\b[spt]\d+x/g)).size).toBe(5100);
    expect(layoutFaults(pdf)).toEqual([]);
  });

  test("folded sheets, nested, read in order", async () => {
    const game = toy(many(85));
    const count = (await pdfOf(game)).pages.length;
    expect([5, 6, 7]).toContain(count);
    const { pages } = await pdfOf(game, "booklet-folded.pdf");
    const numbers = pages.map(({ words: all, width }) =>
      [0, 1].map((half) => {
        const slash = all.findIndex(({ text, left }) => text === "/" && Number(left > width / 2) === half);
        return Number(all[slash - 1]?.text ?? 0);
      }),
    );
    const printed = (page: number) => (page <= count ? page : 0);
    expect(numbers).toEqual(
      [
        [8, 1],
        [2, 7],
        [6, 3],
        [4, 5],
      ].map((side) => side.map(printed)),
    );
    expect([pages[0].width, pages[0].height].map(Math.round)).toEqual([842, 595]);
  });
});
