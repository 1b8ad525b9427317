/** A learner's way through a task, tap by tap. It has no DOM, so both the page and the tests can use it. */
import { item } from "../../../../base/lists.js";
import type { Move, Task } from "./tasks.js";

const TWO_CARDS: readonly Move["gesture"][] = ["swap", "swapBack", "tuck"];

export class Attempt {
  /** The task's cards as they lie now, by their first positions. */
  order: number[];
  /** The first card of two, or the cards that have been taken or lifted. */
  held: number[] = [];
  private done = 0;
  private swapped: number[] = [];

  constructor(readonly task: Task) {
    this.order = [...task.cards.keys()];
  }

  /** Undefined once the cards have been handled. */
  get move(): Move | undefined {
    return this.task.moves[this.done];
  }

  private isRight(card: number, { gesture, wanted }: Move): boolean {
    if (item(this.task.cards, card).sideways) return false;
    if (gesture === "swapBack") return this.swapped.includes(card);
    if (gesture === "tuck") return card === wanted[this.held.length];
    return !wanted.length || wanted.includes(card);
  }

  /** Says why a tap is wrong, and then nothing has moved. A second tap on a card puts it down. */
  tap(card: number): string | undefined {
    const { move } = this;
    if (!move) return undefined;
    if (this.held.includes(card)) this.held = [];
    else if (!this.isRight(card, move)) return move.mistakes[card];
    else if (TWO_CARDS.includes(move.gesture) && !this.held.length) this.held = [card];
    else this.make(move, this.held[0] ?? card, card);
    return undefined;
  }

  private make({ gesture, wanted }: Move, first: number, last: number): void {
    const others = this.order.filter((card) => card !== first);
    this.done++;
    this.held = [];
    if (gesture === "swap" || gesture === "swapBack") {
      this.order = this.order.map((card) => (card === first ? last : card === last ? first : card));
      this.swapped = [first, last];
    } else if (gesture === "top") this.order = [first, ...others];
    else if (gesture === "tuck") this.order = others.toSpliced(others.indexOf(last) + 1, 0, first);
    else this.held = gesture === "look" && wanted.length ? wanted : [first];
  }
}
