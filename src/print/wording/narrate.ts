import { InputError } from "../../base/errors.js";
import { item } from "../../base/lists.js";
import { seeded } from "../../base/random.js";
import { type PlayedPhase, playRandom } from "../../cards/engine/play.js";
import type { Frame, Happening } from "../../cards/engine/types.js";
import type { Game } from "../../cards/game.js";
import { say } from "../../cards/script/build.js";
import { allOps, stepNumbers } from "../../cards/script/steps.js";
import type { Op, Say, SayArg, Script, Step, Value } from "../../cards/script/types.js";
import { CardNames } from "./card-names.js";
import { plainText, type Wording } from "./wording.js";

/** What a player makes of a fact that they read from the cards. */
export interface Lesson {
  seat: number;
  fact: string;
  say: Say;
}

/** The lessons of the procedure at `index`. A fact that is read but is not among them does not concern its reader. */
export type Lessons = (played: readonly PlayedPhase[], index: number) => Lesson[];

export interface NarrateOptions {
  seed?: number;
  /** Tell only what this seat sees. Without it, every secret is told. */
  as?: number;
  lessons?: Lessons;
}

/** The values that the template of an answer or an announcement takes. */
export function answerWords(key: string, name: string, value: Value, seat: number): Say {
  const values = [value].flat();
  return say(key, { name, value: values.join(", "), number: values[0] ?? 0, seat });
}

const stepsOf = (script: Script): Map<string, Step> =>
  new Map(
    [...stepNumbers(script)].flatMap(([node, number]) => (node.node === "step" ? [[number, node]] : [])),
  );

/** For each private look that an operation gives, the facts that are read from it. */
function factsOfLooks(op: Op): string[][] {
  if (op.op === "choose" || op.op === "pick") return op.blind ? [] : [[]];
  if (op.op !== "peek" && op.op !== "consult") return [];
  const facts = (op.learn ?? []).map(({ fact }) => fact);
  return op.op === "peek" ? [facts] : [[], facts];
}

/**
 * What each private look in these frames means to its looker. A lesson goes with the last look that bears on it,
 * and a look that bears on no lesson has `null`.
 */
function meaningsOf(
  script: Script,
  frames: readonly Frame[],
  lessons: readonly Lesson[],
): Map<Happening, Say[] | null> {
  const steps = stepsOf(script);
  const meanings = new Map<Happening, Say[] | null>();
  const told = new Set<Lesson>();
  for (const { step, happenings } of frames.toReversed()) {
    const taught = allOps(steps.get(step)?.ops ?? []).flatMap(factsOfLooks);
    const looks = happenings.flatMap((one) => (one.type === "see" && one.seat ? one : []));
    for (const look of looks.toReversed()) {
      // A branch or a loop can give a seat more or fewer looks than the step has.
      const same = looks.filter(({ seat }) => seat === look.seat);
      const facts = same.length === taught.length ? item(taught, same.indexOf(look)) : taught.flat();
      if (!facts.length) continue;
      const own = lessons.filter(({ seat, fact }) => seat === look.seat && facts.includes(fact));
      meanings.set(look, own.length ? own.flatMap((lesson) => (told.has(lesson) ? [] : lesson.say)) : null);
      for (const lesson of own) told.add(lesson);
    }
  }
  return meanings;
}

/** "Q♣ (Seer)", and what follows from it. */
function sightWords(
  names: CardNames,
  { cards, places }: Extract<Happening, { type: "see" }>,
  meanings?: Say[] | null,
): Say {
  const idle = meanings === null;
  return say("narrate.sight", {
    cards: names.list(cards, idle ? [] : places),
    idle,
    meanings: meanings ?? [],
  });
}

/**
 * Tells a random game step by step. An announcement is worded by the template "news.<what>" and a secret
 * answer by "answer.<question>", where there is one.
 */
export function narrate(
  game: Game,
  wording: Wording,
  { seed = 1, as, lessons }: NarrateOptions = {},
): string[] {
  const { script } = game;
  if (as !== undefined && !(Number.isInteger(as) && as >= 1 && as <= script.seats)) {
    throw new InputError(`--as ${as}: the seats are numbered 1 to ${script.seats}`);
  }
  const text = (words: SayArg): string => plainText(wording.text(words)).replaceAll("\n", " ");
  const [steps, names] = [stepsOf(script), new CardNames(script, text)];

  const worded = (key: string, fallback: string, name: string, value: Value, seat = 0): string =>
    text(answerWords(wording.has(key) ? key : fallback, name, value, seat));

  const detail = (happening: Happening, meanings?: Say[] | null): string[] => {
    if (happening.type === "see") {
      const { seat, cards } = happening;
      if (!cards.length || ![0, as ?? seat].includes(seat)) return [];
      return [text(say("narrate.see", { seat, sight: sightWords(names, happening, meanings) }))];
    }
    if (happening.type !== "answer") return [];
    const { question, value } = happening;
    if (value === 0 || ![0, as ?? question.seat].includes(question.seat)) return [];
    return [worded(`answer.${question.name}`, "narrate.answer", question.name, value, question.seat)];
  };

  const tell = ({ step, happenings }: Frame, meanings?: Map<Happening, Say[] | null>): string[] => {
    const { say: words, preDealt } = steps.get(step) as Step;
    // Nobody at the table sees a host's deal.
    const seen = preDealt ? [] : happenings;
    const brief = wording.has(`${words.key}.brief`) ? { ...words, key: `${words.key}.brief` } : words;
    return [
      `${step.padEnd(4)} ${text(brief)}`,
      ...seen.flatMap((one) => detail(one, meanings?.get(one))).map((line) => `       ${line}`),
    ];
  };

  const rounds = new Map<string, number>();
  const played = playRandom(game, seeded(seed), { record: () => true, pictured: false, phases: 200 });
  return played.flatMap(({ procedure, frames, outcome }, index) => {
    rounds.set(procedure, (rounds.get(procedure) ?? 0) + 1);
    const title = script.procedures[procedure]?.title ?? procedure;
    const round = script.flow.first.includes(procedure) ? 0 : (rounds.get(procedure) as number);
    const meanings = lessons && meaningsOf(script, frames, lessons(played, index));
    return [
      text(say("narrate.phase", { title, round })),
      ...frames.flatMap((frame) => tell(frame, meanings)),
      ...outcome.announced.map(
        ({ what, value }) => `=> ${worded(`news.${what}`, "narrate.news", what, value)}`,
      ),
      "",
    ];
  });
}
