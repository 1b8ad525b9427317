import type { Frame } from "../../cards/engine/types.js";
import { allOps } from "../../cards/script/steps.js";
import type { Step } from "../../cards/script/types.js";
import type { Picture } from "../picture.js";
import { chosenHands, movedHand, sortedHand } from "./close-ups.js";
import { drawScene } from "./draw.js";
import type { DrawingKit } from "./drawing-kit.js";
import { frameScene, placesOf } from "./frame-scene.js";
import { drawHands } from "./hand.js";
import type { Room } from "./rows.js";
import { drawSeats } from "./seats.js";

const ROOM: Room = { width: 216, rows: 4 };

/**
 * The picture of one execution of a step, or undefined if nothing happened that could be drawn. It shows a face only
 * if everyone saw it, or in a player's hand that is marked as an example. `unordered` names the areas that lie mixed.
 */
export function stepPicture(
  drawingKit: DrawingKit,
  step: Step,
  frame: Frame,
  unordered: ReadonlySet<string> = new Set(),
): Picture | undefined {
  const chosen = chosenHands(drawingKit, frame);
  if (chosen.length) return drawHands(drawingKit, chosen, ROOM, ["hand"]);
  const sorted = sortedHand(drawingKit, frame);
  if (sorted) return drawHands(drawingKit, [sorted], ROOM, ["sort"]);
  const moved = movedHand(drawingKit, frame);
  if (moved) return drawHands(drawingKit, [moved], ROOM);
  const scene = frameScene(drawingKit, step, frame, unordered);
  if (scene.cells.length) return drawScene(drawingKit, scene, ROOM);
  return scene.signs.includes("aloud") ? drawSeats(drawingKit) : undefined;
}

/** The areas whose columns lie in an order that nobody knows after a step, given those that did before it. */
export function unorderedAfter(step: Step, frame: Frame, before: ReadonlySet<string>): Set<string> {
  const areas = new Set(frame.before.map(({ area }) => area).filter((area) => before.has(area)));
  const dealt = allOps(step.ops).some((op) => op.op === "mix" && (op.how === "deal" || op.how === "assign"));
  for (const happening of frame.happenings) {
    const places = placesOf(happening);
    if (happening.type === "arrange" || happening.type === "sort") {
      for (const { area } of places) areas.delete(area);
    } else if (happening.type === "mix" && !dealt && happening.packets > 2) {
      const first = places.slice(0, places.length / happening.packets);
      const column = first.every(({ at }) => at.length === 1 && at[0] === first[0]?.at[0]);
      if (column) for (const { area } of places) areas.add(area);
    }
  }
  return areas;
}
