/** The "sheet" style: under a title strip, all parts run on in two columns, on as little paper as will hold them. */
import { remembered } from "../../base/lists.js";
import { SMALLEST_TYPE } from "../pdf/page.js";
import { type Picture, placed, type Shape, tagged } from "../picture.js";
import { plainRich } from "../rich.js";
import { allBlocks, type Block, type Outline, type OutlineChapter, type OutlineStep } from "./outline.js";
import { columnWidth, type Matter, type Paged, type Piece, paginate } from "./pager.js";
import { legendPieces, prosePieces } from "./prose.js";
import { leadingOf, type Setting, stepPieces } from "./step-cells.js";
import { summaryColumns } from "./summary.js";
import { tableStrips } from "./tables.js";
import { DARK, rule, type Typesetter } from "./typesetter.js";

interface Density {
  size: number;
  tight?: boolean;
  leading?: number;
  /** Steps keep only the pictures that are worth more than this. */
  plainest?: number;
}

const DENSEST: Density = { size: SMALLEST_TYPE, tight: true };

/** Roomiest first. */
const DENSITIES: Density[] = [
  { size: 10 },
  { size: 9.5 },
  { size: 9 },
  { size: 9, tight: true },
  { size: 8.5, tight: true },
  DENSEST,
];

/** When the smallest type is not enough, the lines close up and pictures go, the plainest first. */
const squeezed = (plainest: number): Density => ({ ...DENSEST, leading: 1.08, plainest });
/** As far as it goes to come down to a single sheet: the pictures of the secret gestures stay. */
const BARE = squeezed(7);
/** In the order of trying. */
const ALL = [...DENSITIES, { ...DENSEST, plainest: 3 }, squeezed(3), squeezed(5), BARE, squeezed(10)];

/** An opening of up to this many lines stays with what it leads in to. */
const SHORT_LEAD = 4;

function titlePiece(
  setter: Typesetter,
  { id, number, title }: OutlineChapter,
  { width, size, tight }: Setting,
): Piece {
  const [top, large] = tight ? [size * 0.5, size + 2] : [size * 0.7, size + 2.5];
  const left = setter.fonts.width(String(number), large, true) + 5;
  const words = setter.text(plainRich(title, true), {
    width: width - left,
    size: large,
    leading: 1.15,
    fill: DARK,
  });
  const figure = setter.text(plainRich(String(number), true), {
    width: left,
    size: large,
    leading: 1.15,
    fill: "#8a8a8a",
  });
  const shapes: Shape[] = [
    placed(figure, 0, top),
    placed(words, left, top),
    rule(0, top + words.height + 0.5, width, 1.1, DARK),
  ];
  return { picture: tagged({ width, height: top + words.height + 1.6, shapes }, "H2"), keep: true, id };
}

/** With some space above the first piece and below the last. */
function padded(pieces: Piece[], space: number): Piece[] {
  return pieces.map((piece, at) => {
    const [above, below] = [at ? 0 : space, at < pieces.length - 1 ? 0 : space];
    const { width, height } = piece.picture;
    return {
      ...piece,
      picture: { width, height: above + height + below, shapes: [placed(piece.picture, 0, above)] },
    };
  });
}

function figurePiece(picture: Picture, label: string, width: number): Piece {
  const scale = Math.min(1, width / picture.width);
  const shapes = [placed(tagged(picture, "Figure", label), 0, 0, scale)];
  return { picture: { width, height: picture.height * scale + 3, shapes } };
}

function blockPieces(
  setter: Typesetter,
  block: Block,
  setting: Setting,
  { plainest = -Infinity }: Density,
): Piece[] {
  const { width, size } = setting;
  const style = { width, size, leading: leadingOf(setting) };
  switch (block.block) {
    case "prose":
      return padded(prosePieces(setter, block.text, style), size * 0.2);
    case "legend":
      return padded(legendPieces(setter, block, style), size * 0.1);
    case "figure":
      return [figurePiece(block.picture, block.label, width)];
    case "table":
      return tableStrips({ ...setter, width }, block).map(({ picture }) => ({ picture }));
    case "summary":
      return summaryColumns(setter, block).pieces;
    default:
      return stepPieces(setter, [block], setting, ({ worth = 0 }: OutlineStep) => worth > plainest);
  }
}

function chapterPieces(setter: Typesetter, chapter: OutlineChapter, density: Density): Piece[] {
  const setting = { ...density, width: columnWidth(setter), scale: 1 };
  const [opening = [], ...rest] = chapter.blocks.map((block) => blockPieces(setter, block, setting, density));
  const leadsIn = chapter.blocks[0]?.block === "prose" && rest.length > 0 && opening.length <= SHORT_LEAD;
  const pieces = [
    titlePiece(setter, chapter, setting),
    ...opening.map((piece) => (leadsIn ? { ...piece, keep: true } : piece)),
    ...rest.flat(),
  ];
  return chapter.layout === "page" ? pieces.map((piece) => ({ ...piece, together: chapter })) : pieces;
}

/** Whether each chapter that should be on one page is. */
function keepsTogether({ chapters }: Outline, { found }: Paged): boolean {
  return chapters
    .filter(({ layout }) => layout === "page")
    .every(({ id, blocks }) =>
      allBlocks(blocks).every((block) => block.block !== "step" || found.get(block.number) === found.get(id)),
    );
}

/**
 * The largest type that takes no more sheets of paper, printed on both sides, than the smallest would. Pictures go only
 * to keep a procedure on one page or, with `oneSheet`, to need no second sheet.
 */
export function sheetPages(
  setter: Typesetter,
  outline: Outline,
  head: readonly Matter[],
  oneSheet: boolean,
): Paged {
  const made = new Map<Density, Paged>();
  const pagedAt = (density: Density): Paged =>
    remembered(made, density, () => {
      const pieces = outline.chapters.flatMap((chapter) => chapterPieces(setter, chapter, density));
      return paginate([...head, { pieces, above: 2 }], { width: setter.width, height: setter.height });
    });
  const sheets = (density: Density): number => Math.ceil(pagedAt(density).pages.length / 2);
  const whole = (density: Density): boolean => keepsTogether(outline, pagedAt(density));

  const least = ALL.slice(ALL.indexOf(DENSEST)).find(whole);
  if (!least) return pagedAt(DENSEST);
  const fewest = oneSheet && sheets(least) > 1 && sheets(BARE) === 1 && whole(BARE) ? 1 : sheets(least);
  const fits = (density: Density): boolean => whole(density) && sheets(density) <= fewest;
  return pagedAt(ALL.find(fits) ?? least);
}
