import { span } from "../../../base/lists.js";
import { say } from "../../../cards/script/build.js";
import type { Node, Value } from "../../../cards/script/types.js";
import type { Book, StepText } from "./book.js";
import { type Prompt, SEAT_FACTS, Walk } from "./walk.js";

export interface Seat {
  seat: number;
  label: string;
  alive: boolean;
}

export type Question =
  | { text: string; answer: "yes-no" }
  /** One seat or 0; or a list of seats. */
  | { text: string; answer: "one" | "many"; seats: Seat[] };

/** Where a real game stands. */
export interface Reading {
  /** How many of the answers were used: a saved game may not fit a newer booklet to its end. */
  used: number;
  phase: string;
  /** The step to read, or the last one read. */
  step?: StepText;
  question?: Question;
  over: boolean;
  /** The step that sent the reader here, and the loops that the step is in. */
  laps: string[];
  seats: Seat[];
}

/** The variables by which a loop names the player that its steps are about. */
const SUBJECTS = ["dead", "fallen", "judged", "seat"];

function seatsOf(book: Book, { facts }: Walk): Seat[] {
  const alive = facts.get("alive");
  return span(1, book.game.script.seats).map((seat) => ({
    seat,
    label: book.seat(seat),
    alive: typeof alive !== "object" || alive.includes(seat),
  }));
}

function fits(prompt: Prompt, answer: unknown, seats: number): answer is Value {
  const upTo = (most: number, value: unknown): boolean => span(0, most).includes(value as number);
  if (prompt.prompt === "over") return false;
  if (prompt.prompt !== "seats") return upTo(1, answer);
  if (SEAT_FACTS[prompt.fact] === "one") return upTo(seats, answer);
  return Array.isArray(answer) && answer.every((seat) => seat && upTo(seats, seat));
}

function questionOf(book: Book, prompt: Prompt, seats: Seat[]): Question | undefined {
  const { plain } = book.drawingKit;
  if (prompt.prompt === "step" || prompt.prompt === "over") return undefined;
  if (prompt.prompt === "seats") {
    const text = plain(say(`web.aloud.ask.${prompt.fact}`));
    return { text, answer: SEAT_FACTS[prompt.fact], seats: seats.filter(({ alive }) => alive) };
  }
  const words = prompt.prompt === "dies" ? book.seat(prompt.seat) : prompt.say;
  return { text: plain(say(`web.aloud.ask.${prompt.prompt}`, { words })), answer: "yes-no" };
}

function lapsOf(book: Book, { laps, facts }: Walk): string[] {
  return laps.flatMap(({ node, lap, laps: total = 0 }) => {
    const name = node.node === "each" ? node.each : "dead";
    const seat = SUBJECTS.includes(name) ? facts.get(name) : undefined;
    const who = typeof seat === "number" ? book.seat(seat) : "";
    if (node.node === "while" && !who) return [];
    return book.drawingKit.plain(say(`web.aloud.${node.node}`, { words: node.say, lap, total, who }));
  });
}

/** A routine speaks of "the helper who sent you here" and of what that step asked for, long after it was read. */
function senderOf(book: Book, { calls }: Walk): string[] {
  const [first, last] = [calls[0], calls.at(-1)];
  if (!first || !last) return [];
  const [{ who }, { number }] = [book.step(first), book.step(last)];
  return [book.drawingKit.plain(say("web.aloud.sender", { number, who, words: last.say ?? "" }))];
}

/** The answers so far are the whole state of a game, so going back is dropping the last of them. */
export function readingAfter(book: Book, answers: readonly unknown[]): Reading {
  const walk = new Walk(book.game.script);
  const prompts = walk.prompts();
  let [prompt, used] = [prompts.next().value as Prompt, 0];
  let last: Node | undefined;
  for (;;) {
    if (prompt.prompt === "step") last = prompt.node;
    const answer = answers[used];
    if (!fits(prompt, answer, book.game.script.seats)) break;
    prompt = prompts.next(answer).value as Prompt;
    used++;
  }
  const seats = seatsOf(book, walk);
  return {
    used,
    phase: book.phase(walk.procedure, walk.round),
    step: last && book.step(last),
    question: questionOf(book, prompt, seats),
    over: prompt.prompt === "over",
    laps: prompt.prompt === "over" ? [] : [...senderOf(book, walk), ...lapsOf(book, walk)],
    seats,
  };
}
