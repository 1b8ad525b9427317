import type { Landmarks, Script, Step } from "./types.js";

/** The first release's scripts state no landmarks, and gave their procedures these names. */
const FIRST_RELEASE: Landmarks = {
  secretPhase: "night",
  openPhase: "day",
  elimination: "deaths",
  ending: "ending",
  reset: "reset",
};

/** The script's landmarks, less any that names a procedure which it does not have. */
export function landmarksOf({ landmarks = FIRST_RELEASE, procedures }: Script): Landmarks {
  return Object.fromEntries(Object.entries(landmarks).filter(([, name]) => Object.hasOwn(procedures, name)));
}

/** Whether the booklet gives each step a line that one player reads to the table. */
export const isReadAloud = ({ chapters }: Script): boolean =>
  chapters.some((chapter) => chapter.chapter === "procedure" && chapter.layout !== undefined);

/** The step that a host has done beforehand, if there is one. */
export function preDealtStep({ flow, procedures }: Script): Step | undefined {
  const [first] = procedures[flow.first[0] ?? ""]?.body ?? [];
  return first?.node === "step" && first.preDealt ? first : undefined;
}

export const isPreDealt = (script: Script): boolean => preDealtStep(script) !== undefined;
