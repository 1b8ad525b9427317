/** The sketch of a mix: what is stacked, the envelope and the bag, and what is drawn. */
import { item } from "../../../base/lists.js";
import { areaLabel } from "../labels.js";
import { columnOf } from "../scene.js";
import { fan } from "./fan.js";
import { across, bag, envelope, layers, onward, type Part } from "./parts.js";
import { named, type Reading } from "./reading.js";

/** Of the packets, this one is shown being drawn: it is no special case. */
const EXAMPLE = 2;

/** Without `enveloped`, the envelope is left to the words. */
export function mixing(reading: Reading, enveloped: boolean): Part | undefined {
  const { drawingKit, frame, before, after } = reading;
  const mix = frame.happenings.find((one) => one.type === "mix");
  if (!mix) return undefined;
  const size = mix.places.length / mix.packets;
  const start = Math.min(EXAMPLE, mix.packets - 1) * size;
  const packet = mix.places.slice(start, start + size).filter((place) => after(place).length);
  if (!packet.length) return undefined;
  const piles = packet.map((place) => ({
    name: areaLabel(drawingKit, place.area),
    cards: before(place).length || after(place).length,
  }));
  const cards = packet.flatMap(after).map(({ kind, up }) => (up ? { face: kind, marked: true } : {}));
  const stacked =
    piles.length > 1
      ? layers(drawingKit, piles)
      : named(
          reading,
          fan(
            drawingKit,
            cards.map(() => ({})),
          ),
          drawingKit.word("count", { count: cards.length }),
        );
  const sent =
    frame.happenings.some(({ type }) => type === "arrange") && mix.packets >= drawingKit.script.seats;
  const caption = sent
    ? drawingKit.word("sent", { seat: columnOf(item(packet, 0)) ?? "" })
    : drawingKit.word(cards.some(({ face }) => face) ? "turned" : "unturned");
  const drawn = named(reading, fan(drawingKit, cards), caption);
  const stages = [stacked, ...(enveloped ? [envelope(drawingKit)] : []), bag(drawingKit), drawn];
  return across(
    stages.flatMap((stage, at) => (at ? [onward(drawingKit), stage] : stage)),
    2.5,
  );
}
