/** Each thing that the table has to tell, as a plain question with its possible answers. */
import { say } from "../../../../cards/script/build.js";
import { landmarksOf } from "../../../../cards/script/landmarks.js";
import type { SayArg, Value } from "../../../../cards/script/types.js";
import { NEWS, winnerNumber } from "../../../../games/werewolf/protocols/common/contract.js";
import { answerWords } from "../../../../print/wording/narrate.js";
import type { Book } from "../book.js";
import { CLAIMS } from "./claims.js";
import type { Asking } from "./prompts.js";
import type { Turn } from "./turns.js";
import type { Village } from "./village.js";

export interface Option {
  value: Value;
  label: string;
  /** For a player: the seat's number, and a name if it has one. */
  seat?: { number: number; name: string };
}

export interface Question {
  kind: Asking["prompt"];
  text: string;
  options: Option[];
  /** The answer is a list of so many of the options' values, in order. */
  several?: { least: number; most: number };
}

export function winnerWords(book: Book, { cast }: Village, number: number): string {
  const role = cast.find((one) => winnerNumber(one) === number);
  const side = answerWords(`news.${NEWS.winner}`, NEWS.winner, number, 0);
  return book.drawingKit.plain(say("web.aloud.winner", role ? { role: role.name } : { side }));
}

/** The template of a question under "web.ask", and the values that it takes. */
function topicOf(
  book: Book,
  prompt: Asking,
  { cast }: Village,
): [key: string, args?: Record<string, SayArg>] {
  switch (prompt.prompt) {
    case "ask": {
      const who = [prompt.about].flat().filter(Boolean).map(book.seat, book);
      const claim = CLAIMS[prompt.question];
      return [prompt.question, { who, roles: claim ? cast.filter(claim).map(({ name }) => name) : [] }];
    }
    case "whether":
    case "another":
      return [prompt.prompt, { words: prompt.say }];
    case "dies":
    case "role":
      return [prompt.prompt, { who: book.seat(prompt.seat) }];
    case "over":
      return ["over", { foul: prompt.foul ?? "", reset: Boolean(landmarksOf(book.game.script).reset) }];
    default:
      return [prompt.prompt];
  }
}

export function questionOf(book: Book, { question, village }: Turn): Question | undefined {
  if (!question) return undefined;
  const { prompt, values, seats, several } = question;
  const { plain, wording, script } = book.drawingKit;
  const [topic, args] = topicOf(book, prompt, village);
  const key = `web.ask.${topic}`;

  function option(value: number): Option {
    if (value && seats)
      return {
        value,
        label: book.seat(value),
        seat: { number: value, name: script.names?.[value - 1] ?? "" },
      };
    if (value && prompt.prompt === "role")
      return { value, label: village.role(prompt.roles[value - 1]).name };
    if (value && prompt.prompt === "winner") return { value, label: winnerWords(book, village, value) };
    const reply = value ? "yes" : "no";
    const own = wording.has(`${key}.${reply}`) ? `${key}.${reply}` : `web.ask.${seats ? "nobody" : reply}`;
    return { value, label: plain(say(own, args)) };
  }

  const asked = { kind: prompt.prompt, text: plain(say(key, { ...args, most: several?.most ?? 1 })) };
  if (several?.most !== 1) return { ...asked, options: values.map(option), several };
  // With room for one, a tap on the name is the whole answer.
  const lists = [...values, ...(several.least ? [] : [0])];
  return { ...asked, options: lists.map((seat) => ({ ...option(seat), value: seat ? [seat] : [] })) };
}
