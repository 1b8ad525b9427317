/** What the event's sheets share. */

import { capital } from "../../../base/text.js";
import { say } from "../../../cards/script/build.js";
import type { SayArg } from "../../../cards/script/types.js";
import { writePdf } from "../../../print/pdf/document.js";
import type { Picture } from "../../../print/picture.js";
import { counted } from "../../../print/sheets/checklist.js";
import type { SheetContext } from "../../../print/sheets/context.js";
import { type Block, rows, textWidth } from "../../../print/sheets/flow.js";
import { formatList } from "../../../print/wording/intl.js";
import { plainText } from "../../../print/wording/wording.js";
import type { Heap } from "../contents.js";

/** The template "event.<key>", with markup. */
export const words = (context: SheetContext, key: string, args?: Record<string, SayArg>): string =>
  context.worded({ key: `event.${key}`, args });

export const plainWords = (...args: Parameters<typeof words>): string => plainText(words(...args));

export const commaList = ({ fonts }: SheetContext, items: readonly string[]): string =>
  formatList(fonts.language, items, "comma");

export function writeSheet(context: SheetContext, key: string, pages: Picture[]): Promise<Uint8Array> {
  const title = context.plain(
    say("titled", { title: context.script.title, part: say(`event.${key}.title`) }),
  );
  return writePdf(context.fonts, { title, author: context.script.author, pages, links: false });
}

/** Each face with its number and a box to tick. An ordinary card has many uses, so it goes by its face alone. */
export function heapRows(context: SheetContext, heaps: readonly Heap[]): Block[] {
  const [across, gap] = [context.script.deck === "printed" ? 6 : 8, 5];
  const width = (textWidth(context) + gap) / across - gap;
  const cards = heaps.map(({ face, name, count }) => {
    const title = face.type === "printed" ? capital(context.plain(face.title ?? name)) : "";
    return counted(context, face, count, title, width);
  });
  return rows(cards, textWidth(context), gap);
}
