import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { InputError } from "../../src/base/errors.js";
import { allOps, stepNumbers } from "../../src/cards/script/steps.js";
import { compileAuction } from "../../src/games/auction/compile.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { compileWorksheet } from "../../src/games/werewolf/protocols/original/worksheets/index.js";
import { resolveRuleset } from "../../src/games/werewolf/ruleset/parse.js";
import { allBlocks, outlineSteps } from "../../src/print/booklet/outline.js";
import { type KitOptions, renderKit } from "../../src/print/kit.js";
import { layoutFaults, readPdf } from "../support/pdf.js";
import { assets, outlineOf, toy } from "./toy.js";

const SLOW = 60_000;
const roles = { werewolf: 2, seer: 1, bodyguard: 1 };
const werewolf = (more = {}) =>
  compileWerewolf(resolveRuleset({ players: 8, roles, protocol: "table", ...more }));
const booklet = async (more = {}, options: KitOptions = {}) =>
  readPdf(
    (await renderKit(werewolf(more), assets, { ...options, only: ["booklet.pdf"] })).get("booklet.pdf"),
  );
const squeezed = (text: string) => text.replace(/\s/g, "");

const game = werewolf();
const kit = await renderKit(game, assets);
const pdf = await readPdf(kit.get("booklet.pdf"));

