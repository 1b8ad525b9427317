/** Pictures of the gestures of a hand that is read: lifting a card of a row, picking one, throwing blind, and the wash. */
import { item } from "../../base/lists.js";
import type { CardView, PlaceRef } from "../../cards/engine/types.js";
import { placed, type Shape } from "../picture.js";
import { CARD, type DrawingKit, INK } from "./drawing-kit.js";
import { elide } from "./elide.js";
import { fan, halo } from "./fan.js";
import { areaLabel, cardLabel, labelWidth } from "./labels.js";
import type { Round } from "./looks.js";
import { across, chain, DOTS, down, onward, type PicturePart } from "./parts.js";
import { columnOf } from "./places.js";
import { type Cards, named, type Reading } from "./reading.js";
import { isSomething } from "./secrets.js";

/** One player's secret decision: the cards that they read for it, and what they did next. */
interface Decision {
  seat: number;
  hand: PlaceRef;
  cards: Cards;
  /** Where the card went, or the row of which one was lifted. */
  next: PlaceRef;
  lifted?: CardView | undefined;
}

/** Those who chose something come first. */
function decisionsOf({ frame: { happenings } }: Reading): Decision[] {
  const all = happenings.flatMap((one, at) => {
    const [look, then] = [happenings[at - 1], happenings[at + 1]];
    if (one.type !== "answer" || look?.type !== "see" || (then?.type !== "move" && then?.type !== "see"))
      return [];
    const { seat } = one.question;
    if (then.type === "see" && then.seat !== seat) return [];
    const [next, lifted] = then.type === "move" ? [then.to] : [item(then.places, 0), then.cards[0]];
    const chose = isSomething(one.value) && Number(one.value) > 0;
    return { chose, seat, hand: item(look.places, 0), cards: look.cards, next, lifted };
  });
  return all.sort((a, b) => Number(b.chose) - Number(a.chose));
}

/** A player's pile, called after the role card that lies at their seat. */
function ownedBy({ drawingKit, frame }: Reading, seat: number, { area }: PlaceRef): string {
  const name = areaLabel(drawingKit, area);
  const role = frame.before
    .flatMap((pile) => (columnOf(pile) === seat ? pile.cards.slice(0, 1) : []))
    .find(({ kind }) => drawingKit.script.cards[kind]?.rule);
  return role ? drawingKit.word("owned", { owner: cardLabel(drawingKit, role.kind), name }) : name;
}

const SPACE = 2.8;

function lyingCard(
  drawingKit: DrawingKit,
  { kind, sideways }: CardView,
  face: boolean,
  framed: boolean,
): Shape[] {
  if (face) return [...(framed ? [halo(drawingKit, 0)] : []), ...drawingKit.face(kind)];
  if (!sideways) return drawingKit.back(false);
  const [x, y] = [(CARD.width + CARD.height) / 2, (CARD.height - CARD.width) / 2];
  return [{ shape: "group", x, y, rotate: 90, shapes: drawingKit.back(false) }];
}

/** A hand above the row that is in its order: the place of a card in the one is the place to lift in the other. */
export function consulting(reading: Reading, count: number): PicturePart | undefined {
  const { drawingKit, before } = reading;
  const decision = decisionsOf(reading).find(({ lifted }) => lifted);
  if (!decision) return undefined;
  const row = before(decision.next).slice(0, count);
  const chosen = row.findIndex(({ id }) => id === decision.lifted?.id);
  const names = [ownedBy(reading, decision.seat, decision.hand), areaLabel(drawingKit, decision.next.area)];
  const left = Math.min(44, Math.max(...names.map((name) => labelWidth(drawingKit, name))));
  const sort = (at: number): string => (at === chosen ? "chosen" : item(row, at).sideways ? "read" : "");
  const columns = elide(row.keys(), reading.narrow ? 6.6 : 8, sort);
  const widthOf = (at: number | null): number =>
    at === null ? DOTS.width : item(row, at).sideways ? CARD.height : CARD.width;

  const line = (cards: Cards, name: string, isHand: boolean): PicturePart => {
    const label = drawingKit.label(name, { width: left, align: "end", leading: 1.02 });
    const shapes = [placed(label, 0, (CARD.height - label.height) / 2)];
    let x = left + 1;
    for (const at of columns) {
      const card = at === null ? undefined : cards[at];
      const middle = x + SPACE + widthOf(at) / 2;
      if (at === null) shapes.push(placed(DOTS, x + SPACE, 0));
      if (card) {
        const drawn = lyingCard(drawingKit, card, isHand || at === chosen, at === chosen);
        shapes.push({ shape: "group", x: middle - CARD.width / 2, y: 0, shapes: drawn });
      }
      x += SPACE + widthOf(at);
    }
    if (isHand && decision.cards.length > count) {
      shapes.push(placed(DOTS, x + SPACE, 0));
      x += SPACE + DOTS.width;
    }
    const faces = cards.map(({ kind }, at) => ({
      face: isHand || at === chosen ? kind : undefined,
      marked: at === chosen,
    }));
    const says = drawingKit.word("says.named", {
      name,
      what: drawingKit.clauses(fan(drawingKit, faces).says),
    });
    return { width: x, height: CARD.height, shapes, says: [says] };
  };
  const both = down([
    line(decision.cards.slice(0, count), item(names, 0), true),
    line(row, item(names, 1), false),
  ]);
  const read = row.filter(({ sideways }) => sideways).length;
  return {
    ...both,
    says: [...both.says, ...(read ? [drawingKit.word("says.sideways", { count: read })] : [])],
  };
}

