/** Cards and happenings in words, for the notes beside a rehearsal and for a screen reader. */
import type { CardView, Happening, PileView } from "../../../cards/engine/types.js";
import { say } from "../../../cards/script/build.js";
import { faceKey, faceLabel } from "../../../cards/script/faces.js";
import type { SayArg, Script, Value } from "../../../cards/script/types.js";
import type { Book } from "./book.js";
import { type Viewer, witnesses } from "./sight.js";

/** The most cards that one line names. */
const NAMED = 24;

/** The top card of a role's bundle says which role it is. */
const roleCardsOf = ({ bundles }: Script): Set<string | undefined> =>
  new Set(bundles.filter(({ role }) => role).map(({ piles }) => piles[0]?.cards[0]));

export class Describer {
  private readonly names = new Map<string, string>();

  constructor(private readonly book: Book) {
    const { script, plain } = book.drawingKit;
    const kinds = Object.entries(script.cards);
    const roleCards = roleCardsOf(script);
    const meanings = new Map<string, Set<string>>();
    for (const [, { face, name }] of kinds) {
      meanings.set(faceKey(face), (meanings.get(faceKey(face)) ?? new Set<string>()).add(plain(name)));
    }
    // Kinds that share a face read the same, except a role card, which its place tells from the others.
    for (const [kind, { face, name }] of kinds) {
      const [label, meaning] = [faceLabel(face), plain(name)];
      if (face.type === "printed") {
        this.names.set(kind, face.title && !/\d/.test(label) ? plain(face.title) : label);
      } else {
        const plainly = meanings.get(faceKey(face))?.size === 1 && !/\d/.test(meaning);
        const describer = (roleCards.has(kind) || plainly) && !meaning.includes(label);
        this.names.set(kind, describer ? this.words("web.tell.card", { label, meaning }) : label);
      }
    }
  }

  private words(key: string, args?: Record<string, SayArg>): string {
    return this.book.drawingKit.plain(say(key, args));
  }

  private cards(cards: readonly Pick<CardView, "kind">[]): string {
    const names = cards.slice(0, NAMED).map(({ kind }) => this.names.get(kind) ?? "?");
    const more = cards.length - NAMED;
    return more > 0 ? this.words("narrate.more", { names: names.join(", "), more }) : names.join(", ");
  }

  private stated(key: string, value: Value, seat = 0): string[] {
    if (!this.book.drawingKit.wording.has(key)) return [];
    const values = [value].flat();
    const sentence = this.words(key, { value: values.join(", "), number: values[0] ?? 0, seat });
    return [this.words("web.tell.sentence", { sentence })];
  }

  news(what: string, value: Value): string[] {
    return this.stated(`news.${what}`, value);
  }

  /** Nothing, unless the viewer is party to it. */
  private happening(happening: Happening, viewer: Viewer): string[] {
    if (happening.type === "see" && happening.cards.length && witnesses(viewer, happening.seat)) {
      const who = happening.seat ? this.book.seat(happening.seat) : "";
      return [this.words("web.tell.see", { who, cards: this.cards(happening.cards) })];
    }
    if (happening.type !== "answer" || !witnesses(viewer, happening.question.seat)) return [];
    const { question, value } = happening;
    const none = [value].flat().every((one) => one === 0);
    return none ? [] : this.stated(`answer.${question.name}`, value, question.seat);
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
    const args = { place: { area }, where, cards: this.cards(shown), under: cards.length - shown.length };
    return this.words("web.tell.pile", args);
  }
}
