/** Pictures of what one player does in secret. They are examples, and show faces that nobody else sees. */
import type { PlayedPhase } from "../../cards/engine/play.js";
import type { PlaceRef, Question } from "../../cards/engine/types.js";

import type { Value } from "../../cards/script/types.js";
import { answerWords } from "../wording/narrate.js";
import { type FanCard, fan } from "./fan.js";
import { areaLabel } from "./labels.js";
import { across, chain, down, onward, type PicturePart } from "./parts.js";
import { columnOf, distinct } from "./places.js";
import { type Cards, named, type Reading, reorderingOf } from "./reading.js";

const order = (cards: Cards): string => String(cards.map(({ id }) => id));

export const isSomething = (value: Value): boolean =>
  typeof value === "number" ? value !== 0 : value.length > 0;

export interface Answer {
  question: Question;
  value: Value;
}

export const secretAnswers = ({ frames }: Pick<PlayedPhase, "frames">): Answer[] =>
  frames.flatMap(({ happenings }) =>
    happenings.flatMap((one) => (one.type === "answer" && one.question.seat ? one : [])),
  );

interface Choice {
  part: PicturePart;
  /** Alike for choices that are made with the same motion. A roomy picture has one choice in full. */
  motion: string;
  merit: number;
}

/**
 * A pile before and after its player has reordered it. A swap is drawn so even in a small picture: from the result
 * alone, readers pull the chosen card to the top and let the others slide.
 */
function beforeAndAfter(reading: Reading, place: PlaceRef, caption: string): PicturePart {
  const { drawingKit, roomy } = reading;
  const { moved, arc } = reorderingOf(reading.before(place), reading.after(place));
  const [before = [], after = []] = [reading.before(place), reading.after(place)].map((cards) =>
    cards.map(({ id, kind }): FanCard => ({ face: kind, marked: moved.includes(id) })),
  );
  const faces = roomy ? 12 : 5.1;
  const [start, end] = [fan(drawingKit, before, { faces, arc }), fan(drawingKit, after, { faces })];
  if (roomy) return named(reading, down([start, across([onward(drawingKit), end])]), caption);
  const stages = [named(reading, start, caption), named(reading, end, drawingKit.word("swapped"))];
  return chain(drawingKit, stages, reading.width, 2.5);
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
    const alone = places.length === 1 && !arrived.length;
    const name = (places.length === 1 && caption) || areaLabel(drawingKit, place.area);
    const part =
      alone && (reading.roomy || (arc?.both && cards.length > 3))
        ? beforeAndAfter(reading, place, name)
        : named(reading, fan(drawingKit, cards, { faces: alone ? 8.6 : 4.6, arc }), name);
    return { arc, cards, part };
  });
  const parts = piles.map(({ part }) => part);
  const cards = piles.flatMap((pile) => pile.cards);
  const unlike = new Set(cards.map(({ face }) => face)).size / cards.length;
  const marked = cards.filter((card) => card.marked).length;
  const [{ arc } = { arc: undefined }] = piles;
  // A card that goes two or three places shows the rule best: its neighbours are still in the picture.
  const reach = arc && !arc.both ? marked : cards.findLastIndex((card) => card.marked);
  return {
    part: across(parts.flatMap((part, at) => (at ? [onward(drawingKit, true), part] : part))),
    motion: reading.roomy ? "" : arrived.length ? "between" : arc ? String(arc.both) : "several",
    merit:
      8 * unlike +
      (arc ? 4 : 0) +
      (arrived.length ? 8 - arrived.length : 0) -
      Math.abs(reach - 2.6) / cards.length,
  };
}

/** The cards of players who have chosen something, best first, and one for each motion. */
export function choices(reading: Reading): PicturePart[] {
  const { drawingKit, frame, before, after } = reading;
  const changed = distinct([...frame.before, ...frame.after]).filter(
    (place) => order(before(place)) !== order(after(place)),
  );
  const found = frame.happenings.flatMap((one, at) => {
    if (one.type !== "answer" || !one.question.seat || one.value === 0) return [];
    const { name, seat } = one.question;
    const look = frame.happenings[at - 1];
    const held = look?.type === "see" && look.seat === seat ? look.places : [];
    const own = changed.filter((place) => columnOf(place) === seat && after(place).length);
    const places =
      held.length && (reading.roomy || !own.length) ? held.filter((place) => after(place).length) : own;
    const key = [`answer.${name}.brief`, ...(reading.roomy ? [`answer.${name}`] : [])].find(
      drawingKit.wording.has,
    );
    const caption = key && drawingKit.plain(answerWords(key, name, one.value, seat));
    return places.length ? choiceOf(reading, places, caption) : [];
  });
  found.sort((a, b) => b.merit - a.merit);
  return found
    .filter(({ motion }, at) => found.findIndex((other) => other.motion === motion) === at)
    .map(({ part }) => part);
}
