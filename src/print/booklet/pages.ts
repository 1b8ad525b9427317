import type { DrawingKit } from "../diagram/drawing-kit.js";
import type { Pdf } from "../pdf/document.js";
import { numbered, type Sheet, textArea } from "../pdf/page.js";
import { placed } from "../picture.js";
import { coverMatter } from "./cover.js";
import { allBlocks, type Block, type Outline } from "./outline.js";
import { type Paged, paginate } from "./pager.js";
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

function layOut(outline: Outline, drawingKit: DrawingKit, sheet: Sheet): Paged {
  const area = textArea(sheet);
  const size = { width: area.width, height: area.height };
  const chapterPages = new Map(outline.chapters.map(({ id }) => [id, 1]));
  const setter = createTypesetter(drawingKit, size, chapterPages);
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const matter = [
      ...coverMatter(setter, outline, drawingKit.script),
      ...outline.chapters.flatMap((chapter) => chapterMatter(setter, chapter)),
    ];
    const { pages, found } = paginate(matter, size);
    const moved = [...chapterPages].filter(([id, page]) => found.get(id) !== page);
    if (!moved.length)
      return {
        found,
        pages: pages.map((page) => ({ ...sheet, shapes: [placed(page, area.x, area.y)] })),
      };
    for (const [id] of moved) chapterPages.set(id, found.get(id) ?? 1);
  }
  throw new Error("the booklet's page numbers do not settle");
}

/** The booklet laid out on pages. */
export function bookletPdf(outline: Outline, drawingKit: DrawingKit, sheet: Sheet): Pdf {
  const { pages, found } = layOut(outline, drawingKit, sheet);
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
