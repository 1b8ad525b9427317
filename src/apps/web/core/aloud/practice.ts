import type { Chapter, Script } from "../../../../cards/script/types.js";

type Prose = Extract<Chapter, { chapter: "text" }>;

const isPractice = (chapter: Chapter): chapter is Prose =>
  chapter.chapter === "text" && chapter.title.key.endsWith(".practice.title");

/** The booklet's part on practising before the first game, if it has one. */
export const practiceOf = ({ chapters }: Script): Prose | undefined => chapters.find(isPractice);

/** How many of the flow's first procedures the booklet puts before the practice. */
export function proceduresBeforePractice({ chapters, flow }: Script): number {
  const before = chapters.slice(0, chapters.findIndex(isPractice));
  return flow.first.filter((name) => before.some((one) => "procedure" in one && one.procedure === name))
    .length;
}
