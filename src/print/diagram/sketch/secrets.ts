/** Sketches of what one player does or sees in secret. They are examples, and show faces that nobody else sees. */
import { sum } from "../../../base/lists.js";
import type { Outcome, PlaceRef } from "../../../cards/engine/types.js";
import { allOps } from "../../../cards/script/steps.js";
import type { Step, Value } from "../../../cards/script/types.js";
import { answerWords } from "../../wording/narrate.js";
import { readsIn } from "../drawing-kit.js";
import { areaLabel } from "../labels.js";
import { columnOf } from "../scene.js";
import { fan } from "./fan.js";
import { across, onward, type Part, sign } from "./parts.js";
import { type Cards, distinct, named, type Reading, reorderingOf } from "./reading.js";

const order = (cards: Cards): string => String(cards.map(({ id }) => id));

export const isSomething = (value: Value): boolean =>
  typeof value === "number" ? value !== 0 : value.length > 0;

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
    const part = fan(drawingKit, cards, { faces: places.length > 1 || arrived.length ? 4.6 : 8.6, arc });
    return {
      moved,
      arc,
      cards,
      part: named(reading, part, (places.length === 1 && caption) || areaLabel(drawingKit, place.area)),
    };
  });
  // What was taken out may have gone on to a pile that everyone shares.
  const left = new Set(places.flatMap(before).map(({ id }) => id));
  const gone = reading.frame.after
    .filter((pile) => !pile.at.length && arrived.length && places.length === 1)
    .flatMap(({ area, cards }) => {
      const faces = cards.flatMap(({ id, kind }) => (left.has(id) ? { face: kind, marked: true } : []));
      return faces.length
        ? named(
            reading,
            fan(drawingKit, faces),
            drawingKit.word("bound", { name: areaLabel(drawingKit, area) }),
          )
        : [];
    });
  const parts = [...piles.map(({ part }) => part), ...gone];
  const cards = piles.flatMap((pile) => pile.cards);
  const unlike = new Set(cards.map(({ face }) => face)).size / cards.length;
  const marked = cards.filter((card) => card.marked).length;
  const [{ arc } = { arc: undefined }] = piles;
  // A card that goes two or three places shows the rule best: its neighbours are still in the picture.
  const reach = arc && !arc.both ? marked : cards.findLastIndex((card) => card.marked);
  return {
    part: across(parts.flatMap((part, at) => (at ? [onward(drawingKit, true), part] : part))),
    motion: arrived.length ? "between" : arc ? String(arc.both) : "several",
    merit:
      8 * unlike +
      (arc ? 4 : 0) +
      (arrived.length ? 8 - arrived.length : 0) -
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
    const key = `answer.${name}.brief`;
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

/** The positions that a look tells its player about, if the step always reads the same. */
function depthsRead(step: Step, area: string): number[] | undefined {
  const depths = readsIn(step.ops).flatMap(({ read, depth = 0 }) => (read.area === area ? [depth] : []));
  return depths.length && depths.every((depth) => typeof depth === "number") ? depths : undefined;
}

/** Each pile that is looked at, where it lies, as it is for a player who learns something from it. */
export function look(reading: Reading, step: Step, learned: Outcome["learned"]): Part[] {
  const { drawingKit, frame } = reading;
  const looks = frame.happenings.flatMap((one) => (one.type === "see" && one.seat ? one : []));
  const facts = allOps(step.ops).flatMap((op) => (op.op === "peek" ? (op.learn ?? []) : []));
  const areas = [...new Set(looks.flatMap(({ places }) => places.map(({ area }) => area)))];
  const lookers = [...new Set(looks.map(({ seat }) => seat))];
  const gain = (seat: number, area?: string): number =>
    sum(
      learned
        .filter((one) => one.seat === seat)
        .filter((one) =>
          facts.some(
            ({ fact, value }) =>
              fact === one.fact && readsIn(value).some(({ read }) => read.area === (area ?? read.area)),
          ),
        )
        .map(({ value }) => 1 + Number(isSomething(value))),
    );
  const variety = (seat: number): number => {
    const cards = looks.flatMap((one) => (one.seat === seat ? one.cards : []));
    return new Set(cards.map(({ kind }) => kind)).size;
  };
  const piles = areas.flatMap((area) => {
    const [seat] = lookers.toSorted(
      (a, b) => gain(b, area) - gain(a, area) || gain(b) - gain(a) || variety(b) - variety(a),
    );
    const cards = looks.flatMap((one) => (one.seat === seat ? one.cards.map(({ id }) => id) : []));
    // A card that is lifted from a pile has a place of its own only while it is looked at.
    const held = frame.after.filter((pile) => pile.cards.some(({ id }) => cards.includes(id)));
    const pile = held.find((one) => one.area === area) ?? held.find((one) => !areas.includes(one.area));
    if (!pile) return [];
    const depths = depthsRead(step, pile.area);
    const faces = pile.cards.map(({ id, kind }, depth) =>
      cards.includes(id) && (depths?.includes(depth) ?? true) ? { face: kind, marked: true } : {},
    );
    return named(reading, fan(drawingKit, faces), areaLabel(drawingKit, pile.area));
  });
  const eye = { ...sign("peek"), says: drawingKit.word("peek") };
  return piles.map((pile, at) => (at ? pile : across([eye, pile], 6)));
}
