/** labels.pdf: a label for each box, and for each band in it. There is none for a role envelope. */

import { span } from "../../../base/lists.js";
import { capital } from "../../../base/text.js";
import { cardCount } from "../../../cards/cost/inventory.js";
import { say } from "../../../cards/script/build.js";
import { roleName } from "../../../games/werewolf/protocols/common/chapters.js";
import { declarationsOf } from "../../../games/werewolf/ruleset/cast.js";
import { MM } from "../../../print/pdf/page.js";
import { setText } from "../../../print/pdf/text.js";
import { type Picture, placed, type Shape } from "../../../print/picture.js";
import { plainRich } from "../../../print/rich.js";
import type { SheetContext } from "../../../print/sheets/context.js";
import { GREY, rule } from "../../../print/sheets/flow.js";
import { cutOuts, layGrid } from "../../../print/sheets/grid.js";
import { type Band, type Box, bandsOf, isRange, playersOf, suppliesOf } from "../box.js";
import type { EventTable } from "../plan.js";
import { plainWords, words } from "./words.js";

const BOX = { width: 94 * MM, height: 62 * MM };
const BAND = { width: 47 * MM, height: 25 * MM };
const PAD = 2.5 * MM;

/** What is in the box is no secret, only who gets it. */
function boxFacts(context: SheetContext, box: Box): string {
  const cast = declarationsOf(box.sizes[0]?.ruleset ?? {}).flatMap((role) => {
    const seats = box.sizes.map(({ ruleset }) => ruleset.roles[role.id] ?? 0);
    const [first, last] = [Math.min(...seats), Math.max(...seats)];
    return last ? [say("event.cast", { role: roleName(role), first, last })] : [];
  });
  const facts = { ...suppliesOf(box), cards: cardCount(box.contents), range: isRange(box) };
  return words(context, "label.box", { ...facts, ...playersOf(box), title: box.contents.title, cast });
}

function boxLabel(context: SheetContext, { name, box }: EventTable): Shape[] {
  const [left, width] = [2 * PAD, BOX.width - 4 * PAD];
  const style = { width, size: 24, minSize: 10, leading: 1.1, maxHeight: 15 * MM };
  const title = setText(context.fonts, plainRich(name, true), style);
  const facts = setText(context.fonts, boxFacts(context, box), { width, size: 9, maxHeight: 32 * MM });
  return [
    placed(title, left, 11 * MM - title.height / 2),
    rule(left, 20 * MM, left + width, 20 * MM),
    placed(facts, left, 21.5 * MM),
  ];
}

function bandLabel(context: SheetContext, { name, ...count }: Band): Shape[] {
  const width = BAND.width - 2 * PAD;
  const note = words(context, "envelopes" in count ? "label.roles" : "label.cards", count);
  const title = capital(context.plain(name));
  return [
    { shape: "text", x: PAD, y: 6.5 * MM, text: title, size: 13, bold: true, maxWidth: width },
    placed(setText(context.fonts, note, { width, size: 8, leading: 1.15, maxHeight: 7 * MM }), PAD, 8 * MM),
  ];
}

const grouped = (shapes: Shape[]): Shape => ({ shape: "group", x: 0, y: 0, shapes });

/** Boxes are numbered through the whole event, so that a stray bundle finds its own even among copies. */
export function labelPages(context: SheetContext, tables: readonly EventTable[]): Picture[] {
  const [boxes, bands]: [Picture[], Picture[]] = [[], []];
  const drawn = new Map<Box, Shape[][]>();
  for (const table of tables) {
    const { name, folder, copies, box } = table;
    const lid = boxLabel(context, table);
    const slips = drawn.get(box) ?? bandsOf(box).map((band) => bandLabel(context, band));
    drawn.set(box, slips);
    for (const copy of span(1, copies)) {
      const number = boxes.length + 1;
      const small = (key: string, width: number, maxHeight: number): Picture => {
        const text = words(context, key, { number, copy, copies, name, folder });
        return setText(context.fonts, text, { width, size: 8, leading: 1.1, maxHeight });
      };
      const foot = small("label.box.foot", BOX.width - 4 * PAD, 6 * MM);
      boxes.push({ ...BOX, shapes: [grouped(lid), placed(foot, 2 * PAD, 60 * MM - foot.height)] });
      const home = small("label.band.foot", BAND.width - 2 * PAD, 7.5 * MM);
      for (const slip of slips) {
        bands.push({ ...BAND, shapes: [grouped(slip), placed(home, PAD, 23.3 * MM - home.height)] });
      }
    }
  }
  const { paper } = context;
  const footer: Shape = {
    shape: "text",
    x: paper.width / 2,
    y: paper.height - 9.3 * MM,
    text: plainWords(context, "labels.how"),
    size: 8,
    anchor: "middle",
    fill: GREY,
    maxWidth: paper.width - 20 * MM,
  };
  return [...cutOuts(paper, layGrid(paper, BOX), boxes), ...cutOuts(paper, layGrid(paper, BAND), bands)].map(
    (page) => ({ ...page, shapes: [...page.shapes, footer] }),
  );
}
