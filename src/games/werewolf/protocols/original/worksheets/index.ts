/** The classroom worksheets: each of the paper's building blocks as a small game of its own. */
import { InputError } from "../../../../../base/errors.js";
import { andTable } from "./and-table.js";
import { copyLesson, gateLesson, multiAndLesson } from "./gates.js";
import { type Lesson, type Worksheet, worksheet } from "./lesson.js";
import { actLesson, judgeLesson, shareLesson } from "./subprotocols.js";
import type { Topic } from "./topics.js";

interface Kind {
  lesson(size: number): Lesson;
  /** The usual size, then the smallest and the largest. */
  sizes: [number, number, number];
}

const KINDS: Record<Topic, Kind> = {
  and: { lesson: andLesson, sizes: [2, 2, 2] },
  xor: { lesson: () => gateLesson("xor"), sizes: [2, 2, 2] },
  or: { lesson: () => gateLesson("or"), sizes: [2, 2, 2] },
  copy: { lesson: copyLesson, sizes: [2, 1, 10] },
  "multi-and": { lesson: multiAndLesson, sizes: [5, 3, 10] },
  share: { lesson: shareLesson, sizes: [3, 2, 10] },
  act: { lesson: actLesson, sizes: [3, 2, 10] },
  judge: { lesson: judgeLesson, sizes: [3, 2, 10] },
};

function andLesson(): Lesson {
  const lesson = gateLesson("and");
  return { ...lesson, chapters: [andTable(worksheet(lesson).script)] };
}

/** `size` is the number of players, or for "copy" the number of copies. */
export function compileWorksheet(topic: Topic, size?: number): Worksheet {
  const { lesson, sizes } = KINDS[topic];
  const [usual, least, most] = sizes;
  if (size !== undefined && !(Number.isInteger(size) && size >= least && size <= most)) {
    const allowed = least === most ? `exactly ${least}` : `${least} to ${most}`;
    const what = topic === "copy" ? "copies" : "players";
    throw new InputError(`the ${topic} worksheet is for ${allowed} ${what}, not ${size}`);
  }
  return worksheet(lesson(size ?? usual));
}
