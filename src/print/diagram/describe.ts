import type { Frame, PlaceRef } from "../../cards/engine/types.js";
import { zoneName } from "../zone-name.js";
import type { DrawingKit } from "./drawing-kit.js";
import { placesOf } from "./frame-scene.js";
import { areaLabel } from "./labels.js";

/** What the picture of a step shows, for those who cannot see it: each sort of thing that happens, once. */
export function describeFrame(drawingKit: DrawingKit, { happenings }: Frame): string {
  const names = (places: PlaceRef[]): string[] =>
    [...new Set(places.map(({ area }) => area))].map((area) => areaLabel(drawingKit, area));
  const sentences = happenings.map((happening) => {
    const piles = names(placesOf(happening));
    const secret =
      happening.type === "see" ? happening.seat : happening.type === "answer" && happening.question.seat;
    const args = {
      piles: piles.join(", "),
      from: piles[0] ?? "",
      to: piles[1] ?? "",
      secret: secret ? 1 : 0,
    };
    return drawingKit.word(`happens.${happening.type}`, args);
  });
  return [...new Set(sentences)].join(" ");
}

/** The names of these places, zone by zone. */
export function describeTable(drawingKit: DrawingKit, places: readonly PlaceRef[]): string {
  const { script, wording } = drawingKit;
  const used = new Set(places.map(({ area }) => area));
  const areas = Object.entries(script.areas).filter(([area]) => used.has(area));
  const zones = [...new Set(areas.map(([, { zone }]) => zone))].map((zone) => {
    const what = areas
      .flatMap(([area, one]) => (one.zone === zone ? areaLabel(drawingKit, area) : []))
      .join(", ");
    return drawingKit.word("says.named", { name: zoneName(script, wording, zone), what });
  });
  return zones.join("; ");
}
