/** Turns what an honest player did on the simulator into something for a learner to do. */
import { item } from "../../../../base/lists.js";
import type { CardView } from "../../../../cards/engine/types.js";
import { say } from "../../../../cards/script/build.js";
import type { SayArg, Value } from "../../../../cards/script/types.js";
import type { Rich } from "../../../../print/rich.js";
import { CardNames } from "../../../../print/wording/card-names.js";
import type { Lesson } from "../../../../print/wording/narrate.js";
import type { Book } from "../book.js";
import { gesturesFor, type Reordering } from "./gestures.js";
import type { Act } from "./watch.js";

export interface Card {
  kind: string;
  name: string;
  /** Where it lies. Empty if its face tells it from the others. */
  caption: string;
  sideways?: boolean;
}

export interface Move {
  gesture: "pick" | "pickTop" | "throw" | "lift" | "look" | "swapBack" | Reordering["gesture"];
  prompt: string;
  /** The cards to tap, by their first positions. With none, any will do. */
  wanted: number[];
  /** For each card, why it would be wrong. */
  mistakes: string[];
}

export interface Task {
  number: string;
  /** What the table hears, and the step in full. */
  line?: Rich;
  text: Rich;
  /** What the player means to do. */
  goal: string;
  /** The cards to tap. Those that are `hidden` show a face only when they are lifted or looked at. */
  cards: Card[];
  hidden: boolean;
  /** A hand to go by, which is not tapped. */
  guide: Card[];
  moves: Move[];
  /** Asked once the card is seen. */
  quiz?: { replies: string[]; right: number; mistake: string };
  /** Said when it is done. */
  outcome: string;
}

export const isIdle = ({ choice }: Act): boolean => [choice].flat().every((value) => value === 0);

/** Which of a question's templates fits its answer. A pair goes by which of its two numbers are given. */
function variantOf(act: Act): string {
  const { choice } = act;
  if (isIdle(act)) return ".idle";
  if (typeof choice === "number") return choice < 0 ? ".pass" : "";
  return choice[0] && choice[1] ? ".both" : choice[0] ? ".first" : ".second";
}

export class TaskMaker {
  private readonly names: CardNames;

  constructor(private readonly book: Book) {
    this.names = new CardNames(book.game.script, book.drawingKit.plain);
  }

  private words(key: string, args?: Record<string, SayArg>): string {
    return this.book.drawingKit.plain(say(`web.trainer.${key}`, args));
  }

  private has(key: string): boolean {
    return this.book.drawingKit.wording.has(`web.trainer.${key}`);
  }

  /** Whether the trainer has words for what a look tells. */
  teaches = ({ fact }: Lesson): boolean => this.has(`fact.${fact}.yes`);

  task(act: Act): Task {
    const { number, line, text } = this.book.step(act.node);
    const handling = this.handling(act);
    return {
      number,
      line,
      text,
      goal: this.goal(act),
      guide: [],
      ...handling,
      ...this.reading(act, handling.moves),
    };
  }

  private goal(act: Act): string {
    const { op, choice } = act;
    if (op.op === "peek") return "";
    const seats = (value: Value): string[] =>
      [value].flat().map((seat) => (seat > 0 ? this.book.seat(seat) : ""));
    const [[first = "", second = ""], [about = ""]] = [seats(choice), seats(act.about)];
    const own = `goal.${op.question}${variantOf(act)}`;
    return this.words(this.has(own) ? own : `goal${isIdle(act) ? ".idle" : ""}`, {
      who: first,
      other: second,
      about,
      value: choice as SayArg,
    });
  }

  /** A printed card's number does not say all that its face shows. */
  private nameOf(kind: string): string {
    const { script, plain } = this.book.drawingKit;
    const [face, label] = [script.cards[kind]?.face, this.names.list([{ kind }])];
    const title = face?.type === "printed" && face.title ? plain(face.title) : label;
    return title.includes(label) ? title : this.words("card.titled", { label, title });
  }

  private cards(views: readonly CardView[], caption: (at: number) => string): Card[] {
    return views.map(({ kind, sideways }, at) => ({
      kind,
      name: this.nameOf(kind),
      caption: caption(at),
      sideways,
    }));
  }

