/** Lays out a chapter's blocks as strips for the pager. */

import { sum } from "../../base/lists.js";
import { type Picture, placed, type Shape, tagged } from "../picture.js";
import { plainRich, type Rich } from "../rich.js";
import type { Block, OutlineChapter } from "./outline.js";
import { columnWidth, type Matter, RULE, type Strip } from "./pager.js";
import { legendPieces, prosePieces } from "./prose.js";
import { stepPieces } from "./step-cells.js";
import { stepPage } from "./step-page.js";
import { stepStrip } from "./step-strip.js";
import { summaryColumns } from "./summary.js";
import { tableStrips } from "./tables.js";
import { BODY, DARK, rule, TINT, type Typesetter } from "./typesetter.js";

type Of<Name extends Block["block"]> = Extract<Block, { block: Name }>;

const INDENT = 8;
const DEEPEST = 6;

function banner(setter: Typesetter, text: Rich, left: number, tinted: boolean): Picture {
  const words = setter.text(text, { width: setter.width - left - 14 });
  const [width, height] = [setter.width - left, words.height + 6];
  const paint = tinted ? { fill: TINT } : { stroke: DARK, lineWidth: 0.7, radius: 3 };
  const shapes: Shape[] = [
    { shape: "rect", x: left, y: 0, width, height, ...paint },
    placed(words, left + 6, 3),
  ];
  return { width: setter.width, height, shapes };
}

function headingStrip(setter: Typesetter, { title }: Of<"heading">, left: number): Strip {
  const words = setter.text(plainRich(title, true), { width: setter.width - left, size: 11.5, fill: DARK });
  return { picture: { ...words, shapes: [placed(tagged(words, "H3"), left, 0)] }, above: 9, keep: true };
}

function branchStrips(setter: Typesetter, { lead, body, tail }: Of<"branch">, depth: number): Matter[] {
  const x = Math.min(depth, DEEPEST) * INDENT;
  const inner = [
    { picture: banner(setter, lead, x + RULE.width, true), above: 6, keep: true },
    ...body.flatMap((block) => blockMatter(setter, block, depth + 1)),
    ...(tail ? [{ picture: banner(setter, tail, x + RULE.width, true), above: 4 }] : []),
  ] as Strip[];
  return inner.map((strip, at) => ({
    ...strip,
    keep: strip.keep || (Boolean(tail) && at === inner.length - 2),
    rules: [...(strip.rules ?? []), { x, starts: !at }],
  }));
}

/** A short text runs across the page, and a longer one fills two columns. */
function proseMatter(setter: Typesetter, text: Rich): Matter {
  const across = text.length === 1 ? setter.text(text, { width: setter.width }) : undefined;
  if (across && across.height < BODY * 6) return { picture: across, above: 4 };
  return { pieces: prosePieces(setter, text, { width: columnWidth(setter), size: BODY }), above: 4 };
}

function figureStrip(setter: Typesetter, { picture, label }: Of<"figure">): Strip {
  const scale = Math.min(1, setter.width / picture.width, (setter.height * 0.9) / picture.height);
  const shapes = [
    placed(tagged(picture, "Figure", label), (setter.width - picture.width * scale) / 2, 0, scale),
  ];
  return { picture: { width: setter.width, height: picture.height * scale, shapes }, above: 7 };
}

const blockMatter = (setter: Typesetter, block: Block, depth: number): Matter[] =>
  setter.once(block, () => layOut(setter, block, depth));

function layOut(setter: Typesetter, block: Block, depth: number): Matter[] {
  const left = Math.min(depth, DEEPEST) * INDENT;
  switch (block.block) {
    case "step":
      return [stepStrip(setter, block, left)];
    case "heading":
      return [headingStrip(setter, block, left)];
    case "signpost":
      return [{ picture: banner(setter, block.text, left, false), above: 6 }];
    case "branch":
      return branchStrips(setter, block, depth);
    case "prose":
      return [proseMatter(setter, block.text)];
    case "legend":
      return [{ pieces: legendPieces(setter, block, { width: columnWidth(setter), size: BODY }), above: 6 }];
    case "figure":
      return [figureStrip(setter, block)];
    case "table":
      return tableStrips(setter, block);
    case "summary":
      return [summaryColumns(setter, block)];
  }
}

function titleStrip(setter: Typesetter, { id, number, title }: OutlineChapter): Strip {
  const words = setter.text(plainRich(title, true), {
    width: setter.width - 27,
    size: 14.5,
    fill: DARK,
    maxHeight: 38,
  });
  const height = Math.max(words.height, 18.5) + 4;
  const shapes: Shape[] = [
    {
      shape: "text",
      x: 0,
      y: 14.4,
      text: String(number),
      size: 14.5,
      bold: true,
      fill: "#8a8a8a",
      maxWidth: 20,
    },
    placed(words, setter.fonts.width(String(number), 14.5, true) + 7, 0),
    rule(0, height - 2, setter.width, 1.4, DARK),
  ];
  return { picture: tagged({ width: setter.width, height, shapes }, "H2"), above: 15, keep: true, id };
}

/** The type of steps that run on with their neighbours. */
const COMPACT = 8.6;

/** A chapter with a layout: what is said before the steps runs across the page, and they fill columns. */
function terseMatter(setter: Typesetter, chapter: OutlineChapter): Matter[] {
  const start = chapter.blocks.findIndex(({ block }) => block !== "prose");
  const steps = start < 0 ? [] : chapter.blocks.slice(start);
  const head = [
    titleStrip(setter, chapter),
    ...chapter.blocks.flatMap((block) =>
      block.block === "prose"
        ? { picture: setter.text(block.text, { width: setter.width, size: COMPACT }), above: 2, keep: true }
        : [],
    ),
  ];
  const above = 4;
  if (chapter.layout === "compact") {
    const setting = { width: columnWidth(setter), size: COMPACT, scale: 1 };
    return [...head, { pieces: stepPieces(setter, steps, setting), above }];
  }
  const taken = sum(head.map((strip, at) => strip.picture.height + (at ? strip.above : 0)));
  const page = stepPage(setter, steps, setter.height - taken - above);
  return [page.pages === 2 ? "left page" : "new page", ...head, { ...page, above }, "new page"];
}

export function chapterMatter(setter: Typesetter, chapter: OutlineChapter): Matter[] {
  if (chapter.layout) return setter.once(chapter, () => terseMatter(setter, chapter));
  const matter = [
    titleStrip(setter, chapter),
    ...chapter.blocks.flatMap((block) => blockMatter(setter, block, 0)),
  ];
  const [before, last] = [matter.at(-2), chapter.blocks.at(-1)];
  const figures = chapter.blocks.filter(({ block }) => block === "figure");
  const clings = last?.block === "signpost" || (last?.block === "figure" && figures.length === 1);
  if (clings && typeof before === "object" && "picture" in before) before.keep = true;
  return last?.block === "summary" ? ["new page", ...matter, "new page"] : matter;
}
