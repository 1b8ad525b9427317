/** How much there is to read, counted on the page whichever way a game goes. */
import { sum } from "../../base/lists.js";
import { landmarksOf } from "../script/landmarks.js";
import { allNodes } from "../script/steps.js";
import type { Chapter, Node, Say, SayArg, Script } from "../script/types.js";
import { reach } from "./walk/reach.js";

/** The words in a text, and in its line to read aloud if that is printed too. Null when its wording is not known. */
export type CountWords = (say: Say, withBrief: boolean) => number | null;

const isNumbered = ({ node }: Node): boolean => node === "step" || node === "call";

/** The sum, or null if any count is unknown. */
export const total = (counts: readonly (number | null)[]): number | null =>
  counts.every((count) => count !== null) ? sum(counts) : null;

export interface Reading {
  steps: number;
  /** The words of the steps and their conditions. */
  words: number | null;
  /** The same without the lines to read aloud, whose time is in each step's own. */
  explanation: number | null;
}

/** The numbered steps of a procedure and of those that it calls, and their words. */
export function reading(script: Script, name: string, countWords?: CountWords): Reading {
  // Deaths and the ending may be called from any procedure, but their words do not count towards it.
  const { elimination, ending } = landmarksOf(script);
  const aside = [elimination, ending].filter((other) => other !== undefined);
  const bodies = reach(script, name, new Map(aside.map((other) => [other, []])));
  const laidOut = script.chapters.flatMap((chapter) =>
    chapter.chapter === "procedure" && chapter.layout ? chapter.procedure : [],
  );
  const wordsOf = (withLines: boolean): number | null =>
    total(
      [...bodies].flatMap(([procedure, body]) =>
        allNodes(body).map((node) => {
          if (node.node === "note" || node.node === "heading" || !node.say) return 0;
          return countWords?.(node.say, withLines && isNumbered(node) && laidOut.includes(procedure)) ?? null;
        }),
      ),
    );
  return {
    steps: allNodes([...bodies.values()].flat()).filter(isNumbered).length,
    words: wordsOf(true),
    explanation: wordsOf(false),
  };
}

const isSay = (words: SayArg): words is Say => typeof words === "object" && "key" in words;

/** What a chapter says besides its steps. The list of needs is read by whoever packs. */
function proseOf({ procedures }: Script, chapter: Chapter): Say[] {
  switch (chapter.chapter) {
    case "text":
      return chapter.lookUp ? [] : chapter.body;
    case "layout":
      return chapter.body ?? [];
    case "legend":
      return [...(chapter.before ?? []), ...chapter.cards.map(({ say }) => say), ...(chapter.after ?? [])];
    case "table":
      return [...chapter.head, ...chapter.rows.flat()].filter(isSay);
    case "procedure":
      return [procedures[chapter.procedure]?.intro].filter((intro) => intro !== undefined);
    default:
      return [];
  }
}

/** The words of the booklet's prose as far as the chapter of `procedure`. */
export function proseBefore(script: Script, procedure: string, countWords: CountWords): number | null {
  const end = script.chapters.findIndex((one) => one.chapter === "procedure" && one.procedure === procedure);
  const prose = script.chapters.slice(0, end < 0 ? undefined : end).flatMap((one) => proseOf(script, one));
  return total(prose.map((words) => countWords(words, false)));
}

/** The words of the longest secret move. Every player reads their own at the same time. */
export function longestMove({ cards }: Script, countWords: CountWords): number | null {
  const counts = Object.values(cards).map(({ move }) => (move ? countWords(move, false) : 0));
  return counts.every((count) => count !== null) ? Math.max(0, ...counts) : null;
}
