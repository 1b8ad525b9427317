/** Finds the steps that are best shown on one pile, spread out: secret choices, sorting, and cards taken from within. */

import type { CardView, Frame, PlaceRef } from "../../cards/engine/types.js";
import { faceKey } from "../../cards/script/faces.js";
import { answerWords } from "../wording/narrate.js";
import type { DrawingKit } from "./drawing-kit.js";
import { byPlace, placesOf } from "./frame-scene.js";
import { type Hand, TITLE_SIZE } from "./hand.js";
import { areaLabel } from "./labels.js";
import { placeKey } from "./scene.js";

type Cards = readonly CardView[];

const shown = (cards: Cards): Cards => cards.map((card) => ({ ...card, up: true }));

function pilesOf(frame: Frame): Record<"before" | "after", (place: PlaceRef) => Cards> {
  const [before, after] = [byPlace(frame.before), byPlace(frame.after)];
  return {
    before: (place) => before.get(placeKey(place))?.cards ?? [],
    after: (place) => after.get(placeKey(place))?.cards ?? [],
  };
}

const sameCards = (before: Cards, after: Cards): boolean =>
  before.length > 1 &&
  before.length === after.length &&
  before.every(({ id }) => after.some((card) => card.id === id));

/** The shortest run of cards whose move explains the new order. Empty if no single move does. */
function movedRun(before: Cards, after: Cards): number[] {
  const differing = [...before.keys()].filter((at) => before[at]?.id !== after[at]?.id);
  const [first = 0, last = -1] = [differing[0], differing.at(-1)];
  const [old = [], now = []] = [before, after].map((cards) =>
    cards.slice(first, last + 1).map(({ id }) => id),
  );
  const cut = old.indexOf(now[0] ?? -1);
  const [head, tail] = [old.slice(0, cut), old.slice(cut)];
  if (String([...tail, ...head]) !== String(now)) return [];
  return head.length <= tail.length ? head : tail;
}

function reordering(drawingKit: DrawingKit, { area }: PlaceRef, before: Cards, after: Cards): Hand {
  const run = movedRun(before, after);
  return {
    title: drawingKit.word("spread", { name: areaLabel(drawingKit, area) }),
    rows: [
      { label: drawingKit.word("before"), cards: before },
      { label: drawingKit.word("after"), cards: after },
    ],
    moved: run.length ? run : after.filter(({ id }, at) => before[at]?.id !== id).map(({ id }) => id),
    arrow: run.length > 0,
  };
}

/** Best is a hand of unlike cards in which one card moves some way, but not to the very end. */
function merit(drawingKit: DrawingKit, { rows: [, { cards }], moved }: Hand): number {
  const landing = cards.findIndex(({ id }) => id === moved[0]);
  const faces = cards.flatMap(({ kind }) => drawingKit.script.cards[kind]?.face ?? []);
  const unlike = new Set(faces.map(faceKey)).size / faces.length;
  return (moved.length ? 4 : 0) + 2 * unlike + (landing > 1 && landing < faces.length - 1 ? 0.5 : 0);
}

/** A choice that takes more room to tell would shrink the whole picture, and goes untold. */
const WIDEST_TITLE = 260;

/** For each area in which players choose, the hand that shows best how it is done. */
export function chosenHands(drawingKit: DrawingKit, frame: Frame): Hand[] {
  const { before, after } = pilesOf(frame);
  const best = new Map<string, { hand: Hand; merit: number }>();
  for (const [at, happening] of frame.happenings.entries()) {
    const look = frame.happenings[at - 1];
    if (happening.type !== "answer" || !happening.question.seat || look?.type !== "see") continue;
    for (const place of look.places.filter((one) => sameCards(before(one), after(one)))) {
      const hand = reordering(drawingKit, place, shown(before(place)), shown(after(place)));
      const { question, value } = happening;
      const key = `answer.${question.name}`;
      if (value !== 0 && drawingKit.wording.has(key)) {
        const title = drawingKit.word("chosen", {
          choice: drawingKit.plain(answerWords(key, question.name, value, question.seat)),
        });
        if (drawingKit.fonts.width(title, TITLE_SIZE) <= WIDEST_TITLE) hand.title = title;
      }
      const rated = { hand, merit: merit(drawingKit, hand) };
      if (rated.merit > (best.get(place.area)?.merit ?? -1)) best.set(place.area, rated);
    }
  }
  return [...best.values()].map(({ hand }) => hand);
}

/** Cards that are sorted, in the open, into a single pile. */
export function sortedHand(drawingKit: DrawingKit, frame: Frame): Hand | undefined {
  const [sorting, ...others] = frame.happenings.filter(({ type }) => type !== "see");
  if (sorting?.type !== "sort" || others.length) return undefined;
  const { before, after } = pilesOf(frame);
  const [target, ...more] = sorting.places.filter((place) => after(place).length);
  const source = sorting.places.find((place) => before(place).length);
  if (!target || !source || more.length || after(target).length < 2) return undefined;
  const hand = reordering(drawingKit, target, shown(sorting.places.flatMap(before)), shown(after(target)));
  if (source.area !== target.area) {
    hand.rows[0].label = areaLabel(drawingKit, source.area);
    hand.rows[1].label = areaLabel(drawingKit, target.area);
  }
  return { ...hand, moved: [], arrow: false };
}

/** Where each player does the same, this one stands for all: its depth is easy to count, and not a special case. */
const EXAMPLE = 3;

/** A step whose moves are all alike, and go within a pile or to or from the middle of one. */
export function movedHand(drawingKit: DrawingKit, frame: Frame): Hand | undefined {
  const moves = frame.happenings.flatMap((one) => (one.type === "move" ? one : []));
  const move = moves[EXAMPLE - 1] ?? moves.at(-1);
  if (!move || moves.length < frame.happenings.length) return undefined;
  const { from, to } = move;
  const { before, after } = pilesOf(frame);
  if (moves.every((one) => placeKey(one.from) === placeKey(one.to))) {
    const hands = moves.map((one) => reordering(drawingKit, one.from, before(one.from), after(one.from)));
    return hands.find((hand) => hand.arrow);
  }
  const alike = moves.every((one) => one.from.area === from.area && one.to.area === to.area);
  if (!alike || new Set(moves.flatMap(placesOf).map(placeKey)).size < 2 * moves.length) return undefined;
  const [source, target] = [before(from), after(to)];
  const moved = source.filter(({ id }) => target.some((card) => card.id === id));
  const inside = (pile: Cards): boolean =>
    pile[0]?.id !== moved[0]?.id && pile.at(-1)?.id !== moved.at(-1)?.id;
  if (moved.length !== 1 || !(inside(source) || inside(target))) return undefined;
  const name = (place: PlaceRef): string => areaLabel(drawingKit, place.area);
  const deep = inside(source) ? from : to;
  return {
    title: drawingKit.word("example", { name: name(deep), number: deep.at.at(-1) ?? "" }),
    rows: [
      { label: name(from), cards: source },
      { label: name(to), cards: target },
    ],
    moved: moved.map(({ id }) => id),
    arrow: true,
  };
}
