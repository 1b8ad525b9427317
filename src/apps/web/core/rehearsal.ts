import { item } from "../../../base/lists.js";
import type { Happening, PlaceRef } from "../../../cards/engine/types.js";
import { placeKey, placesOf } from "../../../print/diagram/places.js";
import { stepPicture, unorderedAfter } from "../../../print/diagram/step.js";
import type { Book, StepText } from "./book.js";
import { Describer } from "./describe.js";
import { seenBy, type Viewer } from "./sight.js";
import { traceGame, type Visit } from "./trace.js";
import { drawZones, type ZoneDrawing } from "./zones.js";

/** One step of a rehearsal, holding only what its viewer may know. */
export interface Moment {
  index: number;
  length: number;
  /** False when the game is too long to keep to its end. */
  whole: boolean;
  phases: { title: string; start: number }[];
  step: StepText;
  /** The step's picture is the booklet's example, since this game's would show a hand. */
  example: boolean;
  zones: ZoneDrawing[];
  /** What the viewer saw and heard in this step. */
  seen: string[];
  /** What only this seat has seen or chosen so far. */
  secrets: { number: string; text: string }[];
  /** The piles that show a face, in words. */
  faces: string[];
}

const isPrivate = (one: Happening): boolean =>
  (one.type === "see" && one.seat > 0) || (one.type === "answer" && one.question.seat > 0);

/** A random game on simulated cards. */
export class Rehearsal {
  private readonly visits: Visit[];
  private readonly whole: boolean;
  private readonly describer: Describer;
  private readonly unordered: ReadonlySet<string>[] = [];
  private readonly phases: (Moment["phases"][number] & { places: Map<string, PlaceRef> })[] = [];

  constructor(
    private readonly book: Book,
    seed: number,
  ) {
    const { visits, whole, meanings } = traceGame(book.game, seed);
    [this.visits, this.whole, this.describer] = [visits, whole, new Describer(book, meanings)];
    for (const [index, { node, procedure, round, frame }] of this.visits.entries()) {
      const before = this.unordered.at(-1) ?? new Set<string>();
      this.unordered.push(node.node === "step" ? unorderedAfter(node, frame, before) : before);
      const title = book.phase(procedure, round);
      if (this.phases.at(-1)?.title !== title) this.phases.push({ title, start: index, places: new Map() });
      const { places } = item(this.phases, this.phases.length - 1);
      for (const { area, at } of frame.after) places.set(placeKey({ area, at }), { area, at });
    }
  }

  moment(wanted: number, viewer: Viewer): Moment {
    const index = Math.max(0, Math.min(wanted, this.visits.length - 1));
    const past = this.visits.slice(0, index + 1);
    const { node, frame, news } = item(past, index);
    const piles = seenBy(
      viewer,
      past.map((visit) => visit.frame),
    );
    const own =
      node.node === "step" && !frame.happenings.some(isPrivate)
        ? stepPicture(this.book.drawingKit, node, frame, { unordered: this.unordered[index] })?.picture
        : undefined;
    return {
      index,
      length: this.visits.length,
      whole: this.whole,
      phases: this.phases.map(({ title, start }) => ({ title, start })),
      step: this.book.step(node, own),
      example: !own,
      zones: drawZones(this.book, {
        piles,
        places: [...(this.phases.findLast(({ start }) => start <= index)?.places.values() ?? [])],
        changed: frame.happenings.flatMap(placesOf),
        unordered: this.unordered[index],
      }),
      seen: [
        ...this.describer.happenings(frame.happenings, viewer),
        ...news.flatMap(({ what, value }) => this.describer.news(what, value)),
      ],
      secrets: typeof viewer === "number" ? this.secrets(past, viewer) : [],
      faces: piles.filter(({ cards }) => cards.some(({ up }) => up)).map((pile) => this.describer.pile(pile)),
    };
  }

  private secrets(past: readonly Visit[], seat: number): Moment["secrets"] {
    return past.flatMap(({ frame }) => {
      const own = frame.happenings.filter(isPrivate);
      return this.describer.happenings(own, seat).map((text) => ({ number: frame.step, text }));
    });
  }
}
