/** Cards and happenings in words, for the notes beside a rehearsal and for a screen reader. */
import type { Happening, PileView } from "../../../cards/engine/types.js";
import { say } from "../../../cards/script/build.js";
import type { Say, SayArg, Value } from "../../../cards/script/types.js";
import { CardNames } from "../../../print/wording/card-names.js";
import { answerWords, sightWords } from "../../../print/wording/narrate.js";
import type { Book } from "./book.js";
import { type Viewer, witnesses } from "./sight.js";

export class Describer {
  private readonly names: CardNames;

  /** `meanings` are those of the private looks. */
  constructor(
    private readonly book: Book,
    private readonly meanings: ReadonlyMap<Happening, Say[] | null>,
  ) {
    this.names = new CardNames(book.game.script, book.drawingKit.plain);
  }

  private words(key: string, args?: Record<string, SayArg>): string {
    return this.book.drawingKit.plain(say(key, args));
  }

  private stated(kind: "news" | "answer", name: string, value: Value, seat = 0): string[] {
    const key = `${kind}.${name}`;
    if (!this.book.drawingKit.wording.has(key)) return [];
    return [this.words("web.tell.sentence", { sentence: answerWords(key, name, value, seat) })];
  }

  news(what: string, value: Value): string[] {
    return this.stated("news", what, value);
  }

  /** Nothing, unless the viewer is party to it. */
  private happening(happening: Happening, viewer: Viewer): string[] {
    if (happening.type === "see" && happening.cards.length && witnesses(viewer, happening.seat)) {
      const who = happening.seat ? this.book.seat(happening.seat) : "";
      const sight = sightWords(this.names, happening, this.meanings.get(happening));
      return [this.words("web.tell.see", { who, sight })];
    }
    if (happening.type !== "answer" || !witnesses(viewer, happening.question.seat)) return [];
    const { question, value } = happening;
    const none = [value].flat().every((one) => one === 0);
    return none ? [] : this.stated("answer", question.name, value, question.seat);
  }

  /** A choice says what matters about a hand, so the look at that hand is left out. */
  happenings(happenings: readonly Happening[], viewer: Viewer): string[] {
    return happenings
      .filter((happening, at) => {
        const next = happenings[at + 1];
        return !(happening.type === "see" && next?.type === "answer" && next.question.seat > 0);
      })
      .flatMap((happening) => this.happening(happening, viewer));
  }

  /** A pile of `seenBy` that shows a face. */
  pile({ area, at, cards }: PileView): string {
    const { columns } = this.book.drawingKit.script.areas[area] ?? {};
    const where = at.map((index, nth) => (nth === at.length - 1 && columns?.[index]) || index);
    const shown = cards.slice(0, cards.findLastIndex(({ up }) => up) + 1);
    const args = {
      place: { area },
      where,
      cards: this.names.list(shown, [{ area, at }]),
      under: cards.length - shown.length,
    };
    return this.words("web.tell.pile", args);
  }
}
