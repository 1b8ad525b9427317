/** reference.pdf: the roles and the cards on a slip for each player. All slips are alike, so reading one shows nothing. */
import { repeated, span } from "../../base/lists.js";
import { faceKey } from "../../cards/script/faces.js";
import type { Chapter } from "../../cards/script/types.js";
import { MM } from "../pdf/page.js";
import { setText } from "../pdf/text.js";
import { type Picture, placed } from "../picture.js";
import type { SheetContext } from "./context.js";
import { type Block, columns, heading, prose, rows } from "./flow.js";
import { cutOuts, layGrid } from "./grid.js";

const ROLES_TITLE = "werewolf.roles.title";
const PAD = 6 * MM;
const CARD = 14;

type Legend = Extract<Chapter, { chapter: "legend" }>;

/** A few cards stand beside their words, and more of them above. */
function legendEntry(
  context: SheetContext,
  { cards, say }: Legend["cards"][number],
  size: number,
  width: number,
): Block[] {
  const faces = new Map(cards.map(context.faceOf).map((face) => [faceKey(face), face]));
  const lines = rows(
    [...faces.values()].map((face) => context.thumbnail(face, CARD)),
    width,
    1.5,
  );
  const [beside] = lines;
  if (!beside || faces.size > 2) {
    const words = prose(context, context.worded(say), size, width).map((line) => ({ ...line, above: 0.5 }));
    return [...lines.map((line, i) => ({ ...line, above: i ? 1.5 : 6, keep: true })), ...words];
  }
  const indent = 2 * CARD + 6;
  const words = setText(context.fonts, context.worded(say), { width: width - indent, size });
  const height = Math.max(beside.height, words.height);
  return [
    {
      width,
      height,
      shapes: [placed(beside, 0, 0), placed(words, indent, (height - words.height) / 2)],
      above: 3,
    },
  ];
}

function content(context: SheetContext, size: number, width: number): Block[] {
  return context.script.chapters.flatMap((chapter) => {
    const title = (): Block[] =>
      "title" in chapter ? [heading(context, context.worded(chapter.title), size * 1.25, width)] : [];
    if (chapter.chapter === "legend") {
      return [...title(), ...chapter.cards.flatMap((entry) => legendEntry(context, entry, size, width))];
    }
    if (chapter.chapter !== "text" || chapter.title.key !== ROLES_TITLE) return [];
    return [
      ...title(),
      ...chapter.body.flatMap((words) => prose(context, context.worded(words), size, width)),
    ];
  });
}

/** One player's reference in two columns, on as many slips as it takes. */
function slips(context: SheetContext, perSheet: number, size: number): Picture[] {
  const slip = { width: context.paper.width - 20 * MM, height: (context.paper.height - 26 * MM) / perSheet };
  const width = (slip.width - 3 * PAD) / 2;
  const filled = columns(content(context, size, width), width, slip.height - 2 * PAD);
  return span(0, Math.ceil(filled.length / 2) - 1).map((index) => ({
    ...slip,
    shapes: filled
      .slice(2 * index, 2 * index + 2)
      .map((column, i) => placed(column, PAD + i * (width + PAD), PAD)),
  }));
}

/** Slips to a sheet and type size, in order of preference. */
const FORMATS = [
  [2, 10],
  [2, 9],
  [2, 8],
  [1, 11],
  [1, 9.5],
  [1, 8],
] as const;

/** No pages for a game without roles. */
export function referencePages(context: SheetContext): Picture[] {
  const { script, paper } = context;
  if (!script.chapters.some((chapter) => chapter.chapter === "text" && chapter.title.key === ROLES_TITLE))
    return [];
  let set: Picture[] = [];
  for (const [perSheet, size] of FORMATS) {
    set = slips(context, perSheet, size);
    if (set.length === 1) break;
  }
  return set[0] ? cutOuts(paper, layGrid(paper, set[0]), repeated(set, script.seats).flat()) : [];
}
