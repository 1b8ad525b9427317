/** A step's small picture: in one line, just the piles that it touches, with what moved marked. */
import type { Frame } from "../../../cards/engine/types.js";
import type { Step } from "../../../cards/script/types.js";
import type { Picture } from "../../picture.js";
import { type DrawingKit, soughtKinds } from "../drawing-kit.js";
import { passing, shuffling, turning } from "./in-place.js";
import { mixing } from "./mixes.js";
import { moving, routesOf } from "./moves.js";
import { across, DIVIDER, finished, type Part } from "./parts.js";
import { type Reading, readFrame } from "./reading.js";
import { choices, look } from "./secrets.js";

export interface Sketch {
  picture: Picture;
  description: string;
  /** How much it adds to the step's words. */
  worth: number;
}

/** What half a page leaves beside a step's number. */
export const SKETCH_WIDTH = 214;

/** The first one, the first two and so on of some things, most first. */
const fewerOf = <Thing>(things: readonly Thing[]): Thing[][] =>
  things.map((_, at) => things.slice(0, things.length - at));

/** Ways to draw one sort of step, fullest first. None if the step is of another sort. */
type Drawings = (reading: Reading) => (Part | undefined)[];

/**
 * Undefined if nothing happened that could be drawn. It shows a face only if everyone saw it, or in one player's secret
 * move or look. `favoured` are the seats whose looks tell most, best first.
 */
export function sketchStep(
  drawingKit: DrawingKit,
  step: Step,
  frame: Frame,
  favoured: readonly number[] = [],
): Sketch | undefined {
  const chosen = frame.happenings.some((one) => one.type === "answer" && one.question.seat);
  const sorts: [worth: number, Drawings][] = [
    [4, (reading) => [mixing(reading)]],
    [
      9,
      (reading) =>
        (chosen ? fewerOf(choices(reading)) : []).map((some) =>
          across(some.flatMap((part, at) => (at ? [DIVIDER, part] : part))),
        ),
    ],
    [5, (reading) => fewerOf(look(reading, favoured)).map((some) => across(some, 7))],
    [6, (reading) => fewerOf(routesOf(reading)).map((routes) => moving(reading, routes))],
    [3, (reading) => [passing(reading)]],
    [1, (reading) => [shuffling(reading)]],
    [7, (reading) => [turning(reading, soughtKinds(step.ops, Number.POSITIVE_INFINITY))]],
  ];
  const reading = readFrame(drawingKit, frame);
  const fits = (part?: Part): part is Part => part !== undefined && part.width <= SKETCH_WIDTH;
  for (const [worth, draw] of sorts) {
    const wide = draw(reading);
    if (!wide[0]) continue;
    const narrow = fits(wide[0]) ? [] : draw({ ...reading, narrow: true });
    const part = wide.flatMap((one, at) => [one, narrow[at]]).find(fits);
    return part && { picture: finished(part), description: part.says, worth };
  }
  return undefined;
}
