import { isPreDealt } from "../../cards/script/landmarks.js";
import type { DrawingKit } from "../diagram/drawing-kit.js";
import type { Pdf } from "../pdf/document.js";
import { numbered, type Sheet, textArea } from "../pdf/page.js";
import { placed } from "../picture.js";
import { coverMatter } from "./cover.js";
import { allBlocks, type Block, type Outline } from "./outline.js";
import { type Paged, paginate, type Size } from "./pager.js";
import { sheetPages } from "./sheet.js";
import { chapterMatter } from "./strips.js";
import { createTypesetter } from "./typesetter.js";

/** Page numbers in the text can move the pages that they name, so the layout is repeated until they hold still. */
const MOST_PASSES = 8;

/** Each heading, with the page of the first step under it. */
function headings(
  blocks: readonly Block[],
  found: ReadonlyMap<string, number>,
): { title: string; page: number }[] {
  return allBlocks(blocks).flatMap((block, at, all) => {
    const step = block.block === "heading" && all.slice(at).find((next) => next.block === "step");
    return step ? { title: block.title, page: found.get(step.number) ?? 1 } : [];
  });
}

function layOut(outline: Outline, drawingKit: DrawingKit, size: Size): Paged {
  const { script } = drawingKit;
  // A sheet is short enough for its parts to be found by their numbers alone.
  const chapterPages = new Map(script.style === "sheet" ? [] : outline.chapters.map(({ id }) => [id, 1]));
  const setter = createTypesetter(drawingKit, size, chapterPages);
  if (script.style === "sheet")
    return sheetPages(setter, outline, coverMatter(setter, outline, script), isPreDealt(script));
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const matter = [
      ...coverMatter(setter, outline, script),
      ...outline.chapters.flatMap((chapter) => chapterMatter(setter, chapter)),
    ];
    const paged = paginate(matter, size);
    const moved = [...chapterPages].filter(([id, page]) => paged.found.get(id) !== page);
    if (!moved.length) return paged;
    for (const [id] of moved) chapterPages.set(id, paged.found.get(id) ?? 1);
  }
  throw new Error("the booklet's page numbers do not settle");
}

/** The booklet laid out on pages. */
export function bookletPdf(outline: Outline, drawingKit: DrawingKit, sheet: Sheet): Pdf {
  const { x, y, ...size } = textArea(sheet);
  const { pages: texts, found } = layOut(outline, drawingKit, size);
  const pages = texts.map((text) => ({ ...sheet, shapes: [placed(text, x, y)] }));
  const bookmarks = outline.chapters.map(({ id, title, blocks }) => ({
    title,
    page: found.get(id) ?? 1,
    children: headings(blocks, found),
  }));
  const { title, author } = outline;
  return {
    title,
    author,
    pages: numbered(drawingKit.fonts, pages, title, sheet.margin),
    bookmarks,
    duplex: "long",
    tagged: true,
  };
}
