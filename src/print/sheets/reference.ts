/**
 * reference.pdf: the roles, their secret moves and the cards, on a slip for each player. All slips are alike, so
 * reading one shows nothing.
 */
import { remembered, repeated, span } from "../../base/lists.js";
import { faceKey } from "../../cards/script/faces.js";
import type { Chapter, Script } from "../../cards/script/types.js";
import { MM, SMALLEST_TYPE } from "../pdf/page.js";
import { setLines, stacked } from "../pdf/text.js";
import { type Picture, placed } from "../picture.js";
import type { SheetContext } from "./context.js";
import { type Block, columns, credit, heading, prose, rows } from "./flow.js";
import { cutOuts, layGrid } from "./grid.js";

const ROLES_TITLE = "werewolf.roles.title";
const PAD = 5 * MM;
const CARD = 15;
/** The most cards that stand beside their words, and the most that are shown at all. */
const [BESIDE, SHOWN] = [2, 12];

interface Entry {
  cards: string[];
  worded: string;
}

const rolesChapter = ({ chapters }: Script): Extract<Chapter, { chapter: "text" }> | undefined =>
  chapters.flatMap((chapter) =>
    chapter.chapter === "text" && chapter.title.key === ROLES_TITLE ? chapter : [],
  )[0];

export const hasMoves = ({ cards }: Script): boolean => Object.values(cards).some(({ move }) => move);

export const hasReference = (script: Script): boolean =>
  hasMoves(script) || rolesChapter(script) !== undefined;

/** One for each role, however many faces its cards have. */
function moveEntries(context: SheetContext, withRules: boolean): Entry[] {
  const entries = new Map<string, Entry>();
  for (const [kind, { name, rule = "", move }] of Object.entries(context.script.cards)) {
    if (!move) continue;
    const worded = context.say("reference.move", {
      name,
      rule: withRules ? rule : "",
      move,
    });
    remembered(entries, worded, () => ({ cards: [], worded })).cards.push(kind);
  }
  return [...entries.values()];
}

function entryBlocks(context: SheetContext, { cards, worded }: Entry, size: number, width: number): Block[] {
  const faces = [...new Map(cards.map(context.faceOf).map((face) => [faceKey(face), face])).values()];
  const lines = rows(
    faces.slice(0, SHOWN).map((face) => context.thumbnail(face, CARD)),
    width,
    1.5,
  );
  const [beside] = lines;
  if (!beside || faces.length > BESIDE) {
    const words = prose(context, worded, size, width).map((line, i) => ({ ...line, above: i ? 0 : 2 }));
    return [...lines.map((line, i) => ({ ...line, above: i ? 1.5 : 5, keep: true })), ...words];
  }
  const indent = beside.width + 5;
  const all = setLines(context.fonts, worded, { width: width - indent, size });
  // A long text may go on in the next column.
  const words = stacked(all.slice(0, 6));
  const height = Math.max(beside.height, words.height);
  return [
    {
      width,
      height,
      shapes: [placed(beside, 0, 0), placed(words, indent, (height - words.height) / 2)],
      above: 4,
    },
    ...all.slice(6).map((line) => ({ ...line, shapes: [placed(line, indent, 0)] })),
  ];
}

/** The moves alone, each role's rule and move, or these with the booklet's account of the game and its cards. */
type Extent = "moves" | "roles" | "all";

function content(context: SheetContext, { size, extent }: Format, width: number): Block[] {
  const { script } = context;
  const part = (title: string, blocks: Block[]): Block[] =>
    blocks.length ? [{ ...heading(context, title, size * 1.25, width), above: size * 0.8 }, ...blocks] : [];
  const listed = (entries: Entry[]): Block[] =>
    entries.flatMap((entry) => entryBlocks(context, entry, size, width));
  if (extent !== "all")
    return [...listed(moveEntries(context, extent === "roles")), ...credit(context, width)];
  const roles = rolesChapter(script);
  const legends = script.chapters.flatMap((chapter) => {
    if (chapter.chapter !== "legend") return [];
    const others = chapter.cards.filter(({ cards }) => !cards.every((kind) => script.cards[kind]?.move));
    return part(
      context.worded(chapter.title),
      listed(others.map(({ cards, say }) => ({ cards, worded: context.worded(say) }))),
    );
  });
  return [
    ...(roles
      ? part(
          context.worded(roles.title),
          roles.body.flatMap((words) => prose(context, context.worded(words), size, width)),
        )
      : []),
    ...part(context.say("reference.moves"), listed(moveEntries(context, !roles))),
    ...legends,
    ...credit(context, width),
  ];
}

/** One player's reference in two columns, on as many slips as it takes. */
function slips(context: SheetContext, format: Format): Picture[] {
  const { paper } = context;
  const slip = {
    width: paper.width - 20 * MM,
    height: (paper.height - 2 * paper.margin - 2) / format.perSheet,
  };
  const width = (slip.width - 3 * PAD) / 2;
  const filled = columns(content(context, format, width), width, slip.height - 2 * PAD);
  return span(0, Math.ceil(filled.length / 2) - 1).map((index) => ({
    ...slip,
    shapes: filled
      .slice(2 * index, 2 * index + 2)
      .map((column, i) => placed(column, PAD + i * (width + PAD), PAD)),
  }));
}

interface Format {
  perSheet: number;
  size: number;
  extent: Extent;
}

const formats = (extent: Extent, perSheet: number, ...sizes: number[]): Format[] =>
  [...sizes, SMALLEST_TYPE].map((size) => ({ perSheet, size, extent }));

/** In order of preference. The first in which a reference takes one slip is used. */
const FULL_FORMATS = [...formats("all", 2, 10, 9), ...formats("all", 1, 11, 9.5)];

/** Beside a booklet that is one sheet itself, a slip holds only what nobody can ask aloud. */
const SHORT_FORMATS = [
  ...formats("roles", 4, 10, 9),
  ...formats("moves", 4, 10, 9),
  ...formats("roles", 3, 9),
  ...formats("roles", 2, 10, 9),
  ...formats("roles", 1, 11, 9.5),
];

/** No pages for a game without roles. */
export function referencePages(context: SheetContext): Picture[] {
  const { script, paper } = context;
  if (!hasReference(script)) return [];
  let set: Picture[] = [];
  for (const format of script.style === "sheet" ? SHORT_FORMATS : FULL_FORMATS) {
    set = slips(context, format);
    if (set.length === 1) break;
  }
  return set[0] ? cutOuts(paper, layGrid(paper, set[0]), repeated(set, script.seats).flat()) : [];
}