describe("the kit for eight under the table protocol", { timeout: SLOW }, () => {
  test("has its files, and the script as it was compiled", () => {
    expect([...kit.keys()]).toEqual(
      expect.arrayContaining([
        "booklet.pdf",
        "booklet-folded.pdf",
        "booklet.md",
        "packing.pdf",
        "packing.csv",
      ]),
    );
    expect(kit.has("cards.pdf")).toBe(false);
    expect(JSON.parse(kit.get("script.json") as string)).toEqual(game.script);
  });

  test("a file on its own has the same bytes", async () => {
    const only = ["booklet-folded.pdf", "packing.csv"];
    const again = await renderKit(werewolf(), { ...assets, fonts: { ...assets.fonts } }, { only });
    expect([...again.keys()]).toEqual(only);
    for (const name of only)
      expect(Buffer.from(again.get(name) ?? "").equals(Buffer.from(kit.get(name) ?? ""))).toBe(true);
  });

  test("the booklet has at most 14 clean pages on either paper, and no more for 30", async () => {
    const [letter, eight, thirty] = await Promise.all([
      booklet({}, { page: "letter" }),
      booklet({ deck: "printed" }),
      booklet({ deck: "printed", players: 30, roles: { ...roles, werewolf: 6 } }),
    ]);
    for (const one of [pdf, letter, eight, thirty]) {
      expect(one.pages.length).toBeLessThanOrEqual(14);
      expect(layoutFaults(one)).toEqual([]);
      expect(one.scalable).toBe(false);
    }
    expect(thirty.pages.length).toBeLessThanOrEqual(eight.pages.length);
    expect([pdf, letter].map(({ pages: [{ width, height }] }) => [width, height].map(Math.round))).toEqual([
      [595, 842],
      [612, 792],
    ]);
  });

  test("the contents and bookmarks lead to the pages of the chapters", () => {
    for (const { number, title } of outlineOf(game).chapters) {
      const page = pdf.bookmarks.find((mark) => mark.title === title)?.page ?? 0;
      expect(pdf.pages[page - 1].text).toContain(`${number} ${title}`);
      expect(pdf.pages[0].links).toContainEqual({ text: String(page), page });
    }
  });

  test("the PDF and the Markdown hold every word of every step", () => {
    const markdown = squeezed((kit.get("booklet.md") as string).replace(/[\\*]/g, ""));
    const steps = outlineSteps(outlineOf(game));
    expect([...steps.keys()].sort()).toEqual([...stepNumbers(game.script).values()].sort());
    const printed = squeezed(pdf.text);
    for (const { text } of [...steps.values()].flatMap((step) => step.text.flatMap(({ spans }) => spans))) {
      expect(printed).toContain(squeezed(text));
      expect(markdown).toContain(squeezed(text));
    }
  });

  test("every step that touches a card has a picture, and the Markdown links only to what exists", () => {
    const markdown = kit.get("booklet.md") as string;
    const handling = ["move", "swap", "mix", "shuffle", "turn", "sort", "peek", "choose"];
    for (const [node, number] of stepNumbers(game.script)) {
      if (node.node === "step" && allOps(node.ops).some(({ op }) => handling.includes(op))) {
        expect(markdown).toContain(`(pictures/${number}.svg)`);
      }
    }
    for (const [, file] of markdown.matchAll(/\]\((pictures\/.*?)\)/g))
      expect(kit.get(file)).toMatch(/^<svg/);
    for (const [, id] of markdown.matchAll(/\]\(#(.*?)\)/g)) expect(markdown).toContain(`<a id="${id}">`);
  });

  test("the night stands again on one page", () => {
    const blocks = allBlocks(outlineOf(game).chapters.flatMap((chapter) => chapter.blocks));
    const lines = blocks.flatMap((block) => (block.block === "summary" ? block.parts[0].lines : []));
    const numbers = lines.flatMap(({ number }) => number ?? []);
    expect(numbers.length).toBeGreaterThan(20);
    expect(pdf.pages.at(-1)?.words.map(({ text }) => text)).toEqual(expect.arrayContaining(numbers));
  });
});

describe("other kits", { timeout: SLOW }, () => {
  test("every role prints cleanly", async () => {
    const extensions = ["witch", "twins", "cupid", "hunter", "fanatic", "medium", "mason", "madman"];
    expect(layoutFaults(await booklet({ players: 16, deck: "printed", extensions }))).toEqual([]);
  });

  test.each([
    [
      "the paper's protocol",
      () => werewolf({ players: 4, roles: { werewolf: 1, seer: 1 }, protocol: "original", deck: "printed" }),
    ],
    ["an auction", () => compileAuction({ bidders: 6, maxBid: 63, outcome: "public" })],
    ["a worksheet", () => compileWorksheet("xor")],
  ])("%s prints cleanly", async (_, compile) => {
    const files = await renderKit(compile(), assets, { only: ["booklet.pdf"] });
    expect(layoutFaults(await readPdf(files.get("booklet.pdf")))).toEqual([]);
  });

  test.each(["table", "quick"])(
    "people's text is printed as typed and in full under %s, and is never markup",
    async (protocol) => {
      const title = `{{title}} <b> **x** [a](b) ${"Wolfeschlegelstein".repeat(3)}`;
      const players = [
        "=1+1",
        "_Zoë_",
        "Дмитрий",
        "a|b",
        "Ελένη Παπαδοπούλου-Κωνσταντινίδη",
        "www.example.org",
        "`g`",
        "&amp;",
      ];
      const files = await renderKit(werewolf({ title, players, protocol }), assets, {
        only: ["booklet.pdf", "booklet.md"],
      });
      const printed = await readPdf(files.get("booklet.pdf"));
      for (const text of [title, ...players.slice(0, 6)])
        expect(squeezed(printed.text)).toContain(squeezed(text));
      expect(layoutFaults(printed)).toEqual([]);
      const markdown = files.get("booklet.md");
      expect(markdown).toContain("# {{title}} \\<b\\> \\*\\*x\\*\\* \\[a\\](b) Wolfe");
      for (const name of ["\\_Zoë\\_", "a\\|b", "www\\.example"]) expect(markdown).toContain(name);
    },
  );

  test("an unknown file and too many cards are refused by name", async () => {
    await expect(renderKit(game, assets, { only: ["book.pdf"] })).rejects.toThrow(/no file "book.pdf"/);
    const huge = toy([]);
    huge.script.bundles[0].piles[0].times = 1e9;
    await expect(renderKit(huge, assets)).rejects.toThrow(InputError);
  });

  test("the printer bundles for a browser", async () => {
    const options = {
      entryPoints: ["src/print/kit.ts"],
      bundle: true,
      write: false,
      logLevel: "silent",
    } as const;
    const { errors, outputFiles } = await build({ ...options, platform: "browser", format: "esm" });
    expect(errors).toEqual([]);
    expect(outputFiles[0].text).toContain("renderKit");
  });
});
