/** Sketches of piles that are turned, shuffled, reordered or passed round whole. */
import { item } from "../../../base/lists.js";
import type { PlaceRef } from "../../../cards/engine/types.js";
import { areaLabel } from "../labels.js";
import { fan } from "./fan.js";
import { across, onward, type Part, sign } from "./parts.js";
import { type Cards, FEW, named, nameOf, type Reading, reorderingOf, rowOf } from "./reading.js";

const state = (cards: Cards): string => String(cards.map(({ id, up }) => (up ? -id - 1 : id)));

export function passing(reading: Reading): Part | undefined {
  const { drawingKit, after } = reading;
  const places = reading.places("arrange").filter((place) => after(place)[0]?.up);
  const draw = (place: PlaceRef): Part =>
    fan(
      drawingKit,
      after(place).map(({ kind, up }) => (up ? { face: kind } : {})),
    );
  return places.length
    ? rowOf(
        reading,
        places.filter(({ area }) => area === places[0]?.area),
        draw,
      )
    : undefined;
}

export function shuffling(reading: Reading): Part | undefined {
  const { drawingKit, after } = reading;
  const [place] = reading.places("shuffle");
  if (!place || !after(place).length) return undefined;
  const pile = named(
    reading,
    fan(
      drawingKit,
      after(place).map(() => ({})),
    ),
    nameOf(reading, place),
  );
  return across([pile, named(reading, sign("shuffle"), drawingKit.word("shuffle"))]);
}

/** `sought` are the sorts of card that the step looks for among those that it turns up. The rare ones are marked. */
export function turning(reading: Reading, sought: readonly string[][]): Part | undefined {
  const { drawingKit, before, after, shown } = reading;
  const places = reading
    .places("turn", "move", "sort", "see")
    .filter((place) => after(place).length)
    .filter(
      (place) => state(before(place)) !== state(after(place)) || after(place).some(({ id }) => shown.has(id)),
    );
  if (!places.length) return undefined;
  const sorted = reading.places("sort").length > 0;

  const draw = (place: PlaceRef): Part => {
    const { moved, arc } = sorted
      ? { moved: [] as number[], arc: undefined }
      : reorderingOf(before(place), after(place));
    const wasUp = new Set(before(place).flatMap(({ id, up }) => (up ? id : [])));
    // A card that is shown and then put away is drawn where it was shown, with an arrow to where it goes.
    const away = !sorted && after(place).some(({ id, up }) => !up && shown.has(id) && !wasUp.has(id));
    const cards = away ? before(place) : after(place);
    const turned = cards.filter(({ id }) => shown.has(id) && !wasUp.has(id));
    const found = sought.map((kinds) => turned.filter(({ kind }) => kinds.includes(kind)));
    const telling =
      turned.length > FEW ? found.filter(({ length }) => length <= turned.length / 2).flat() : turned;
    const marked = moved.length || away ? moved : telling.map(({ id }) => id);
    const faces = cards.map(({ id, kind, up }) => ({
      face: up || shown.has(id) || wasUp.has(id) ? kind : undefined,
      marked: marked.includes(id),
    }));
    return fan(drawingKit, faces, { arc, faces: places.length > 1 ? 4 : 7 });
  };

  const first = item(places, 0);
  const row = places.filter(({ area }) => area === first.area);
  const reordered = row.filter((place) => reorderingOf(before(place), after(place)).moved.length);
  if (sorted)
    return across([
      named(reading, sign("sort"), drawingKit.word("sorted")),
      onward(drawingKit),
      rowOf(reading, row, draw),
    ]);
  if (!shown.size && reordered.length) {
    const name =
      row.length < drawingKit.script.seats ? nameOf(reading, first) : areaLabel(drawingKit, first.area);
    return named(reading, draw(item(reordered, 0)), name);
  }
  const some = reordered.length ? [...new Set([...reordered, ...row])].slice(0, FEW) : row;
  // Mixed piles are known by their cards, and it is no matter where they lie.
  if (some.length <= FEW && drawingKit.script.areas[first.area]?.columns)
    return across(
      some.map((place) => named(reading, draw(place), areaLabel(drawingKit, first.area))),
      9,
    );
  return rowOf(reading, some, draw);
}
