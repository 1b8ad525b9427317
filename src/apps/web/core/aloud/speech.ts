/** What the voice does in a turn, as a list of cues. It has no DOM, so both the page and the tests can use it. */
import { TIME_MODEL } from "../../../../cards/cost/time-model.js";
import type { Rich } from "../../../../print/rich.js";
import type { Reading, ReadStep } from "./reading.js";

/** "learning" explains each step the first time and allows longer. With "tap" the page never goes on by itself. */
export const PACES = ["learning", "practised", "tap"] as const;
export type Pace = (typeof PACES)[number];

export type Cue =
  | { cue: "say"; text: string }
  /** If the last cue is a wait, the page then goes on. */
  | { cue: "wait"; seconds: number };

const paragraphs = (text: Rich = []): string[] =>
  text.map(({ spans }) => spans.map((span) => span.text).join(""));

const spoken = (lines: readonly string[]): Cue[] =>
  lines.filter(Boolean).map((text) => ({ cue: "say", text }));

function stepWords(
  { intro, terms, context, address, line, led, text }: ReadStep,
  explain: boolean,
): string[] {
  const said = explain ? [...((led && line) || []), ...text] : (line ?? text);
  return [
    ...paragraphs(explain ? [...(intro ?? []), ...terms] : []),
    ...context,
    address,
    ...paragraphs(said),
  ];
}

/** `asked` is true when the table has asked to hear the turn, and so has done talking. */
export function cuesOf(
  { about, news, aside, talk, timeUp, step, question }: Reading,
  pace: Pace,
  asked = false,
): Cue[] {
  if (question?.kind === "begin") return [];
  if (question?.kind === "practice") return spoken([...paragraphs(about), question.text]);
  const factor = pace === "practised" ? 1 : TIME_MODEL.unpractised;
  const due = step?.done ? undefined : step;
  const explain = pace !== "practised" && due?.fresh === true;
  const told = [...news, ...paragraphs(pace !== "practised" && step?.led ? aside : [])];
  // A step's line may be the count-down to the vote.
  if (talk && !asked) return spoken([...told, ...paragraphs(explain ? due?.intro : []), talk]);
  const words = due ? stepWords(due, explain) : [];
  const cues = spoken([...told, ...words]);
  // A step's line may be its question, but what it asks of a pile is only the story.
  const isAsked = question?.kind !== "shown" && /[?？]$/.test(words.at(-1) ?? "");
  if (question) return isAsked ? cues : [...cues, ...spoken([question.text])];
  // A step that is new gets as long as a look, at least.
  const least = explain ? TIME_MODEL.peek : TIME_MODEL.step;
  const seconds = factor * Math.max(least, due?.seconds ?? 0);
  const pause = factor * TIME_MODEL.step;
  const timed = due?.secret;
  if (timed) cues.push({ cue: "wait", seconds: seconds - pause }, ...spoken([timeUp]));
  return pace === "tap" ? cues : [...cues, { cue: "wait", seconds: timed ? pause : seconds }];
}
