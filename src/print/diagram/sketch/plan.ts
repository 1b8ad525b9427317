/** The table in small: one player's piles stand for everyone's, and then come those that lie elsewhere. */
import { capital } from "../../../base/text.js";
import { tablePlan } from "../../../cards/cost/places.js";
import type { PileView, PlaceRef } from "../../../cards/engine/types.js";
import { SMALLEST_TYPE } from "../../pdf/page.js";
import { stacked } from "../../pdf/text.js";
import { type Picture, placed, type Shape } from "../../picture.js";
import { liesAtSeats, rowsInMiddle } from "../../sheets/table-size.js";
import { zoneName } from "../../zone-name.js";
import type { DrawingKit } from "../drawing-kit.js";
import { byPlace } from "../frame-scene.js";
import { areaLabel } from "../labels.js";
import { placeKey } from "../scene.js";
import { fan } from "./fan.js";
import { across, captioned, finished } from "./parts.js";

const PAD = 5;
const GAP = 6;

/** The places of one area, which share a caption. */
interface Row {
  area: string;
  places: PlaceRef[];
}

/** In the order of the mat's labels. */
function zonesOf({ script, wording, plain }: DrawingKit): { name: string; rows: Row[] }[] {
  const { grids, singles } = tablePlan(script);
  const named = (zone: string): string => zoneName(script, wording, zone);
  const inGrids = grids.flatMap((grid) => {
    const rowsAt = (rows: typeof grid.rows, only?: number): Row[] =>
      rows.map(({ area, at, columns }) => ({
        area,
        places: (only === undefined ? columns : [only]).map((column) => ({ area, at: [...at, column] })),
      }));
    if (!liesAtSeats(script, grid)) return { name: named(grid.zone), rows: rowsAt(grid.rows) };
    return [
      { name: named(grid.zone), rows: rowsAt(grid.rows, 1) },
      ...grid.columns.flatMap(({ number, heading }) =>
        heading ? { name: capital(plain(heading)), rows: rowsAt(rowsInMiddle(grid), number) } : [],
      ),
    ];
  });
  const zoneOf = (area: string): string => script.areas[area]?.zone ?? "";
  const alone = [...new Set(singles.map(zoneOf))].map((zone) => ({
    name: named(zone),
    rows: singles
      .filter((area) => zoneOf(area) === zone)
      .map((area) => ({ area, places: [{ area, at: [] }] })),
  }));
  return [...inGrids, ...alone];
}

/** Left to right, and on in another line when `width` is full. */
function flowed(pictures: readonly Picture[], width: number): Picture {
  const lines: Picture[] = [];
  for (const picture of pictures) {
    const line = lines.at(-1);
    if (!line || line.width + GAP + picture.width > width)
      lines.push({ ...picture, shapes: [...picture.shapes] });
    else {
      line.shapes.push(placed(picture, line.width + GAP, 0));
      line.width += GAP + picture.width;
      line.height = Math.max(line.height, picture.height);
    }
  }
  return stacked(lines, GAP);
}

/** Draws `piles`, and `places` even if they are empty. */
export function planPicture(
  drawingKit: DrawingKit,
  piles: readonly PileView[],
  places: readonly PlaceRef[],
  width: number,
): Picture {
  const [filled, drawn] = [byPlace(piles), new Set([...piles, ...places].map(placeKey))];
  const panels = zonesOf(drawingKit).flatMap(({ name, rows }): Picture[] => {
    const pictures = rows.flatMap(({ area, places: all }) => {
      const fans = all
        .map(placeKey)
        .filter((key) => drawn.has(key))
        .map((key) => {
          const cards = filled.get(key)?.cards ?? [];
          return fan(
            drawingKit,
            cards.map(({ kind, up }, depth) => (up && !depth ? { face: kind } : {})),
          );
        });
      return fans.length ? finished(captioned(drawingKit, across(fans), areaLabel(drawingKit, area))) : [];
    });
    if (!pictures.length) return [];
    const room = width - 2 * PAD;
    const title = drawingKit.label(name, {
      width: Math.min(room, drawingKit.fonts.width(name, SMALLEST_TYPE, true) + 1),
      bold: true,
    });
    const inside = stacked([title, flowed(pictures, room)], 2);
    const size = { width: inside.width + 2 * PAD, height: inside.height + 2 * PAD };
    const ground: Shape = { shape: "rect", x: 0, y: 0, ...size, radius: 5, fill: "#f4f4f6" };
    return [{ ...size, shapes: [ground, placed(inside, PAD, PAD)] }];
  });
  return flowed(panels, width);
}
