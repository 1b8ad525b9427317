import { expect, it } from "vitest";
import { renderEvent } from "../../src/apps/event/render.js";
import { ownWording } from "../../src/print/wording/files.js";
import { plainText } from "../../src/print/wording/wording.js";
import { nightdeck } from "../cli/support.js";
import { assets, plan } from "../event/support.js";
import { readPdf } from "../support/pdf.js";

it.each(["auction", "generals"])("%s refuses a language by name", async (game) => {
  const { stderr } = await nightdeck(game, "cost", "--language", "fr");
  expect(stderr).toContain(`${game} has no wording in French`);
});

it("a Japanese table's name in kana needs no font of the machine's", () => {
  const { tables, warnings } = plan("table,players,language\nさくら,5,ja");
  expect([tables[0].name, warnings.filter((warning) => warning.includes("cannot print"))]).toEqual([
    "さくら",
    [],
  ]);
});

it("an event has each label in its table's language, and each font once in print.pdf", async () => {
  const event = plan("table,players,language\nA,5,en\nB,5,ja\nC,5,zh\nD,6,fr");
  const { files } = await renderEvent(event, assets);
  const labels = (await readPdf(files.get("labels.pdf"))).text.replace(/\s/g, "");
  for (const { box } of event.tables) {
    const wolf = plainText(ownWording(box.contents).text({ key: "werewolf.role.werewolf" }));
    expect(labels).toContain(wolf.replace(/\s/g, ""));
  }
  const japanese = await renderEvent(plan("table,players,language\nA,7-8,ja"), assets);
  expect((await readPdf(japanese.files.get("shopping.pdf"))).text).not.toMatch(/Werewolves|Seer|sheet/);
  const source = Buffer.from(files.get("print.pdf")).toString("latin1");
  const fonts = [...source.matchAll(/\/FontName \/[A-Z]{6}\+(\S+)/g)].map(([, name]) => name);
  expect(fonts).toEqual([...new Set(fonts)]);
  expect(fonts.length).toBeGreaterThanOrEqual(2);
});
