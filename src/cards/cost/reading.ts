/** How much of a procedure there is to read, counted on the page whichever way a game goes. */
import { sum } from "../../base/lists.js";
import { landmarksOf } from "../script/landmarks.js";
import { allNodes } from "../script/steps.js";
import type { Node, Say, Script } from "../script/types.js";
import { reach } from "./walk/reach.js";

/** The words in a text, and in its line to read aloud if that is printed too. Null when its wording is not known. */
export type CountWords = (say: Say, withBrief: boolean) => number | null;

const isNumbered = ({ node }: Node): boolean => node === "step" || node === "call";

/** The numbered steps of a procedure and of those that it calls, and the words of these steps and their conditions. */
export function reading(
  script: Script,
  name: string,
  countWords?: CountWords,
): { steps: number; words: number | null } {
  // These may be called from any procedure, but are no part of it.
  const { elimination, ending } = landmarksOf(script);
  const aside = [elimination, ending].filter((other) => other !== undefined);
  const bodies = reach(script, name, new Map(aside.map((other) => [other, []])));
  const laidOut = script.chapters.flatMap((chapter) =>
    chapter.chapter === "procedure" && chapter.layout ? chapter.procedure : [],
  );
  const counts = [...bodies].flatMap(([procedure, body]) =>
    allNodes(body).map((node) => {
      if (node.node === "note" || node.node === "heading" || !node.say) return 0;
      return countWords?.(node.say, isNumbered(node) && laidOut.includes(procedure)) ?? null;
    }),
  );
  return {
    steps: allNodes([...bodies.values()].flat()).filter(isNumbered).length,
    words: counts.every((count) => count !== null) ? sum(counts) : null,
  };
}
