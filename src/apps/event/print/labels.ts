/** labels.pdf: a label for each box, and for each band in it. There is none for a role envelope. */

import type { Language } from "../../../base/languages.js";
import { remembered, span } from "../../../base/lists.js";
import { capital } from "../../../base/text.js";
import { cardCount } from "../../../cards/cost/inventory.js";
import { say } from "../../../cards/script/build.js";
import { roleName } from "../../../games/werewolf/protocols/common/chapters.js";
import { declarationsOf } from "../../../games/werewolf/ruleset/cast.js";
import { fitText } from "../../../print/pdf/fit.js";
import { MM, PAPER, SMALLEST_TYPE } from "../../../print/pdf/page.js";
import { type Picture, placed, type Shape } from "../../../print/picture.js";
import { plainRich } from "../../../print/rich.js";
import { createSheetContext, type SheetContext } from "../../../print/sheets/context.js";
import { rule } from "../../../print/sheets/flow.js";
import { captionedCutOuts } from "../../../print/sheets/grid.js";
import { type Band, type Box, bandsOf, isRange, playersOf, suppliesOf } from "../box.js";
import type { EventTable } from "../plan.js";
import { type LabelStock, STICKERS, type Stickers } from "../stickers.js";
import { plainWords, words } from "./words.js";

type Size = Pick<Picture, "width" | "height">;

/** On plain paper. */
const BOX = { width: 94 * MM, height: 60 * MM };
const BAND = { width: 47 * MM, height: 27 * MM };
const PAD = 2.5 * MM;
/** Of a line of the smallest type. */
const LINE = SMALLEST_TYPE * 1.15;

/** What is in the box is no secret, only who gets it. */
function boxFacts(context: SheetContext, box: Box): string {
  const cast = declarationsOf(box.sizes[0]?.ruleset ?? {}).flatMap((role) => {
    const seats = box.sizes.map(({ ruleset }) => ruleset.roles[role.id] ?? 0);
    const [first, last] = [Math.min(...seats), Math.max(...seats)];
    return last ? [say("event.cast", { role: roleName(role), first, last })] : [];
  });
  const facts = {
    ...suppliesOf(box),
    cards: cardCount(box.contents),
    range: isRange(box),
    open: box.sets !== undefined,
  };
  return words(context, "label.box", { ...facts, ...playersOf(box), title: box.contents.title, cast });
}

/** A title, a rule and a note from the top down, leaving the last line free for the box's number. */
function label(context: SheetContext, size: Size, title: string, note: string): Shape[] {
  const { width } = size;
  const room = size.height - LINE;
  const head = fitText(context.fonts, plainRich(title, true), {
    width,
    size: Math.min(24, width / 9, room * 0.28),
    leading: 1.1,
    maxHeight: Math.max(LINE, room * 0.33),
  });
  const top = head.height + 3;
  const style = { width, size: Math.min(10, width / 20), leading: 1.15, maxHeight: room - top };
  const body = fitText(context.fonts, note, style);
  return [placed(head, 0, 0), rule(0, top - 2, width, top - 2), placed(body, 0, top)];
}

function bandLabel(context: SheetContext, size: Size, { name, ...count }: Band): Shape[] {
  const note = words(context, "envelopes" in count ? "label.roles" : "label.cards", count);
  return label(context, size, capital(context.plain(name)), note);
}

/** Each box's label, then those of its bands, in its table's language. Boxes are numbered through the event, so that a stray bundle finds its own. */
function labelsOf(
  event: SheetContext,
  tables: readonly EventTable[],
  sizes: { box: Size; band: Size },
  pad: number,
): { lid: Picture; bands: Picture[] }[] {
  const inner = ({ width, height }: Size): Size => ({ width: width - 4 * PAD, height: height - 2 * pad });
  const drawn = new Map<Box, Shape[][]>();
  const contexts = new Map<Language, SheetContext>();
  let number = 0;
  return tables.flatMap(({ name, folder, copies, box }) => {
    const { language = "en" } = box.contents;
    const context = remembered(contexts, language, () =>
      createSheetContext({ ...event.script, language }, event.assets, event.options),
    );
    const lid = label(context, inner(sizes.box), name, boxFacts(context, box));
    const slips = remembered(drawn, box, () =>
      bandsOf(box).map((band) => bandLabel(context, inner(sizes.band), band)),
    );
    return span(1, copies).map((copy) => {
      const which = { number: ++number, copy, copies, name, folder };
      const footed = (size: Size, key: string): ((shapes: Shape[]) => Picture) => {
        const style = { width: inner(size).width, size: SMALLEST_TYPE, leading: 1.15, maxHeight: LINE };
        const foot = placed(
          fitText(context.fonts, words(context, key, which), style),
          2 * PAD,
          size.height - pad - LINE,
        );
        return (shapes) => {
          const whole: Shape[] = [{ shape: "group", x: 2 * PAD, y: pad, shapes }, foot];
          return { ...size, shapes: [{ shape: "group", x: 0, y: 0, language, shapes: whole }] };
        };
      };
      return {
        lid: footed(sizes.box, "label.box.foot")(lid),
        bands: slips.map(footed(sizes.band, "label.band.foot")),
      };
    });
  });
}

function stickerPages(context: SheetContext, tables: readonly EventTable[], stickers: Stickers): Picture[] {
  const { across, down } = stickers;
  const paper = PAPER[stickers.paper];
  const size = { width: stickers.width * MM, height: stickers.height * MM };
  const pitch = size.width + stickers.gap * MM;
  const [left, top] = [
    (paper.width - size.width - (across - 1) * pitch) / 2,
    (paper.height - down * size.height) / 2,
  ];
  const pad = Math.max(PAD, context.paper.margin - top);
  const all = labelsOf(context, tables, { box: size, band: size }, pad).flatMap(({ lid, bands }) => [
    lid,
    ...bands,
  ]);
  const each = across * down;
  return span(0, Math.ceil(all.length / each) - 1).map((sheet) => ({
    ...paper,
    shapes: all
      .slice(sheet * each, (sheet + 1) * each)
      .map((piece, i) =>
        placed(piece, left + (i % across) * pitch, top + Math.floor(i / across) * size.height),
      ),
  }));
}

export function labelPages(
  context: SheetContext,
  tables: readonly EventTable[],
  stock: LabelStock,
): Picture[] {
  if (stock !== "paper") return stickerPages(context, tables, STICKERS[stock]);
  const labels = labelsOf(context, tables, { box: BOX, band: BAND }, PAD);
  const how = plainWords(context, "labels.how");
  return [
    ...captionedCutOuts(
      context,
      labels.map(({ lid }) => lid),
      how,
    ),
    ...captionedCutOuts(
      context,
      labels.flatMap(({ bands }) => bands),
      how,
    ),
  ];
}
