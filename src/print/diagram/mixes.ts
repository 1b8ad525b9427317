/** The picture of a mix: what is stacked, the envelope and the bag, and what is drawn. */
import { item, span } from "../../base/lists.js";
import type { PlaceRef } from "../../cards/engine/types.js";
import { allOps } from "../../cards/script/steps.js";
import type { Step } from "../../cards/script/types.js";
import { fan, squared } from "./fan.js";
import { areaLabel, placeLabel } from "./labels.js";
import { across, bagged, chain, envelope, layers, type PicturePart, sign } from "./parts.js";
import { columnOf } from "./places.js";
import { named, type Reading } from "./reading.js";

/** Where there are many packets, this one is shown being drawn: it is no special case. */
const EXAMPLE = 2;
/** Up to this many packets are all shown, since one alone would not tell what is turned up. */
const ALL_SHOWN = 3;

function stacking(reading: Reading, packet: readonly PlaceRef[]): PicturePart {
  const { drawingKit, before, after } = reading;
  const alone = ({ area }: PlaceRef): boolean => packet.filter((other) => other.area === area).length === 1;
  const piles = packet.map((place) => ({
    name: alone(place) ? areaLabel(drawingKit, place.area) : placeLabel(drawingKit, place),
    cards: before(place).length || after(place).length,
  }));
  if (piles.length > 1) return layers(drawingKit, piles, reading.roomy ? 7 : 4);
  const backs = packet.flatMap(after).map(() => ({}));
  return named(reading, fan(drawingKit, backs), drawingKit.word("count", { count: backs.length }));
}

/** Only a scramble is done in the bag. */
function means(reading: Reading, step: Step): PicturePart {
  const { drawingKit } = reading;
  const how = allOps(step.ops).find((op) => op.op === "mix")?.how;
  if (how !== "shift" && how !== "bisect") return bagged(drawingKit);
  return named(reading, across([envelope(drawingKit), sign("shuffle")]), drawingKit.word(how));
}

export function mixing(reading: Reading, step: Step): PicturePart | undefined {
  const { drawingKit, frame, after } = reading;
  const mix = frame.happenings.find((one) => one.type === "mix");
  if (!mix) return undefined;
  const size = mix.places.length / mix.packets;
  const packetAt = (at: number): PlaceRef[] =>
    mix.places.slice(at * size, (at + 1) * size).filter((place) => after(place).length);
  const packet = packetAt(Math.min(EXAMPLE, mix.packets - 1));
  if (!packet.length) return undefined;
  const cardsOf = (places: PlaceRef[]): { face?: string; marked?: boolean }[] =>
    places.flatMap(after).map(({ kind, up }) => (up ? { face: kind, marked: true } : {}));
  const turned = cardsOf(packet).some(({ face }) => face);
  const sent =
    frame.happenings.some(({ type }) => type === "arrange") && mix.packets >= drawingKit.script.seats;
  const caption = sent
    ? drawingKit.word("sent", { seat: columnOf(item(packet, 0)) ?? "" })
    : drawingKit.word(turned ? "turned" : "unturned");
  const drawn =
    turned && !sent && mix.packets <= ALL_SHOWN
      ? across(span(0, mix.packets - 1).map((at) => squared(drawingKit, cardsOf(packetAt(at)), 1)))
      : fan(drawingKit, cardsOf(packet));
  const stages = [stacking(reading, packet), means(reading, step), named(reading, drawn, caption)];
  return chain(drawingKit, stages, reading.narrow ? reading.width : Number.POSITIVE_INFINITY, 2.5);
}
