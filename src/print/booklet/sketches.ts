/** The small pictures of the chapters that have a layout. */
import { exampleFrames } from "../../cards/engine/play.js";
import type { Game } from "../../cards/game.js";
import { allNodes, allOps, stepNumbers } from "../../cards/script/steps.js";
import type { Node, Step } from "../../cards/script/types.js";
import type { DrawingKit } from "../diagram/drawing-kit.js";
import { type Sketch, sketchStep } from "../diagram/sketch/sketch.js";
import { showcase } from "./showcase.js";
import { reached } from "./signposts.js";

const SPOKEN = ["ask", "set", "announce", "end", "foul", "if", "for"];

const handlesCards = (node: Node): node is Step =>
  node.node === "step" && node.picture !== "none" && allOps(node.ops).some(({ op }) => !SPOKEN.includes(op));

/** A picture that repeats one in the same procedure is the first to go from a full page. */
const REPEATED = 10;

/** Steps are drawn from one round of one game. Only those that do nothing in it are looked for in others. */
export function sketchesOf(
  game: Game,
  drawingKit: DrawingKit,
  procedures: ReadonlySet<string>,
): Map<Node, Sketch> {
  const { script } = game;
  const played = reached(script, [...script.flow.first, ...script.flow.repeat]);
  const lists = [...procedures]
    .filter((name) => played.has(name))
    .map((name) => allNodes(script.procedures[name]?.body ?? []).filter(handlesCards));
  const sketches = new Map<Node, Sketch>();
  if (!lists.flat().length) return sketches;

  const [numbers, shown] = [stepNumbers(script), showcase(game)];
  const missing = new Map<string, Step>();
  for (const step of lists.flat()) {
    const number = numbers.get(step) ?? "";
    const example = shown.get(number);
    const sketch = example && sketchStep(drawingKit, step, example.frame, example.round);
    if (sketch) sketches.set(step, sketch);
    else missing.set(number, step);
  }
  const frames = exampleFrames(game, new Set([...numbers.values()].filter((number) => !missing.has(number))));
  for (const [number, step] of missing) {
    const frame = frames.get(number);
    const sketch = frame && sketchStep(drawingKit, step, frame);
    if (sketch) sketches.set(step, sketch);
  }

  for (const steps of lists) {
    for (const [at, step] of steps.entries()) {
      const sketch = sketches.get(step);
      if (sketch && steps.findIndex(({ say }) => say.key === step.say.key) < at) sketch.worth -= REPEATED;
    }
  }
  return sketches;
}
