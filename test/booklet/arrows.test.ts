import fc from "fast-check";
import { expect, test } from "vitest";
import { span } from "../../src/base/lists.js";
import { createDrawingKit } from "../../src/print/diagram/drawing-kit.js";
import { drawHeadings } from "../../src/print/diagram/headings.js";
import type { Line } from "../../src/print/diagram/lines.js";
import { planRoutes, type Route } from "../../src/print/diagram/routes.js";
import { assets, toy } from "./toy.js";

const PITCH = 24.5;

const lineOf = (count: number, row: number): Line => ({
  zone: 0,
  height: 22,
  width: 40 + count * PITCH,
  gutter: 8.5,
  shapes: [],
  spots: span(0, count - 1).map((column) => {
    const x = 40 + column * PITCH;
    return { key: `${row} ${column}`, area: `${row}`, x, width: 16, label: column ? x : 0 };
  }),
});

/** A route's stretches as boxes, with each line 100 below the last, and its cards from 50 to 72. */
function stretches({ from, to, lanes, uprights }: Route) {
  const ys = [
    from.line * 100 + 61,
    ...lanes.map(({ gap, track }) => gap * 100 + track * 4),
    to.line * 100 + 61,
  ];
  const points = uprights.flatMap((x, at) => [ys[at], ys[at + 1]].map((y) => ({ x, y })));
  return points.slice(1).map((b, at) => {
    const a = points[at];
    const [left, right] = [Math.min(a.x, b.x), Math.max(a.x, b.x)];
    return { left, right, top: Math.min(a.y, b.y), bottom: Math.max(a.y, b.y) };
  });
}

test("an arrow runs from its card to its card, past all others, and along no other bundle's", () => {
  const counts = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 2, maxLength: 4 });
  const moves = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 2, maxLength: 4 });
  fc.assert(
    fc.property(counts, moves, (sizes, picks) => {
      const lines = sizes.map(lineOf);
      const spots = lines.flatMap((line, row) => line.spots.map((spot) => ({ ...spot, y: row * 100 + 61 })));
      const flows = picks.map(([a, b]) => ({
        from: spots[a % spots.length].key,
        to: spots[b % spots.length].key,
      }));
      const { routes } = planRoutes(lines, flows);
      for (const route of routes) {
        const own = stretches(route);
        const met = spots.filter(({ x, width, y }) =>
          own.some((s) => s.left < x + width + 2 && s.right > x - 2 && s.top <= y && y <= s.bottom),
        );
        expect(met.map(({ key }) => key).sort()).toEqual([route.from.key, route.to.key].sort());
        for (const a of routes.filter(({ bundle }) => bundle !== route.bundle).flatMap(stretches)) {
          for (const b of own) {
            const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
            const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
            expect((across > 0 && down > -3) || (down > 0 && across > -3)).toBe(false);
          }
        }
      }
    }),
    { seed: 1, numRuns: 1500 },
  );
});

test("a card's name stands over each of its columns, or is bracketed to them if it is too wide for one", () => {
  const drawingKit = createDrawingKit(toy([]).script, assets);
  const slots = span(0, 3).map((column) => ({ column, middle: 50 + column * PITCH, width: PITCH }));
  const headed = (name: string) => {
    const caption = (column: number) => (column === 1 || column === 2 ? name : undefined);
    const zone = { rows: [], columns: [], spread: 1, singles: [], heading: () => undefined, caption };
    return drawHeadings(drawingKit, zone, slots);
  };
  expect(headed("Yes")).toMatchObject(
    [1, 2].map((at) => ({ text: "Yes", x: expect.closeTo(slots[at].middle) })),
  );
  expect(headed("Werewolf")).toMatchObject([{ d: "M66.5 2.4V1.1H107V2.4" }, { text: "Werewolf" }]);
});
