/** The first part of a packing list for ordinary decks: which cards to take, and how many odd ones. */
import { span, sum } from "../../base/lists.js";
import { countFaces, inventory } from "../../cards/cost/inventory.js";
import { say } from "../../cards/script/build.js";
import { faceKey, rankLabel, SUIT_SIGNS } from "../../cards/script/faces.js";
import { isReadAloud } from "../../cards/script/landmarks.js";
import type { Face, Say, Script, Suit } from "../../cards/script/types.js";
import { ticked, tickLine } from "./checklist.js";
import type { SheetContext } from "./context.js";
import { type Block, intro, prose, rows, textWidth } from "./flow.js";

/** The script with only its odd cards packed, or only the others. */
export const packedWith = (script: Script, odd: boolean): Script => ({
  ...script,
  bundles: script.bundles.map((bundle) => ({
    ...bundle,
    piles: bundle.piles.map((pile) => ({
      ...pile,
      cards: pile.cards.filter((kind) => Boolean(script.cards[kind]?.odd) === odd),
    })),
  })),
});

/** Such as "♥ A–4, 7" for each suit, and any jokers. */
function inRuns(faces: readonly Face[]): Say {
  const suits = (Object.keys(SUIT_SIGNS) as Suit[]).flatMap((suit) => {
    const ranks = faces.flatMap((face) => (face.type === "playing" && face.suit === suit ? face.rank : []));
    const runs = ranks
      .filter((rank) => !ranks.includes(rank - 1))
      .map((first) => {
        const last = ranks.find((rank) => rank >= first && !ranks.includes(rank + 1)) ?? first;
        return last > first ? `${rankLabel(first)}–${rankLabel(last)}` : rankLabel(first);
      });
    return runs.length ? say("sheets.pull.suit", { suit: SUIT_SIGNS[suit], ranks: runs }) : [];
  });
  const jokers = faces.flatMap((face) =>
    face.type === "joker" ? say("sheets.pull.joker", { which: face.which }) : [],
  );
  return say("sheets.pull.faces", { suits: [...suits, ...jokers] });
}

/** Any face that the script gives to an odd card will do for each of them, and the decks have enough of those left. */
function oddCards(context: SheetContext, decks: number): Block[] {
  const faces = countFaces(packedWith(context.script, true));
  const cards = sum(faces.map(({ count }) => count));
  if (!cards) return [];
  const named = new Map(
    countFaces(packedWith(context.script, false)).map(({ face, count }) => [faceKey(face), count]),
  );
  const left = sum(faces.map(({ face }) => decks - (named.get(faceKey(face)) ?? 0)));
  const how = context.say("pull.odd.how", {
    all: left === cards,
    faces: inRuns(faces.map(({ face }) => face)),
  });
  return [...tickLine(context, context.say("pull.odd", { cards }), 1), ...prose(context, how)];
}

const WHOLE_DECK: Face[] = [
  ...(Object.keys(SUIT_SIGNS) as Suit[]).flatMap((suit) =>
    span(1, 13).map((rank): Face => ({ type: "playing", suit, rank })),
  ),
  { type: "joker", which: 1 },
  { type: "joker", which: 2 },
];

/** Up to this many cards are quicker to take out of a deck than the rest are to tick. */
const MOST_EXCEPTIONS = 8;

/** The cards that one deck gives: in words if that is nearly all of it or the kit is a short one, and else in pictures. */
function takenBlocks(context: SheetContext, taken: readonly Face[]): Block[] {
  const keys = new Set(taken.map(faceKey));
  const rest = WHOLE_DECK.filter((face) => !keys.has(faceKey(face)));
  if (rest.length === 0) return prose(context, context.say("pull.all"));
  if (rest.length <= MOST_EXCEPTIONS)
    return prose(context, context.say("pull.allBut", { faces: inRuns(rest) }));
  if (isReadAloud(context.script)) return prose(context, context.worded(inRuns(taken)), 10.5);
  const suitOf = (face: Face): string => (face.type === "playing" ? face.suit : face.type);
  const suits = [...new Set(taken.map(suitOf))].flatMap((suit) => {
    const cards = taken.filter((face) => suitOf(face) === suit).map((face) => ticked(context, face, 17));
    return rows(cards, textWidth(context), 1.5);
  });
  return rows(suits, textWidth(context), 14).map((row, i, all) => ({
    ...row,
    above: 5,
    keep: i < all.length - 1,
  }));
}

export function pullBlocks(context: SheetContext): Block[] {
  const faces = countFaces(packedWith(context.script, false));
  const needed = new Map(faces.map(({ face, count }) => [faceKey(face), count]));
  const whole = inventory(context.script).pulls;
  const pulls = whole
    .map((taken, deck) => taken.filter((face) => (needed.get(faceKey(face)) ?? 0) > deck))
    .filter((taken) => taken.length);
  const jokers = faces.some(({ face }) => face.type === "joker");
  // Each deck gives some of what the one before gave, so decks that give equally many give the same.
  const blocks = pulls.flatMap((taken, deck) => {
    if (pulls[deck - 1]?.length === taken.length) return [];
    const decks = pulls.filter((other) => other.length === taken.length).length;
    const line = context.say("pull.deck", {
      first: deck + 1,
      last: deck + decks,
      decks,
      cards: taken.length,
    });
    return [...tickLine(context, line, decks), ...takenBlocks(context, taken)];
  });
  const odd = oddCards(context, whole.length);
  return [...intro(context, context.say("pull.how", { jokers })), ...blocks, ...odd];
}
