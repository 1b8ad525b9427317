/** A booklet with its words and pictures, but no layout. The PDF, the Markdown and the web page all show this. */
import type { Picture } from "../picture.js";
import type { Rich } from "../rich.js";

/** Strings are plain text. A span's `link` is the id of a chapter or the number of a step. */
export interface Outline {
  title: string;
  author?: string;
  /** Who it is for, such as "8 players". */
  subtitle: string;
  /** The heading of the list of chapters; undefined for a booklet too short to need one. */
  contents?: string;
  chapters: OutlineChapter[];
}

export interface OutlineChapter {
  id: string;
  number: number;
  title: string;
  /** Its steps are set small, each led by its `brief`; see the script's chapter. */
  layout?: "page" | "compact";
  blocks: Block[];
}

export interface OutlineStep {
  block: "step";
  /** Such as "N4". */
  number: string;
  who: string;
  /** In a chapter with a layout: the one line to read aloud. `text` is then the detail, and does not repeat it. */
  brief?: Rich;
  text: Rich;
  why?: Rich;
  picture?: Picture;
  /** The picture in words, for those who cannot see it. */
  description?: string;
  /** How much the picture adds to the words. A full page drops those of least worth. */
  worth?: number;
}

export interface SummaryLine {
  /** A step's number; none for a heading or a condition. */
  number?: string;
  heading?: boolean;
  /** How many conditions and loops it is inside. */
  depth: number;
  text: Rich;
}

export type Block =
  | OutlineStep
  | { block: "prose"; text: Rich }
  | { block: "heading"; title: string }
  /** Where to go next. */
  | { block: "signpost"; text: Rich }
  /** Steps that are done only sometimes, or repeatedly: `lead` says when, and `tail` sends the reader back. With `runIn`, the lead names no step, and opens the words of the only one. */
  | { block: "branch"; lead: Rich; body: Block[]; tail?: Rich; runIn?: boolean }
  | { block: "figure"; part: number; picture: Picture; label: string }
  /** Small pictures, each with its words. */
  | { block: "legend"; entries: { picture: Picture; label: string; text: Rich }[] }
  | { block: "table"; head: Rich[]; rows: Rich[][] }
  | { block: "summary"; parts: { title: string; lines: SummaryLine[] }[] };

export const chapterId = (number: number): string => `part-${number}`;

/** Every block under `blocks`, in reading order. */
export function allBlocks(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block) => [block, ...(block.block === "branch" ? allBlocks(block.body) : [])]);
}

/** Every step by its number. */
export function outlineSteps({ chapters }: Outline): Map<string, OutlineStep> {
  const blocks = allBlocks(chapters.flatMap((chapter) => chapter.blocks));
  return new Map(blocks.flatMap((block) => (block.block === "step" ? [[block.number, block]] : [])));
}