/** A hand with one card drawn out of it. Best is the card that is the first to be turned up later in the round. */
export function picking(reading: Reading, round: Round): PicturePart | undefined {
  const { drawingKit, after, frame } = reading;
  const picks = decisionsOf(reading).flatMap((decision) => {
    const card = decision.cards.find(({ id }) => !after(decision.hand).some((kept) => kept.id === id));
    return card ? { ...decision, card } : [];
  });
  const shown = round.frames
    .slice(round.frames.indexOf(frame) + 1)
    .map(({ happenings }) => happenings.flatMap((one) => (one.type === "see" && !one.seat ? one.cards : [])))
    .find((cards) => cards.length > 1);
  const pick = picks.find(({ card }) => shown?.some(({ id }) => id === card.id)) ?? picks[0];
  if (!pick) return undefined;
  const cards = pick.cards.map(({ id, kind }) => ({ face: kind, marked: id === pick.card.id }));
  const hand = fan(drawingKit, cards, { faces: reading.narrow ? 5.6 : 7.6, raised: true });
  const laid = fan(drawingKit, [{ marked: true }]);
  const stages = [
    named(reading, hand, ownedBy(reading, pick.seat, pick.hand)),
    named(reading, laid, areaLabel(drawingKit, pick.next.area)),
  ];
  return chain(drawingKit, stages, reading.wrapAt);
}

/** A table top and two legs round a part. */
function underTable(drawingKit: DrawingKit, part: PicturePart): PicturePart {
  const [leg, room, top] = [2, 4, -7];
  const width = part.width + 2 * (leg + room);
  const wood = { shape: "rect", fill: "#8a6a42" } as const;
  const shapes: Shape[] = [
    { ...wood, x: 0, y: top, width, height: 3.2, radius: 1 },
    ...[1, width - leg - 1].map(
      (x): Shape => ({ ...wood, x, y: top, width: leg, height: part.height - top }),
    ),
    placed(part, leg + room, 0),
  ];
  const says = [drawingKit.word("says.under-table"), ...part.says];
  return { width, height: part.height, above: -top, shapes, says };
}

/** The card just taken and the one that was held, which change places or not, and the one that is then thrown. */
export function throwing(reading: Reading): PicturePart | undefined {
  const { drawingKit, before, frame } = reading;
  const at = frame.happenings.findIndex(({ type }) => type === "answer");
  const thrown = frame.happenings[at + 1];
  const taken = frame.happenings.find((one) => one.type === "move");
  if (thrown?.type !== "move" || !taken) return undefined;
  const [fresh] = before(taken.from);
  const back = (name: string): PicturePart => named(reading, fan(drawingKit, [{}]), name);
  const pair = across(
    [
      back(taken !== thrown && fresh ? cardLabel(drawingKit, fresh.kind) : ""),
      onward(drawingKit, true),
      back(areaLabel(drawingKit, thrown.from.area)),
    ],
    2,
  );
  const pile = named(
    reading,
    fan(drawingKit, [{ marked: true }, {}, {}]),
    areaLabel(drawingKit, thrown.to.area),
  );
  // The card on the left is the one that is thrown, so the pile lies on that side.
  const [hands, arrow] = [underTable(drawingKit, pair), onward(drawingKit)];
  const leftward: Shape = {
    shape: "group",
    x: arrow.width,
    y: CARD.height,
    rotate: 180,
    shapes: arrow.shapes,
  };
  const { says } = across([hands, arrow, pile]);
  return { ...across([pile, { ...arrow, shapes: [leftward] }, hands]), says };
}

/** Where each card of a wash lies, and how far it is turned. */
const SCATTER: [x: number, y: number, degrees: number][] = [
  [9, 2, 28],
  [24, 8, -35],
  [30, 3, 70],
  [11, 15, -62],
  [30, 5, 12],
];

function scattered(drawingKit: DrawingKit): PicturePart {
  const cards = SCATTER.map(
    ([x, y, rotate]): Shape => ({
      shape: "group",
      x,
      y,
      rotate,
      scale: 0.68,
      shapes: drawingKit.back(false),
    }),
  );
  const stirring: Shape[] = [
    { shape: "path", d: "M8 21A24 12.5 0 1 1 41 20.5", stroke: INK, lineWidth: 0.9 },
    { shape: "path", d: "M35.5 23l7.6 0.2l-2.4 -5.2z", fill: INK },
  ];
  return { width: 48, height: CARD.height + 1, shapes: [...cards, ...stirring], says: [] };
}

/** The wash, and each washed pile as it is then turned up, with the cards that are taken out of it marked. */
export function washing(reading: Reading): PicturePart {
  const { drawingKit, frame, after } = reading;
  const places = reading.places("shuffle");
  const piles = places.flatMap((place) => {
    const seen = frame.happenings.flatMap((one) =>
      one.type === "see" && !one.seat && one.places.some(({ area }) => area === place.area)
        ? [one.cards]
        : [],
    );
    const cards = (seen[0] ?? []).map(({ id, kind }) => ({
      face: kind,
      marked: !after(place).some((kept) => kept.id === id),
    }));
    const faces = (reading.narrow ? 6.2 : 7.2) / places.length;
    return cards.length
      ? named(reading, fan(drawingKit, cards, { faces }), areaLabel(drawingKit, place.area))
      : [];
  });
  const wash = named(reading, scattered(drawingKit), drawingKit.word("wash"));
  return chain(drawingKit, [wash, ...(piles.length ? [across(piles, 7)] : [])], reading.wrapAt);
}
