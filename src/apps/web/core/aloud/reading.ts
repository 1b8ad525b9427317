/** A turn in words: what the screen shows, and what the voice says. */
import { remembered, span } from "../../../../base/lists.js";
import { survey } from "../../../../cards/cost/survey.js";
import { reach } from "../../../../cards/cost/walk/reach.js";
import { say } from "../../../../cards/script/build.js";
import { landmarksOf } from "../../../../cards/script/landmarks.js";
import { allOps } from "../../../../cards/script/steps.js";
import type { Say, SayArg, Script } from "../../../../cards/script/types.js";
import { NEWS } from "../../../../games/werewolf/protocols/common/contract.js";
import { roleName } from "../../../../games/werewolf/protocols/common/role-words.js";
import { parseRich, type Rich } from "../../../../print/rich.js";
import type { Book, StepText } from "../book.js";
import { opsUnder } from "./fates.js";
import { newsWords } from "./news.js";
import { practiceOf } from "./practice.js";
import type { Call, Lap } from "./prompts.js";
import { type Question, questionOf } from "./questions.js";
import { termWords } from "./terms.js";
import { fits, type ReaderStop, turns, type Visit } from "./turns.js";
import type { Village } from "./village.js";

export interface Seat {
  label: string;
  alive: boolean;
  /** Its role, once shown, its second number, or that it has lost its vote. */
  note?: string;
}

export interface ReadStep extends StepText {
  /** Why the table is at this step: the step that sent it here, and the loops that it is in. */
  context: string[];
  /** How the voice calls on whoever is to act. Empty for everyone, and for whoever has just acted. */
  address: string;
  /** It is the first time, at this table. */
  fresh: boolean;
  /** It has been done, and is shown only for the question that follows it. */
  done: boolean;
  /** What the time model allows a practised group. */
  seconds: number;
  /** Explains the terms that no step has needed before. */
  terms: Rich;
  /** It is a secret choice, in which whoever finishes first or last would stand out. */
  secret: boolean;
}

export interface Recap {
  /** Each night and day. It lasted from the answer at position `from` to the one at `to`. */
  parts: { title: string; news: string; from: number; to: number }[];
  estimate: string;
}

/** Where a real game stands. */
export interface Reading {
  /** How many of the answers were used: a saved game may not fit a newer booklet to its end. */
  used: number;
  phase: string;
  daylight: boolean;
  /** Before a game: which kit it needs, or how to practise. */
  about?: Rich;
  news: string[];
  /** What ends the wait for a secret choice. */
  timeUp: string;
  /** What the booklet says of the first death. */
  aside?: Rich;
  /** The call to talk, which goes before a day's first question. */
  talk?: string;
  step?: ReadStep;
  question?: Question;
  seats: Seat[];
  recap?: Recap;
}

const words = (book: Book, key: string, args?: Record<string, SayArg>): string =>
  book.drawingKit.plain(say(`web.aloud.${key}`, args));

/** A list that is written out or counted holds numbers, which need not be seats. */
function isCount(part: unknown): boolean {
  if (typeof part !== "object" || part === null) return false;
  return ("fn" in part && (part.fn === "range" || part.fn === "list")) || Object.values(part).some(isCount);
}

function lapOf(book: Book, { node, lap, laps = 0, value = 0 }: Lap): string[] {
  const numbered = isCount(node.in);
  const who = numbered || !value || value > book.game.script.seats ? "" : book.seat(value);
  return [words(book, who ? "each.player" : "each", { words: node.say, lap, total: laps, who })];
}

const routines = new WeakMap<Script, Map<string, boolean>>();

/** A routine only handles cards, and leaves it to the step that calls it to say what for. */
function isRoutine(script: Script, { procedure }: Call): boolean {
  const known = routines.get(script) ?? new Map<string, boolean>();
  routines.set(script, known);
  return remembered(known, procedure, () => {
    const bodies = [...reach(script, procedure).values()].flat();
    return !opsUnder(bodies).some(({ op }) => op === "announce");
  });
}

function whoDoes(book: Book, { node, calls, seats }: Visit): string {
  if (seats.length) return book.drawingKit.plain(seats.map(book.seat, book));
  // In a part that other steps call, the helper's job stays with whoever had it.
  return book.step((node.by === "helper" && calls[0]) || node).who;
}

