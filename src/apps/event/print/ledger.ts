/** A ruled table that goes on over pages, with its headings on each. */

import { sum } from "../../../base/lists.js";
import { figure } from "../../../base/text.js";
import { fitText } from "../../../print/pdf/fit.js";
import { textArea } from "../../../print/pdf/page.js";
import { stacked } from "../../../print/pdf/text.js";
import { type Picture, placed, type Shape } from "../../../print/picture.js";
import { plainRich } from "../../../print/rich.js";
import type { SheetContext } from "../../../print/sheets/context.js";
import { type Block, columns, rule, textWidth } from "../../../print/sheets/flow.js";
import { plainWords } from "./words.js";

/** Text is printed as typed. `large` is for suits, which look alike when small. */
export type Entry = string | number | { tick: string } | { large: string };

interface Column {
  /** Its heading is the template "event.column.<key>". */
  key: string;
  /** Its share of the width. */
  share: number;
  figures: boolean;
}

export const column = (key: string, share: number, figures = false): Column => ({ key, share, figures });

const [PAD, SIZE, BOX] = [3, 8.5, 8];

function cell(context: SheetContext, entry: Entry, width: number, figures: boolean, bold: boolean): Picture {
  const { tick, large }: { tick?: string; large?: string } = typeof entry === "object" ? entry : {};
  const text = tick ?? large ?? (typeof entry === "number" ? figure(entry) : String(entry));
  const indent = tick === undefined ? 0 : BOX + 4;
  const style = { width: width - indent, size: large ? 10.5 : SIZE, maxHeight: 300 };
  const set = fitText(context.fonts, plainRich(text, bold), { ...style, align: figures ? "end" : "start" });
  const box: Shape = { shape: "rect", x: 0, y: 1.5, width: BOX, height: BOX, stroke: "#000", lineWidth: 0.6 };
  return { width, height: set.height, shapes: [...(indent ? [box] : []), placed(set, indent, 0)] };
}

function line(
  context: SheetContext,
  heads: readonly Column[],
  entries: readonly Entry[],
  bold: boolean,
): Block {
  const width = textWidth(context);
  const unit = width / sum(heads.map(({ share }) => share));
  let [x, height] = [0, 0];
  const shapes = heads.map(({ share, figures }, i) => {
    const set = cell(context, entries[i] ?? "", share * unit - 2 * PAD, figures, bold);
    height = Math.max(height, set.height + 2 * PAD);
    x += share * unit;
    return placed(set, x - share * unit + PAD, PAD);
  });
  return { width, height, shapes: [...shapes, rule(0, height, width, height, bold ? "#000" : "#bbb")] };
}

/** Adds the table to `page`, the blocks before it, which say where it will break. A row that starts empty stays with the one above. */
export function withLedger(
  context: SheetContext,
  page: readonly Block[],
  heads: readonly Column[],
  body: readonly (readonly Entry[])[],
  total?: readonly Entry[],
): Block[] {
  const room = textArea(context.paper).height;
  const titles = heads.map(({ key }) => plainWords(context, `column.${key}`));
  const head = { ...line(context, heads, titles, true), above: 6, keep: true };
  const lines: Block[] = [];
  for (const entries of body) {
    const [above, next] = [lines.at(-1), line(context, heads, entries, false)];
    if (above && entries[0] === "" && above.height + next.height < room / 2) {
      lines.splice(-1, 1, stacked([above, next]));
    } else lines.push(next);
  }
  if (total) lines.push(line(context, heads, total, true));
  const blocks = [...page, head, ...lines.splice(0, 1)];
  let used = columns(blocks, head.width, room).at(-1)?.height ?? 0;
  for (const next of lines) {
    if (used + next.height > room) {
      blocks.push(head);
      used = head.height;
    }
    blocks.push(next);
    used += next.height;
  }
  return blocks;
}
