/** Gathers a walk into turns. A turn is one screen, and takes at most one answer. */
import { isReadAloud, landmarksOf } from "../../../../cards/script/landmarks.js";
import { allOps } from "../../../../cards/script/steps.js";
import type { Op, Script, Step, Value } from "../../../../cards/script/types.js";
import { NEWS } from "../../../../games/werewolf/protocols/common/contract.js";
import { doersOf } from "./doers.js";
import { announces } from "./fates.js";
import { OWN_NEWS } from "./piles.js";
import type { Asking, Call, Lap, Passing, Prompt } from "./prompts.js";
import { type Term, termsOf } from "./terms.js";
import type { Choices, Village } from "./village.js";
import { Walk } from "./walk.js";

/** A step, as it is come to. */
export interface Visit {
  node: Step;
  laps: Lap[];
  calls: Call[];
  /** Who does it, where the script has a variable for that. */
  seats: number[];
  /** It has not been come to before. */
  fresh: boolean;
  /** The terms that it is the first to need. */
  terms: Term[];
}

export type News = Omit<Extract<Passing, { prompt: "news" }>, "prompt">;

export interface ReaderStop {
  procedure: string;
  round: number;
  village: Village;
  /** What has been announced since the last turn. A night in which nobody died has a death of seat 0. */
  news: News[];
  /** All the news of this game, with the round and the procedure that it came in. */
  history: (News & Pick<ReaderStop, "procedure" | "round">)[];
  /** The step that would have had someone say the news. */
  told?: Visit;
  visit?: Visit;
  /** The step of the turn before, if that had no question. */
  before?: Visit;
  /** It is the first question of a day, so the table talks before it answers. */
  talk?: boolean;
  /** The step was done in an earlier turn, and this one has only a further question. */
  done?: boolean;
  question?: { prompt: Asking } & Choices;
}

const TALK: readonly Op["op"][] = ["set", "ask", "announce", "if", "for", "foul", "end"];

const announcesDeath = ({ ops }: Step): boolean => allOps(ops).some((op) => announces(op, NEWS.death));

const tellsDeaths = (step: Step): boolean =>
  announcesDeath(step) && allOps(step.ops).every(({ op }) => TALK.includes(op));

/** Nothing happens in it unless its question is answered with something. */
const onlyAsks = ({ ops }: Step): boolean =>
  ops[0]?.op === "ask" && ops.every(({ op }) => op !== "for" && TALK.includes(op));

/** The one answer that a question has, which need not be asked for. */
export function foregone({ prompt }: Asking, { values, several }: Choices): Value | undefined {
  if (several) return several.most ? undefined : [];
  return values.length === 1 && prompt !== "over" && prompt !== "practice" ? values[0] : undefined;
}

export function* turns(script: Script, newVillage: () => Village): Generator<ReaderStop, never, Value> {
  const walk = new Walk(script);
  const prompts = walk.prompts();
  const doers = doersOf(script);
  const { secretPhase, openPhase } = landmarksOf(script);
  let talked = false;
  const [met, explained] = [new Set<Step>(), new Set<Term>()];
  let history: ReaderStop["history"] = [];
  let village = newVillage();
  let [news, living] = [[] as News[], script.seats];
  let [told, last, before]: (Visit | undefined)[] = [];
  /** The turn of a step, held back in case a question follows that can share its screen. */
  let held: ReaderStop | undefined;

  function turn(more: Partial<ReaderStop>): ReaderStop {
    const made = {
      procedure: walk.procedure,
      round: walk.round,
      village,
      news,
      history,
      told,
      before,
      ...more,
    };
    [news, told, before] = [[], undefined, undefined];
    return made;
  }

  function tell(one: News): void {
    news = [...news, one];
    history = [...history, { ...one, procedure: walk.procedure, round: walk.round }];
  }

  /** A step that gives a seat a new number is told who does it, and which. */
  function renumber(numbers: readonly number[]): void {
    const seat =
      numbers.findIndex((number, at) => number && number !== at + 1 && number !== village.numbers[at]) + 1;
    if (!seat || !held?.visit) return;
    held.visit.seats = [seat];
    held.news = [...held.news, { what: OWN_NEWS.number, value: [seat, numbers[seat - 1] as number] }];
  }

  /** A step that has the dead do something, such as show a role, is of no use before they are named. */
  function isToldWithStep({ visit }: ReaderStop, { what }: News): boolean {
    const node = visit?.node;
    return (
      what === NEWS.death &&
      isReadAloud(script) &&
      node !== undefined &&
      announcesDeath(node) &&
      !tellsDeaths(node) &&
      !onlyAsks(node)
    );
  }

  function* release(): Generator<ReaderStop, void, Value> {
    const waiting = held;
    held = undefined;
    if (!waiting?.visit) return;
    const { node, fresh } = waiting.visit;
    if (!onlyAsks(node) && !tellsDeaths(node)) {
      before = waiting.visit;
      return void (yield waiting);
    }
    // The page says who has died itself, and leaves out a question that has only one answer.
    [news, told, last] = [waiting.news, onlyAsks(node) ? waiting.told : waiting.visit, undefined];
    if (fresh && onlyAsks(node)) met.delete(node);
  }

  for (let answer: Value = 0; ; ) {
    const prompt: Prompt = prompts.next(answer).value;
    answer = 0;
    if (held && prompt.prompt === "news" && isToldWithStep(held, prompt)) {
      tell(prompt);
      [held.news, news] = [[...held.news, ...news], []];
      village.hear(prompt);
      continue;
    }
    if (["step", "news", "done", "over", "begin", "practice"].includes(prompt.prompt)) yield* release();
    if (prompt.prompt === "step") {
      const { node } = prompt;
      const seats = [walk.facts.get(doers.get(node) ?? "") ?? []].flat().filter(Boolean);
      const terms = termsOf(script, node, walk.procedure).filter((term) => !explained.has(term));
      last = { node, laps: walk.laps, calls: walk.calls, seats, fresh: !met.has(node), terms };
      for (const term of terms) explained.add(term);
      met.add(node);
      held = turn({ visit: last });
    } else if (prompt.prompt === "news") tell(prompt);
    else if (prompt.prompt === "numbers") renumber(prompt.numbers);
    else if (prompt.prompt === "done") {
      const quiet = prompt.procedure === secretPhase && village.alive.length === living;
      if (quiet) tell({ what: NEWS.death, value: 0 });
      [living, last, before, talked] = [village.alive.length, undefined, undefined, false];
    } else {
      if (prompt.prompt === "begin")
        [village, living, talked, history] = [newVillage(), script.seats, false, []];
      if (prompt.prompt === "over") last = undefined;
      const choices = village.choices(prompt);
      const only = foregone(prompt, choices);
      if (only === undefined) {
        const asking: ReaderStop = held ?? turn({ visit: last, done: true });
        held = undefined;
        const talk: boolean = walk.procedure === openPhase && !talked && prompt.prompt !== "over";
        talked = true;
        answer = yield { ...asking, talk, question: { prompt, ...choices } };
      } else answer = only;
    }
    village.hear(prompt, answer);
  }
}

/** A turn with no question takes 0. */
export function fits({ question }: ReaderStop, answer: unknown): answer is Value {
  const { values = [0], several } = question ?? {};
  if (!several) return values.includes(answer as number);
  if (!Array.isArray(answer) || answer.length < several.least || answer.length > several.most) return false;
  return answer.every((seat, at) => values.includes(seat) && (at === 0 || answer[at - 1] < seat));
}
