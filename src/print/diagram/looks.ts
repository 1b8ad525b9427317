/** The picture of a secret look, as it is for a player to whom the card means something. */
import { item, sum } from "../../base/lists.js";
import type { PlayedPhase } from "../../cards/engine/play.js";
import type { CardView, PileView } from "../../cards/engine/types.js";
import { faceKey } from "../../cards/script/faces.js";
import type { Step } from "../../cards/script/types.js";
import { readsIn } from "./drawing-kit.js";
import { fan } from "./fan.js";
import { areaLabel } from "./labels.js";
import { across, type PicturePart, sign } from "./parts.js";
import { placeKey } from "./places.js";
import { named, type Reading } from "./reading.js";
import { isSomething, secretAnswers } from "./secrets.js";

/** The run of the procedure that a step was part of. */
export type Round = Pick<PlayedPhase, "frames">;

/** The cards of a pile that the step reads, if it always reads the same positions. Otherwise all that were seen. */
function cardsRead(
  reads: ReturnType<typeof readsIn>,
  { area, cards }: PileView,
  seen: ReadonlySet<number>,
): CardView[] {
  const depths = reads.flatMap(({ read, depth = 0 }) => (read.area === area ? [depth] : []));
  const fixed = depths.length > 0 && depths.every((depth) => typeof depth === "number");
  return cards.filter(({ id }, depth) => seen.has(id) && (!fixed || depths.includes(depth)));
}

/** Each pile that is looked at, where it lies. */
export function look(reading: Reading, step: Step, round: Round): PicturePart[] {
  const { drawingKit, frame } = reading;
  const looks = frame.happenings.flatMap((one) => (one.type === "see" && one.seat ? one : []));
  const reads = readsIn(step.ops);
  const sought = new Set(reads.flatMap(({ among }) => among));
  const origins = new Map(
    round.frames[0]?.before.flatMap((pile) => pile.cards.map(({ id }) => [id, placeKey(pile)] as const)),
  );
  const choosers = new Set(
    secretAnswers(round).flatMap(({ question, value }) => (isSomething(value) ? question.seat : [])),
  );

  // Cards that are put away after the look are drawn where they were seen.
  const putAway = frame.happenings.at(-1)?.type === "move" && frame.happenings[0]?.type === "see";
  const piles = putAway ? frame.before : frame.after;
  const views = [...new Set(looks.map(({ seat }) => seat))].flatMap((seat) => {
    const seen = new Set(looks.flatMap((one) => (one.seat === seat ? one.cards.map(({ id }) => id) : [])));
    return piles
      .filter(({ cards }) => cards.some(({ id }) => seen.has(id)))
      .map((pile) => ({ seat, pile, read: cardsRead(reads, pile, seen) }))
      .filter(({ read }) => read.length);
  });
  type View = (typeof views)[number];
  const faceOf = (kind: string): string | undefined => {
    const card = drawingKit.script.cards[kind];
    return card && faceKey(card.face);
  };
  const alike = (area: string): View[] => views.filter(({ pile }) => pile.area === area);
  const brought = ({ pile, read }: View): boolean =>
    read.some(({ id }) => origins.get(id) !== placeKey(pile));
  // Most players look at a card that means nothing. One that the step looks for does, as does one that came to just a few.
  // Cards that differ tell more than copies of one.
  const merit = (view: View): number => {
    const peers = alike(view.pile.area);
    const rare = brought(view) && peers.filter(brought).length <= peers.length / 2;
    return (
      4 * Number(view.read.some(({ kind }) => sought.has(kind))) +
      2 * Number(rare) +
      3 * Number(new Set(view.read.map(({ kind }) => faceOf(kind))).size > 1) +
      Number(choosers.has(view.seat))
    );
  };
  const overall = ({ seat }: View): number => sum(views.filter((view) => view.seat === seat).map(merit));

  return [...new Set(views.map(({ pile }) => pile.area))].map((area, at) => {
    const { pile, read } = item(
      alike(area).sort((a, b) => merit(b) - merit(a) || overall(b) - overall(a)),
      0,
    );
    const cards = pile.cards.map((card) => (read.includes(card) ? { face: card.kind, marked: true } : {}));
    const part = named(
      reading,
      fan(drawingKit, cards, { faces: reading.roomy ? 9 : 4 }),
      areaLabel(drawingKit, area),
    );
    return at ? part : across([{ ...sign("peek"), says: [drawingKit.word("peek")] }, part], 6);
  });
}
