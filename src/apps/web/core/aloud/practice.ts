import type { Chapter, Script } from "../../../../cards/script/types.js";
import { words } from "../../../../games/werewolf/protocols/pocket-and-quick/plan.js";

type Prose = Extract<Chapter, { chapter: "text" }>;

const TITLE = words("practice.title").key;

/** The booklet's part on practising before the first game, if it has one. */
export const practiceOf = ({ chapters }: Script): Prose | undefined =>
  chapters.find((one): one is Prose => one.chapter === "text" && one.title.key === TITLE);
