/** A worksheet is a game of one move: each player answers one question, after a deal if there are roles. */

import { item, span } from "../../../../../base/lists.js";
import { pick, shuffled } from "../../../../../base/random.js";
import type { Outcome } from "../../../../../cards/engine/types.js";
import type { Game } from "../../../../../cards/game.js";
import type {
  Bundle,
  Chapter,
  Node,
  Procedure,
  Say,
  Script,
  Value,
} from "../../../../../cards/script/types.js";
import type { Referee } from "../../../../../cards/verify/types.js";
import { assemble, handlingChapter, procedureChapters } from "../assemble.js";
import { cardKinds, words } from "../cards.js";
import { primitives } from "../primitives.js";
import { withDoers } from "./doers.js";

export interface LessonMove {
  /** For each seat, the role bundle that it is dealt, from 1. Empty in a lesson without roles. */
  deal: number[];
  answers: number[];
}

export type Worksheet = Game<boolean, LessonMove>;

export interface Lesson {
  name: string;
  seats: number;
  bundles: Bundle[];
  body: Node[];
  /** Besides the primitives. */
  procedures?: Record<string, Procedure>;
  chapters?: Chapter[];
  /** The answers open to a seat that holds this role. */
  options(seat: number, role: string): number[];
  /** The plain rule: what is announced, and what each seat reads in private. */
  rule(answers: number[], roles: string[]): { announced: number[]; learned?: number[][] };
}

export function worksheet(lesson: Lesson): Worksheet {
  return { script: lessonScript(lesson), referee: lessonReferee(lesson) };
}

function lessonScript({ name, seats, bundles, body, procedures, chapters = [] }: Lesson): Script {
  const about = (part: string): Say => words(`lesson.${name}.${part}`, { seats });
  const notes = {
    seats,
    roles: bundles.some(({ role }) => role),
    werewolf: ["share", "act", "judge"].includes(name),
  };
  const draft = {
    protocol: name,
    title: about("title"),
    seats,
    cards: cardKinds(seats),
    bundles,
    variables: { alive: span(1, seats) },
    procedures: {
      lesson: { title: words("lesson.steps"), prefix: "L", body },
      ...procedures,
      ...primitives(),
    },
    flow: { first: ["lesson"], repeat: [] },
  };
  const assembled = assemble(draft, (script) => [
    { chapter: "text", title: words("lesson.aim"), body: [about("aim"), words("credit")] },
    { chapter: "needs", title: words("needs.title") },
    {
      chapter: "layout",
      title: words("layout.title"),
      when: "packed",
      body: [words("lesson.layout", notes)],
    },
    handlingChapter(script),
    ...procedureChapters(script.procedures),
    { chapter: "text", title: words("lesson.why"), body: [about("why")] },
    ...chapters,
    { chapter: "text", title: words("lesson.questions"), body: [about("questions")] },
  ]);
  return { ...assembled, procedures: withDoers(assembled.procedures, seats) };
}

function lessonReferee({ seats, bundles, options, rule }: Lesson): Referee<boolean, LessonMove> {
  const packed = bundles.flatMap(({ role }) => role ?? []);
  const everyone = span(1, seats);
  const rolesOf = (deal: number[]): string[] =>
    everyone.map((seat) => packed[(deal[seat - 1] ?? 0) - 1] ?? "");
  const choices = (deal: number[]): number[][] =>
    rolesOf(deal).map((role, index) => options(index + 1, role));
  return {
    start: false,
    key: String,
    next: (done) => (done ? null : "lesson"),
    *moves() {
      for (const deal of deals(packed)) for (const answers of product(choices(deal))) yield { deal, answers };
    },
    sample(_, random) {
      const deal = shuffled(span(1, packed.length), random);
      return { deal, answers: choices(deal).map((open) => pick(open, random)) };
    },
    play(_, { deal, answers }) {
      const roles = rolesOf(deal);
      const { announced, learned = everyone.map(() => []) } = rule(answers, roles);
      return {
        state: true,
        result: JSON.stringify({ announced, learned }),
        told: String(announced),
        whispered: everyone.map((_, index) => JSON.stringify([roles[index], answers[index], learned[index]])),
      };
    },
    players: (_, { deal, answers }) => ({ answer: ({ seat }) => item(answers, seat - 1), deal }),
    result: (_state, _move, outcome) => readOutcome(outcome, everyone),
    describe: (moves) =>
      moves.map(({ deal, answers }) => ({ roles: rolesOf(deal).filter(Boolean), answers })),
  };
}

/** A 0 that is learned is padding, and so is one's own seat on a message. */
function readOutcome({ announced, learned, foul }: Outcome, everyone: number[]): string {
  const own = (seat: number): Value[] =>
    learned
      .filter((lesson) => lesson.seat === seat)
      .flatMap(({ value }) => (typeof value === "number" ? value : value.filter((other) => other !== seat)))
      .filter(Boolean);
  return JSON.stringify({
    announced: announced.flatMap(({ value }) => value),
    learned: everyone.map(own),
    foul,
  });
}

function* product(choices: number[][]): Generator<number[]> {
  const [first, ...rest] = choices;
  if (!first) yield [];
  else for (const value of first) for (const tail of product(rest)) yield [value, ...tail];
}

/** Every different way to seat the roles, as bundle numbers. */
function* deals(roles: string[], left = span(1, roles.length)): Generator<number[]> {
  if (left.length === 0) yield [];
  const different = new Map(left.map((bundle) => [roles[bundle - 1], bundle]));
  for (const bundle of different.values()) {
    const others = left.filter((other) => other !== bundle);
    for (const tail of deals(roles, others)) yield [bundle, ...tail];
  }
}
