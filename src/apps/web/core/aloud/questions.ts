/** Each thing that the table has to tell, as a plain question with its possible answers. */
import { say } from "../../../../cards/script/build.js";
import { isPreDealt } from "../../../../cards/script/landmarks.js";
import type { SayArg, Script, Value } from "../../../../cards/script/types.js";
import { roleName } from "../../../../games/werewolf/protocols/common/role-words.js";
import { foulWords } from "../../../../print/wording/wording.js";
import type { Book } from "../book.js";
import { CLAIMS } from "./claims.js";
import { winnerWords } from "./news.js";
import { type Asking, BEGIN } from "./prompts.js";
import type { ReaderStop } from "./turns.js";
import type { Village } from "./village.js";
import { tableReset } from "./walk.js";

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
      return [prompt.question, { who, roles: claim ? cast.filter(claim).map(roleName) : [] }];
    }
    case "whether":
    case "another":
      return [prompt.prompt, { words: prompt.say }];
    case "shown":
      return [`shown.${prompt.what}`];
    case "dies":
    case "role":
      return [prompt.prompt, { who: book.seat(prompt.seat) }];
    case "over":
      return prompt.foul
        ? ["over.foul", { foul: foulWords(book.drawingKit.wording, prompt.foul) }]
        : ["over"];
    default:
      return [prompt.prompt];
  }
}

function startOf(script: Script, answer: number): string {
  if (answer === BEGIN.deal) return isPreDealt(script) ? "take" : "deal";
  return answer === BEGIN.dealt ? "dealt" : "practise";
}

export function questionOf(book: Book, { question, village }: ReaderStop): Question | undefined {
  if (!question) return undefined;
  const { prompt, values, seats, several } = question;
  const { plain, wording, script } = book.drawingKit;
  const [topic, args] = topicOf(book, prompt, village);
  const key = `web.ask.${topic}`;

  const byNumber = prompt.prompt === "shown" && prompt.what === "attacked";

  function option(value: number): Option {
    if (value && seats && byNumber && village.numbers[value - 1] !== value) {
      const [number = 0, who] = [village.numbers[value - 1], book.seat(value)];
      const name = script.names?.[value - 1] || who;
      return { value, label: plain(say("web.seat.renumbered", { who, number })), seat: { number, name } };
    }
    if (value && seats)
      return {
        value,
        label: book.seat(value),
        seat: { number: value, name: script.names?.[value - 1] ?? "" },
      };
    if (value && prompt.prompt === "role")
      return { value, label: plain(roleName(village.role(prompt.roles[value - 1]))) };
    if (value && prompt.prompt === "winner") return { value, label: winnerWords(book, village, value) };
    if (prompt.prompt === "begin") return { value, label: plain(say(`${key}.${startOf(script, value)}`)) };
    if (prompt.prompt === "over")
      return { value, label: plain(say(`web.ask.over.${tableReset(script) ? "reset" : "again"}`)) };
    const reply = value ? "yes" : "no";
    const own = wording.has(`${key}.${reply}`) ? `${key}.${reply}` : `web.ask.${seats ? "nobody" : reply}`;
    return { value, label: plain(say(own, args)) };
  }

  const most = several?.most ?? 1;
  const asked = {
    kind: prompt.prompt,
    text: plain(say(most > 1 ? `${key}.several` : key, { ...args, most })),
  };
  if (several?.most !== 1) return { ...asked, options: values.map(option), several };
  // With room for one, a tap on the name is the whole answer.
  const lists = [...values, ...(several.least ? [] : [0])];
  return { ...asked, options: lists.map((seat) => ({ ...option(seat), value: seat ? [seat] : [] })) };
}
