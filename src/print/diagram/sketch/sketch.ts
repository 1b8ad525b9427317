/** A step's small picture: in one line, just the piles that it touches, with what moved marked. */
import type { Frame } from "../../../cards/engine/types.js";
import type { Step } from "../../../cards/script/types.js";
import type { Picture } from "../../picture.js";
import { type DrawingKit, readsIn } from "../drawing-kit.js";
import { passing, shuffling, turning } from "./in-place.js";
import { look, type Round } from "./looks.js";
import { mixing } from "./mixes.js";
import { moving, type Route, routesOf } from "./moves.js";
import { across, divided, finished, type Part } from "./parts.js";
import { distinct, type Reading, readFrame } from "./reading.js";
import { choices } from "./secrets.js";

export interface Sketch {
  picture: Picture;
  description: string;
  /** How much it adds to the step's words. */
  worth: number;
}

/** What half a page leaves beside a step's number. */
const WIDEST = 214;

type Drawing = (reading: Reading) => Part | undefined;

/** All of some things, then all but the last, and so on down to one. */
const fewerOf = <Thing>(things: readonly Thing[]): Thing[][] =>
  things.map((_, at) => things.slice(0, things.length - at));

/** If not all routes fit, those of fewest cards are left out. */
function movings(routes: Route[]): Drawing[] {
  return fewerOf(routes.toSorted((a, b) => b.length - a.length)).flatMap((kept) => {
    const drawn = routes.filter((route) => kept.includes(route));
    return (["routes", "sources", "results"] as const).map(
      (detail) => (one: Reading) => moving(one, drawn, detail),
    );
  });
}

/** What sort of step it is decides what its picture is worth, and the ways to draw it, fullest first. */
function drawingsOf(reading: Reading, step: Step, round: Round): [worth: number, Drawing[]] {
  const { happenings } = reading.frame;
  const mixed = new Set(reading.places("mix").map(({ area }) => area));
  if (mixed.size) return [mixed.size > 1 ? 8 : 5, [(one) => mixing(one, true), (one) => mixing(one, false)]];
  if (happenings.some((one) => one.type === "answer" && one.question.seat))
    return [9, fewerOf(choices(reading)).map((parts) => () => divided(parts))];
  if (happenings.some((one) => one.type === "see" && one.seat))
    return [7, [4, 2, 1].map((most) => (one) => across(look(one, step, round).slice(0, most), 7))];
  const routes = routesOf(reading);
  const targets = distinct(routes.flat().map(({ to }) => to));
  const intricate = routes.length > 1 || routes.flat().some(({ open }) => open);
  if (routes.length) return [targets.length > 1 ? 5 + Number(intricate) : intricate ? 5 : 2, movings(routes)];
  if (reading.places("arrange").length) return [3, [passing]];
  if (reading.places("shuffle").length) return [1, [shuffling]];
  return [
    7,
    [
      (one) =>
        turning(
          one,
          readsIn(step.ops).map(({ among }) => among),
        ),
    ],
  ];
}

/**
 * Undefined if nothing happened that could be drawn. It shows a face only if everyone saw it, or in one player's secret
 * move or look. `round` helps to pick a look that tells something.
 */
export function sketchStep(
  drawingKit: DrawingKit,
  step: Step,
  frame: Frame,
  round: Round = { frames: [frame] },
): Sketch | undefined {
  const reading = readFrame(drawingKit, frame);
  const [worth, drawings] = drawingsOf(reading, step, round);
  for (const draw of drawings) {
    for (const narrow of [false, true]) {
      const part = draw({ ...reading, narrow });
      if (part?.width && part.width <= WIDEST)
        return { picture: finished(part), description: part.says, worth };
    }
  }
  return undefined;
}
