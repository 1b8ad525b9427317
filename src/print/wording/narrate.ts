import { InputError } from "../../base/errors.js";
import { seeded } from "../../base/random.js";
import { playRandom } from "../../cards/engine/play.js";
import type { Frame, Happening } from "../../cards/engine/types.js";
import type { Game } from "../../cards/game.js";
import { say } from "../../cards/script/build.js";
import { faceLabel } from "../../cards/script/faces.js";
import { stepNumbers } from "../../cards/script/steps.js";
import type { Say, SayArg, Script, Value } from "../../cards/script/types.js";
import { plainText, type Wording } from "./wording.js";

export interface NarrateOptions {
  seed?: number;
  /** Tell only what this seat sees. Without it, every secret is told. */
  as?: number;
}

/** The values that the template of an answer or an announcement takes. */
export function answerWords(key: string, name: string, value: Value, seat: number): Say {
  const values = [value].flat();
  return say(key, { name, value: values.join(", "), number: values[0] ?? 0, seat });
}

/** The most cards that one line lists. */
const LISTED = 24;

/**
 * Tells a random game step by step. An announcement is worded by the template "news.<what>" and a secret
 * answer by "answer.<question>", where there is one.
 */
export function narrate(game: Game, wording: Wording, { seed = 1, as }: NarrateOptions = {}): string[] {
  const { script } = game;
  if (as !== undefined && !(Number.isInteger(as) && as >= 1 && as <= script.seats)) {
    throw new InputError(`--as ${as}: the seats are numbered 1 to ${script.seats}`);
  }
  const text = (words: SayArg): string => plainText(wording.text(words)).replaceAll("\n", " ");
  const steps = new Map<string, Say>();
  for (const [node, number] of stepNumbers(script)) if (node.node === "step") steps.set(number, node.say);

  const worded = (key: string, fallback: string, name: string, value: Value, seat = 0): string =>
    text(answerWords(wording.has(key) ? key : fallback, name, value, seat));

  const detail = (happening: Happening): string[] => {
    if (
      happening.type === "see" &&
      happening.cards.length &&
      [0, as ?? happening.seat].includes(happening.seat)
    ) {
      return [
        text(say("narrate.see", { seat: happening.seat, cards: listCards(script, happening.cards, text) })),
      ];
    }
    if (happening.type !== "answer") return [];
    const { question, value } = happening;
    if (value === 0 || ![0, as ?? question.seat].includes(question.seat)) return [];
    return [worded(`answer.${question.name}`, "narrate.answer", question.name, value, question.seat)];
  };

  const tell = ({ step, happenings }: Frame): string[] => {
    const words = steps.get(step) as Say;
    const brief = wording.has(`${words.key}.brief`) ? { ...words, key: `${words.key}.brief` } : words;
    return [
      `${step.padEnd(4)} ${text(brief)}`,
      ...happenings.flatMap(detail).map((line) => `       ${line}`),
    ];
  };

  const rounds = new Map<string, number>();
  return playRandom(game, seeded(seed), { record: () => true, pictured: false, phases: 200 }).flatMap(
    ({ procedure, frames, outcome }) => {
      rounds.set(procedure, (rounds.get(procedure) ?? 0) + 1);
      const title = script.procedures[procedure]?.title ?? procedure;
      const round = script.flow.first.includes(procedure) ? 0 : (rounds.get(procedure) as number);
      return [
        text(say("narrate.phase", { title, round })),
        ...frames.flatMap(tell),
        ...outcome.announced.map(
          ({ what, value }) => `=> ${worded(`news.${what}`, "narrate.news", what, value)}`,
        ),
        "",
      ];
    },
  );
}

function listCards(
  script: Script,
  cards: readonly { kind: string }[],
  text: (words: SayArg) => string,
): string {
  const names = cards.slice(0, LISTED).map(({ kind }) => {
    const { face } = script.cards[kind] as Script["cards"][string];
    return face.type === "printed" && face.title && !/\d/.test(face.index)
      ? text(face.title)
      : faceLabel(face);
  });
  return cards.length > LISTED
    ? text(say("narrate.more", { names: names.join(" "), more: cards.length - LISTED }))
    : names.join(" ");
}
