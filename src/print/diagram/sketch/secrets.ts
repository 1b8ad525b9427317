/** Sketches of what one player does or sees in secret. They are examples, and show faces that nobody else sees. */
import type { PlaceRef } from "../../../cards/engine/types.js";
import { answerWords } from "../../wording/narrate.js";
import { areaLabel } from "../labels.js";
import { columnOf } from "../scene.js";
import { fan } from "./fan.js";
import { across, onward, type Part, sign } from "./parts.js";
import { type Cards, distinct, named, type Reading, reorderingOf } from "./reading.js";

const order = (cards: Cards): string => String(cards.map(({ id }) => id));

interface Choice {
  part: Part;
  /** Alike for choices that are made with the same motion. */
  motion: string;
  merit: number;
}

function choiceOf(reading: Reading, places: PlaceRef[], caption: string | undefined): Choice {
  const { drawingKit, before, after } = reading;
  const arrived = places.flatMap((place) =>
    after(place).filter(({ id }) => !before(place).some((card) => card.id === id)),
  );
  const piles = places.map((place) => {
    const { moved, arc } = arrived.length
      ? { moved: arrived.map(({ id }) => id), arc: undefined }
      : reorderingOf(before(place), after(place));
    const cards = after(place).map(({ id, kind }) => ({ face: kind, marked: moved.includes(id) }));
    const part = fan(drawingKit, cards, { faces: reading.narrow ? 5 : 6, arc });
    return {
      moved,
      arc,
      cards,
      part: named(reading, part, (places.length === 1 && caption) || areaLabel(drawingKit, place.area)),
    };
  });
  const cards = piles.flatMap((pile) => pile.cards);
  const unlike = new Set(cards.map(({ face }) => face)).size / cards.length;
  const marked = cards.filter((card) => card.marked).length;
  const [{ arc } = { arc: undefined }] = piles;
  // A card that goes two or three places shows the rule best: its neighbours are still in the picture.
  const reach = arc && !arc.both ? marked : cards.findLastIndex((card) => card.marked);
  return {
    part: across(piles.flatMap(({ part }, at) => (at ? [onward(drawingKit, true), part] : part))),
    motion: arrived.length ? "between" : arc ? String(arc.both) : "several",
    merit:
      8 * unlike +
      (arc ? 4 : 0) +
      (arrived.length ? 6 - arrived.length : 0) -
      Math.abs(reach - 2.6) / cards.length,
  };
}

/** The cards of players who have chosen something, best first, and one for each motion. */
export function choices(reading: Reading): Part[] {
  const { drawingKit, frame, before, after } = reading;
  const changed = distinct([...frame.before, ...frame.after]).filter(
    (place) => order(before(place)) !== order(after(place)),
  );
  const found = frame.happenings.flatMap((one) => {
    if (one.type !== "answer" || !one.question.seat || one.value === 0) return [];
    const { name, seat } = one.question;
    const places = changed.filter((place) => columnOf(place) === seat && after(place).length);
    const key = `answer.${name}`;
    const caption = drawingKit.wording.has(key)
      ? drawingKit.plain(answerWords(key, name, one.value, seat))
      : undefined;
    return places.length ? choiceOf(reading, places, caption) : [];
  });
  found.sort((a, b) => b.merit - a.merit);
  return found
    .filter(({ motion }, at) => found.findIndex((other) => other.motion === motion) === at)
    .map(({ part }) => part);
}

/** What the first of `favoured` who looks at anything sees, where it lies in their piles. */
export function look(reading: Reading, favoured: readonly number[]): Part[] {
  const { drawingKit, frame } = reading;
  const looks = frame.happenings.flatMap((one) => (one.type === "see" && one.seat ? one : []));
  const seat = favoured.find((one) => looks.some((seen) => seen.seat === one)) ?? looks[0]?.seat;
  const seen = new Set(looks.flatMap((one) => (one.seat === seat ? one.cards.map(({ id }) => id) : [])));
  return frame.after
    .filter(({ cards }) => cards.some(({ id }) => seen.has(id)))
    .map(({ area, cards }, at) => {
      const pile = fan(
        drawingKit,
        cards.map(({ id, kind }) => (seen.has(id) ? { face: kind, marked: true } : {})),
      );
      const part = named(reading, pile, areaLabel(drawingKit, area));
      return at ? part : across([{ ...sign("peek"), says: drawingKit.word("peek") }, part], 6);
    });
}
