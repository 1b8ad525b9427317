/** A turn in words: what the screen shows, and what the voice says. */
import { remembered, span } from "../../../../base/lists.js";
import { survey } from "../../../../cards/cost/survey.js";
import { reach } from "../../../../cards/cost/walk/reach.js";
import { say } from "../../../../cards/script/build.js";
import { allOps } from "../../../../cards/script/steps.js";
import type { SayArg, Script, Step } from "../../../../cards/script/types.js";
import { NEWS } from "../../../../games/werewolf/protocols/common/contract.js";
import { parseRich, type Rich } from "../../../../print/rich.js";
import { spokenDuration } from "../../../../print/wording/cost-text.js";
import type { Book, StepText } from "../book.js";
import { opsUnder } from "./fates.js";
import type { Call, Lap } from "./prompts.js";
import { type Question, questionOf, winnerWords } from "./questions.js";
import { fits, type Turn, turns, type Visit } from "./turns.js";
import type { Village } from "./village.js";

export interface Seat {
  label: string;
  alive: boolean;
  /** Its role, once shown, or that it has lost its vote. */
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
  /** It is done to a count from 1 to this. */
  count?: number;
  /** It is a secret choice, in which whoever finishes first or last would stand out. */
  secret: boolean;
}

/** Where a real game stands. */
export interface Reading {
  /** How many of the answers were used: a saved game may not fit a newer booklet to its end. */
  used: number;
  phase: string;
  /** Before a game: which kit it needs. */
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
}

const words = (book: Book, key: string, args?: Record<string, SayArg>): string =>
  book.drawingKit.plain(say(`web.aloud.${key}`, args));

function newsOf(book: Book, { news, village }: Turn): string[] {
  const told = (what: string): number[] => news.flatMap((one) => (one.what === what ? one.value : []));
  const [out] = told(NEWS.vote);
  const dies = Boolean(out) && told(NEWS.death).includes(out as number);
  const about = (what: string): string[] => {
    const seats = told(what).filter((seat) => !(dies && what === NEWS.death && seat === out));
    const who = seats.filter(Boolean).map(book.seat, book);
    return seats.length ? [words(book, `news.${what}`, { who, dies })] : [];
  };
  const winners = told(NEWS.winner).map((number) => `${winnerWords(book, village, number)}.`);
  return [...[NEWS.vote, NEWS.spared, NEWS.death].flatMap(about), ...winners];
}

/** A list that is written out or counted holds numbers, which need not be seats. */
function isCount(part: unknown): boolean {
  if (typeof part !== "object" || part === null) return false;
  return ("fn" in part && (part.fn === "range" || part.fn === "list")) || Object.values(part).some(isCount);
}

function lapOf(book: Book, { node, lap, laps = 0, value = 0 }: Lap): string[] {
  const numbered = isCount(node.in);
  const who = numbered || !value || value > book.game.script.seats ? "" : book.seat(value);
  return [words(book, "each", { words: node.say, lap, total: laps, who })];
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

function countOf({ say: { args }, ops }: Step): number | undefined {
  const blind = allOps(ops).some((op) => op.op === "choose" && op.blind);
  return blind && typeof args?.count === "number" ? args.count : undefined;
}

function whoDoes(book: Book, { node, calls, seats }: Visit): string {
  if (seats.length) return book.drawingKit.plain(seats.map(book.seat, book));
  // In a part that other steps call, the helper's job stays with whoever had it.
  return book.step((node.by === "helper" && calls[0]) || node).who;
}

function stepOf(book: Book, visit: Visit, { before, done = false }: Turn): ReadStep {
  const { script } = book.game;
  const { node, laps, calls, fresh } = visit;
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
    count: countOf(node),
    secret: allOps(node.ops).some(({ op }) => op === "choose"),
  };
}

function aboutGame({ game: { script }, drawingKit }: Book): Rich {
  const { title, protocol, deck } = script;
  const night = spokenDuration(survey(script).procedures.get("night")?.seconds ?? 0);
  return parseRich(
    drawingKit.wording.text(say("web.aloud.about", { title, protocol, printed: deck === "printed", night })),
  );
}

function seatsOf(book: Book, { alive, roles, voteless }: Village): Seat[] {
  return span(1, book.game.script.seats).map((seat) => ({
    label: book.seat(seat),
    alive: alive.includes(seat),
    note: roles.get(seat)?.name ?? (voteless.has(seat) ? words(book, "voteless") : undefined),
  }));
}

/** The answers so far are the whole state of a table, so going back is dropping the last of them. */
export function readingAfter(book: Book, newVillage: () => Village, answers: readonly unknown[]): Reading {
  const game = turns(book.game.script, newVillage);
  let turn: Turn = game.next().value;
  let used = 0;
  for (let answer = answers[0]; fits(turn, answer); answer = answers[used]) {
    turn = game.next(answer).value;
    used++;
  }
  const { procedure, round, told, visit, talk, village } = turn;
  return {
    used,
    phase: procedure ? book.phase(procedure, round) : words(book, "ready"),
    about: procedure ? undefined : aboutGame(book),
    timeUp: words(book, "timeUp"),
    news: newsOf(book, turn),
    aside: told?.fresh ? book.step(told.node).text : undefined,
    talk: talk ? words(book, "talk") : undefined,
    step: visit && stepOf(book, visit, turn),
    question: questionOf(book, turn),
    seats: seatsOf(book, village),
  };
}
