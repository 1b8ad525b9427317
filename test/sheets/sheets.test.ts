import Papa from "papaparse";
import { expect, test } from "vitest";
import { InputError } from "../../src/base/errors.js";
import { span } from "../../src/base/lists.js";
import { ROLES } from "../../src/games/werewolf/ruleset/types.js";
import { fullFace } from "../../src/print/art/face.js";
import { ICONS } from "../../src/print/art/look.js";
import { faceThumbnail } from "../../src/print/art/thumbnail.js";
import { openFonts } from "../../src/print/pdf/fonts.js";
import { renderSheets } from "../../src/print/sheets/sheets.js";
import { layoutFaults, readPdf } from "../support/pdf.js";
import { assets, fixture, words } from "./fixture.js";

const read = async (name: string, script = fixture()) =>
  readPdf((await renderSheets(script, assets)).get(name));

test("a kit has only the files that its game needs", async () => {
  const names = async (script, options = {}) =>
    [...(await renderSheets(script, assets, options)).keys()].sort();
  const always = ["mat.pdf", "packing.csv", "packing.pdf"];
  expect(await names(fixture())).toEqual([
    "calibration.pdf",
    "cards.pdf",
    ...always,
    "reference.pdf",
    "tents.pdf",
  ]);
  expect(await names(fixture(), { backs: "none" })).not.toContain("calibration.pdf");
  expect(await names({ ...fixture({ deck: "standard" }), chapters: [] })).toEqual([...always, "tents.pdf"]);
});

test("the same input gives the same bytes", async () => {
  expect(await renderSheets(fixture(), assets)).toEqual(await renderSheets(fixture(), assets));
});

test("a kit past the card limit is refused", async () => {
  const script = fixture();
  script.bundles.at(-1).piles.at(-1).times = 1e9;
  await expect(renderSheets(script, assets)).rejects.toThrow(InputError);
});

test("packing.pdf says each thing once, in order, and which end is the top", async () => {
  const { text } = await read("packing.pdf", fixture({ deck: "standard" }));
  expect(text).toContain("15 ordinary decks");
  expect(text).toContain("5 identical envelopes");
  expect(text).toContain("Decks 3 to 7: 4 cards from each");
  expect(text).toContain("The card on the left is the top");
  expect(text).toMatch(/Villager: make 4 alike, of 4 cards each Role row Q Ballot row 3 cards K A 2 /);
  expect(text).toMatch(/Ticket row \(nobody\) K Ticket row 1–5 5 piles like this K/);
  expect(text).toContain("this run 4 times: 8 cards");
});

test("packing.pdf counts a pile of one face, and names faces whose pictures are alike", async () => {
  const script = fixture();
  script.cards.spare = {
    ...script.cards.spare,
    face: { type: "printed", index: "M", icon: "mark", title: words("Odd") },
  };
  script.bundles.at(-1).piles.push({ area: "spent", cards: Array(40).fill("villager") });
  const { text } = await read("packing.pdf", script);
  expect(text).toContain("Spent pile 40 of this card V ");
  expect(text).toContain("Ballot row 3 cards M Mark 1 2");
  expect(text).toContain("8 cards M Odd V");
});

test("packing.csv has a row for each card, and takes no card twice from a deck", async () => {
  const script = fixture({ deck: "standard" });
  script.bundles.at(-1).name = words("=1+1");
  const csv = (await renderSheets(script, assets)).get("packing.csv") as string;
  const { data } = Papa.parse<Record<string, string>>(csv, { header: true, skipEmptyLines: true });
  expect(new Set(data.map((row) => `${row.face} ${row.deck}`)).size).toBe(44);
  expect(data).toHaveLength(44);
  expect(data.slice(0, 4).map((row) => [row.bundle, row.pile, row["position from top"], row.face])).toEqual([
    ["Werewolf", "Role row", "1", "Joker 1"],
    ["Werewolf", "Ballot row", "1", "K♠"],
    ["Werewolf", "Ballot row", "2", "A♥"],
    ["Werewolf", "Ballot row", "3", "2♥"],
  ]);
  expect(data.at(-1)).toMatchObject({ bundle: "'=1+1", "position from top": "8", face: "Q♣" });
});

test("the mat labels every place, also one that starts empty", async () => {
  const labels = (await read("mat.pdf")).pages.slice(1).map(({ text }) => text);
  for (const name of ["Role row", "Ballot row", "Ticket row", "Seat row", "Nobody", "Stock", "Spent pile"]) {
    expect(labels.join(" ")).toContain(name);
  }
});

test("each player's reference is the same, with the roles and the legend only", async () => {
  const { text } = await read("reference.pdf");
  const slip =
    "The roles A Werewolf eats one player a night. The cards M Points at a seat. Art after Caro Asercion, DarkZaitzev, Delapouite, Lorc, Skoll (game-icons.net): creativecommons.org/licenses/by/3.0";
  expect(text).toBe(Array(5).fill(slip).join(" "));
});

test.each(["a4", "letter"] as const)(
  "on %s long and odd text prints whole, inside the margins",
  async (page) => {
    const script = fixture({ seats: 30 });
    const long = "Maximiliana Wolfeschlegelsteinhausen von und zu Bergerdorff the Third";
    script.names = [
      long,
      "Дмитрий",
      "{{title}}",
      "**b**",
      "<b>",
      ...span(6, 30).map((seat) => `Zoë ${seat}`),
    ];
    script.title = words(`${long} ${long}`);
    script.areas.stock.name = words(long);
    script.bundles[0].name = words(long);
    script.bundles.at(-1).piles.push({ area: "spent", cards: span(1, 30).flatMap((n) => [`n${n}`, "mark"]) });
    script.chapters[0].body = span(1, 40).map(() => words(long));
    const files = await renderSheets(script, assets, { page, cardSize: "mini" });
    for (const name of ["packing", "calibration", "mat", "tents", "reference"]) {
      expect(layoutFaults(await readPdf(files.get(`${name}.pdf`))), name).toEqual([]);
    }
    const tents = await readPdf(files.get("tents.pdf"));
    for (const word of [...long.split(" "), ...script.names.slice(1, 5)]) expect(tents.text).toContain(word);
  },
);

test("every icon that a protocol may name has an outline of its own", () => {
  const tokens =
    "mark pass ballot seat ticket side fang foul blank clear nobody yes no heal poison bond love shot tally club heart diamond spade flag king hand safe star gavel piece";
  const names = [...ROLES, ...tokens.split(" ")];
  expect(names.filter((name) => !ICONS.has(name))).toEqual([]);
  expect(new Set(names.map((name) => JSON.stringify(ICONS.get(name).layers))).size).toBe(names.length);
});

test("an unknown icon prints as none does", () => {
  const [odd, bare] = [{ icon: "constructor" }, {}].map(
    (icon) => ({ type: "printed", index: "7", ...icon }) as const,
  );
  const drawn = (face) => fullFace(openFonts(assets.fonts), face, 180, 252, { title: "" });
  expect(drawn(odd)).toEqual(drawn(bare));
  expect(faceThumbnail(odd, 20).shapes).toMatchObject([{ shape: "rect" }, { text: "7" }]);
});
