/** Pictures of piles that are turned, shuffled, reordered or passed round whole. */
import { item } from "../../base/lists.js";
import type { PlaceRef } from "../../cards/engine/types.js";
import { allOps } from "../../cards/script/steps.js";
import type { Step } from "../../cards/script/types.js";
import { fan, squared } from "./fan.js";
import { areaLabel } from "./labels.js";
import { across, chain, type PicturePart, sign, wrapped } from "./parts.js";
import { type Cards, named, type Reading, reorderingOf, signed } from "./reading.js";
import { FEW, nameOf, rowOf, rowsAmong } from "./rows.js";

const state = (cards: Cards): string => String(cards.map(({ id, up }) => (up ? -id - 1 : id)));

/** Packets in their new order, with the cards that they were put in order by. */
export function passing(reading: Reading): PicturePart | undefined {
  const { drawingKit, before, after, shown, roomy } = reading;
  const arranged = reading.places("arrange");
  const known = new Set([...shown, ...arranged.flatMap(before).flatMap(({ id, up }) => (up ? id : []))]);
  const guides = arranged.filter((place) => after(place)[0]?.up || known.has(after(place)[0]?.id ?? -1));
  const draw = (place: PlaceRef): PicturePart =>
    fan(
      drawingKit,
      after(place).map(({ id, kind, up }) => (up || known.has(id) ? { face: kind } : {})),
    );
  if (!guides.length) return undefined;
  const row = rowOf(
    reading,
    guides.filter(({ area }) => area === guides[0]?.area),
    draw,
  );
  return roomy ? signed(reading, row, "sort", "arrange") : row;
}

export function shuffling(reading: Reading, step: Step): PicturePart | undefined {
  const { drawingKit, after } = reading;
  const places = reading.places("shuffle").filter((place) => after(place).length);
  const [place] = places;
  if (!place) return undefined;
  const pile = fan(
    drawingKit,
    after(place).map(() => ({})),
  );
  const name = places.length > 1 ? areaLabel(drawingKit, place.area) : nameOf(reading, place);
  const how = allOps(step.ops).find((op) => op.op === "shuffle")?.how ?? "shuffle";
  return signed(reading, named(reading, pile, name), "shuffle", how);
}

/** `sought` are the sorts of card that the step looks for among those that it turns up. The rare ones are marked. */
export function turning(reading: Reading, sought: readonly string[][]): PicturePart | undefined {
  const { drawingKit, before, after, shown } = reading;
  const changes = (place: PlaceRef): boolean =>
    state(before(place)) !== state(after(place)) || after(place).some(({ id }) => shown.has(id));
  const touched = reading.places("turn", "move", "sort", "see").filter((place) => after(place).length);
  // A card that was the right way up already is drawn too, or its row would seem to end early.
  const turned = new Set(reading.places("turn").map(({ area }) => area));
  const areas = new Set(touched.filter(changes).map(({ area }) => area));
  const places = touched.filter(
    (place) => changes(place) || (areas.has(place.area) && turned.has(place.area)),
  );
  if (!places.length) return undefined;
  const sorted = reading.places("sort").length > 0;

  const draw = (place: PlaceRef): PicturePart => {
    const { moved, arc } = sorted
      ? { moved: [] as number[], arc: undefined }
      : reorderingOf(before(place), after(place));
    const wasUp = new Set(before(place).flatMap(({ id, up }) => (up ? id : [])));
    // A card that is shown and then put away is drawn where it was shown, with an arrow to where it goes.
    const away = !sorted && after(place).some(({ id, up }) => !up && shown.has(id) && !wasUp.has(id));
    const cards = away ? before(place) : after(place);
    const fresh = cards.filter(({ id }) => shown.has(id) && !wasUp.has(id));
    const found = sought.map((kinds) => fresh.filter(({ kind }) => kinds.includes(kind)));
    const telling =
      fresh.length > FEW ? found.filter(({ length }) => length <= fresh.length / 2).flat() : fresh;
    const marked = moved.length || away ? moved : telling.map(({ id }) => id);
    const faces = cards.map(({ id, kind, up }) => ({
      face: up || shown.has(id) || wasUp.has(id) ? kind : undefined,
      marked: marked.includes(id),
    }));
    if (reading.roomy && places.length > FEW && !arc) return squared(drawingKit, faces, 4);
    return fan(drawingKit, faces, { arc, faces: places.length > 1 ? 4 : reading.roomy ? 11 : 7 });
  };

  const first = item(places, 0);
  const row = places.filter(({ area }) => area === first.area);
  const reordered = row.filter((place) => reorderingOf(before(place), after(place)).moved.length);
  if (sorted) {
    const stages = [named(reading, sign("sort"), drawingKit.word("sorted")), rowOf(reading, row, draw)];
    return chain(drawingKit, stages, reading.wrapAt);
  }
  if (!shown.size && reordered.length) {
    const name =
      row.length < drawingKit.script.seats ? nameOf(reading, first) : areaLabel(drawingKit, first.area);
    return named(reading, draw(item(reordered, 0)), name);
  }
  if (reading.roomy) {
    const ends = places.flatMap(after);
    const word = ends.some(({ up }) => up) ? "up" : ends.some(({ id }) => shown.has(id)) ? "show" : "down";
    const rows = rowsAmong(reading, places).map((own) => rowOf(reading, own, draw));
    return signed(reading, wrapped(rows, reading.wrapAt, 7), "turn", word);
  }
  const some = reordered.length
    ? [...new Set([...reordered, ...row])].slice(0, reading.narrow ? FEW : 4)
    : row;
  // Mixed piles are known by their cards, and it is no matter where they lie.
  if (some.length <= FEW && drawingKit.script.areas[first.area]?.columns)
    return across(
      some.map((place) => named(reading, draw(place), areaLabel(drawingKit, first.area))),
      9,
    );
  return rowOf(reading, some, draw);
}