function stepOf(book: Book, visit: Visit, { before, village, done = false }: ReaderStop): ReadStep {
  const { script } = book.game;
  const { node, laps, calls, fresh, terms } = visit;
  const call = calls.findLast((one) => one.say && isRoutine(script, one));
  const who = whoDoes(book, visit);
  const plain = node.by === "all" || node.by === "living" || (before && whoDoes(book, before) === who);
  return {
    ...book.step(node),
    who,
    address: plain ? "" : who,
    context: [
      ...(call?.say ? [book.drawingKit.plain(call.say)] : []),
      ...laps.flatMap((lap) => lapOf(book, lap)),
    ],
    fresh,
    done,
    seconds: survey(script).stepSeconds.get(node) ?? 0,
    terms: richWords(
      book,
      terms.map((term) => termWords(book, village, term)),
    ),
    secret: allOps(node.ops).some(({ op }) => op === "choose" || op === "pick"),
  };
}

const richWords = ({ drawingKit }: Book, words: readonly Say[]): Rich =>
  words.flatMap((one) => parseRich(drawingKit.wording.text(one)));

const nightSeconds = (script: Script): number =>
  survey(script).procedures.get(landmarksOf(script).secretPhase ?? "")?.seconds ?? 0;

/** The prose before a game: the practice, or which kit the steps are for. */
function aboutGame(book: Book, { question }: ReaderStop): Rich {
  const { script } = book.game;
  const { title, protocol, deck } = script;
  if (question?.prompt.prompt === "practice") return richWords(book, practiceOf(script)?.body ?? []);
  return richWords(book, [
    say(`web.aloud.about.${deck}`, { title, protocol, seconds: nightSeconds(script) }),
  ]);
}

function seatsOf(book: Book, { alive, roles, voteless, numbers }: Village): Seat[] {
  const noteOf = (seat: number): string | undefined => {
    const role = roles.get(seat);
    if (role) return book.drawingKit.plain(roleName(role));
    const number = numbers[seat - 1];
    if (number && number !== seat) return words(book, "goesBy", { number });
    return voteless.has(seat) ? words(book, "voteless") : undefined;
  };
  return span(1, book.game.script.seats).map((seat) => ({
    label: book.seat(seat),
    alive: alive.includes(seat),
    note: noteOf(seat),
  }));
}

/** `past` has the turn of each answer. */
function recapOf(book: Book, { history, village }: ReaderStop, past: readonly ReaderStop[]): Recap {
  const { script, wording } = book.drawingKit;
  const start = past.findLastIndex(({ procedure }) => !procedure);
  const parts: Recap["parts"] = [];
  for (const [at, { procedure, round }] of past.entries()) {
    if (at <= start || !script.flow.repeat.includes(procedure)) continue;
    const [title, last] = [book.phase(procedure, round), parts.at(-1)];
    const news = history.filter(
      (one) => one.procedure === procedure && one.round === round && one.what !== NEWS.winner,
    );
    if (last?.title === title) last.to = at;
    else parts.push({ title, news: wording.sentences(newsWords(book, village, news)), from: at - 1, to: at });
  }
  return { parts, estimate: words(book, "recap.estimate", { seconds: nightSeconds(script) }) };
}

/** The answers so far are the whole state of a table, so going back is dropping the last of them. */
export function readingAfter(book: Book, newVillage: () => Village, answers: readonly unknown[]): Reading {
  const { script } = book.game;
  const game = turns(script, newVillage);
  const past: ReaderStop[] = [];
  let turn: ReaderStop = game.next().value;
  for (let answer = answers[0]; fits(turn, answer); answer = answers[past.length]) {
    past.push(turn);
    turn = game.next(answer).value;
  }
  const { procedure, round, news, told, visit, talk, village, question } = turn;
  const isPractice = question?.prompt.prompt === "practice";
  const isPick = allOps(visit?.node.ops ?? []).some(({ op }) => op === "pick");
  const isOver = question?.prompt.prompt === "over";
  return {
    used: past.length,
    phase: procedure ? book.phase(procedure, round) : words(book, "ready"),
    daylight: procedure === landmarksOf(script).openPhase,
    about: procedure && !isPractice ? undefined : aboutGame(book, turn),
    timeUp: words(book, isPick ? "timeUp.one" : "timeUp"),
    news: newsWords(book, village, news),
    aside: told?.fresh ? book.step(told.node).text : undefined,
    talk: talk ? words(book, "talk") : undefined,
    step: visit && stepOf(book, visit, turn),
    question: questionOf(book, turn),
    seats: seatsOf(book, village),
    recap: isOver ? recapOf(book, turn, past) : undefined,
  };
}