  private handling(act: Act): Pick<Task, "cards" | "hidden" | "moves"> & { guide?: Card[] } {
    const { op, read, lessons } = act;
    const order = act.order.map((position) => position - 1);
    const place = (at: number): string => `${at + 1}`;
    if (op.op === "consult") {
      const cards = this.cards(act.row.slice(0, op.count), place);
      const guide = this.cards(act.cards, place);
      return { cards, hidden: true, guide, moves: [this.move("lift", order.slice(0, 1), cards, true)] };
    }
    const hidden = op.op === "peek" || op.blind === true;
    const isMixed = new Set(act.cards.map(({ from }) => from)).size > 1;
    const cards = this.cards(act.cards, (at) => (hidden || isMixed ? this.origin(act, at) : ""));
    const move = (gesture: Move["gesture"], wanted: number[] = []): Move =>
      this.move(gesture, wanted, cards, hidden);
    if (op.op === "peek") {
      // One whom the look does not concern looks at the same cards as those whom it does.
      const own = read.get(lessons.find(this.teaches)?.fact ?? "");
      return { cards, hidden, moves: [move("look", own ?? [...new Set([...read.values()].flat())])] };
    }
    if (op.op === "pick") {
      const gesture = hidden ? "throw" : isIdle(act) && order[0] === 0 ? "pickTop" : "pick";
      return { cards, hidden, moves: [move(gesture, order.slice(0, 1))] };
    }
    const moves = gesturesFor(order).map(({ gesture, wanted }) => move(gesture, wanted));
    return { cards, hidden, moves: moves.length ? moves : [move("swap"), move("swapBack")] };
  }

  /** Names a card by the pile that it came from, and by its position there if that gave several. */
  private origin({ op, cards }: Act, at: number): string {
    const { from } = item(cards, at);
    if (op.op === "pick") return op.blind ? this.words(from === op.from.area ? "card.kept" : "card.new") : "";
    const fellows = [...cards.keys()].filter((other) => cards[other]?.from === from);
    return this.words(fellows.length > 1 ? "card.nth" : "card.only", {
      pile: { area: from },
      position: fellows.indexOf(at) + 1,
    });
  }

  private move(gesture: Move["gesture"], wanted: number[], cards: readonly Card[], hidden: boolean): Move {
    const called = (card: Card): string => {
      if (hidden) return card.caption;
      const hasTwin = cards.some((other) => other !== card && other.name === card.name);
      return hasTwin
        ? this.words("card.placed", { name: card.name, position: cards.indexOf(card) + 1 })
        : card.name;
    };
    const needed = wanted.map((at) => called(item(cards, at)));
    const mistake = (card: Card): string => {
      if (card.sideways) return this.words("wrong.sideways");
      return this.words(this.has(`wrong.${gesture}`) ? `wrong.${gesture}` : "wrong", {
        tapped: called(card),
        needed,
      });
    };
    const any = !wanted.length && this.has(`do.${gesture}.any`);
    return {
      gesture,
      wanted,
      prompt: this.words(`do.${gesture}${any ? ".any" : ""}`),
      mistakes: cards.map(mistake),
    };
  }

  /** A yes or a no is asked for. Anything else that a look tells is said. */
  private reading({ lessons }: Act, moves: readonly Move[]): Pick<Task, "quiz" | "outcome"> {
    const lesson = lessons.find(this.teaches);
    const looked = moves.some(({ gesture }) => gesture === "look" || gesture === "lift");
    if (!lesson) return { outcome: this.words(looked ? "nothing" : "right") };
    const { values, about } = lesson.say.args as { values: number[]; about: number };
    const args = { who: about && this.book.seat(about), seats: values.map(this.book.seat, this.book) };
    const replies = ["yes", "no"].map((reply) => this.words(`fact.${lesson.fact}.${reply}`, args));
    const right = values.length ? 0 : 1;
    const outcome = item(replies, right);
    return about ? { outcome, quiz: { replies, right, mistake: this.words("wrong.reading") } } : { outcome };
  }
}
