/** Pictures drawn from real, simulated games. */

import { exampleFrames } from "../../cards/engine/play.js";
import type { Frame } from "../../cards/engine/types.js";
import type { Game } from "../../cards/game.js";
import { allNodes } from "../../cards/script/steps.js";
import type { Node, Script, Step } from "../../cards/script/types.js";
import { describeFrame, describeTable } from "../diagram/describe.js";
import type { DrawingKit } from "../diagram/drawing-kit.js";

import { stepPicture, unorderedAfter } from "../diagram/step.js";
import { tableFigures } from "../diagram/table.js";
import { tableAt } from "../diagram/table-at.js";
import type { Picture } from "../picture.js";
import type { OutlineStep } from "./outline.js";
import type { Phrasing } from "./phrasing.js";
import { reached } from "./signposts.js";
import { sketchesOf } from "./sketches.js";

type Illustration = Pick<OutlineStep, "picture" | "description" | "worth">;

export interface Examples {
  /** By step. */
  pictures: ReadonlyMap<Node, Illustration>;
  layout(when: "packed" | "ready"): { pictures: Picture[]; description: string };
}

type Mixed = ReadonlySet<string>;

/** For a step in a branch, which the example games may never take: a step outside any that does just the same. */
function twinsOf({ procedures }: Script): Map<Step, Step> {
  const nodes = Object.values(procedures).flatMap(({ body }) => body);
  const isStep = (node: Node): node is Step => node.node === "step";
  const certain = nodes.filter(isStep);
  const branched = allNodes(nodes.filter((node) => !isStep(node))).filter(isStep);
  return new Map(
    branched.flatMap((step) => {
      const twin = certain.find(
        ({ say, ops }) => say.key === step.say.key && JSON.stringify(ops) === JSON.stringify(step.ops),
      );
      return twin ? [[step, twin] as const] : [];
    }),
  );
}

/** The steps of the `terse` procedures get sketches. */
export function createExamples(
  game: Game,
  drawingKit: DrawingKit,
  phrasing: Phrasing,
  terse: ReadonlySet<string>,
): Examples {
  const twins = twinsOf(game.script);
  const { flow, procedures } = game.script;
  const played = reached(game.script, [...flow.first, ...flow.repeat]);
  const undrawn = Object.entries(procedures).flatMap(([name, { body }]) =>
    terse.has(name) || !played.has(name) ? body : [],
  );
  const frames = exampleFrames(game, new Set(phrasing.numbers([...twins.keys(), ...undrawn])));
  const frameOf = (step: Step): Frame | undefined =>
    frames.get(phrasing.number(step) ?? "") ?? frames.get(phrasing.number(twins.get(step) ?? step) ?? "");

  const pictures = new Map<Node, Illustration>(sketchesOf(game, drawingKit, terse));
  const visited = new Set<string>();

  /** Follows the steps as a reader would, to know at each which areas lie mixed. After a branch, any that may. */
  function follow(nodes: readonly Node[] | undefined, start: Mixed): Mixed {
    return (nodes ?? []).reduce((mixed, node) => {
      if (node.node === "call") return visit(node.procedure, mixed);
      if (node.node === "when") return new Set([...follow(node.yes, mixed), ...follow(node.no, mixed)]);
      if (node.node === "each" || node.node === "while") return follow(node.do, mixed);
      const frame = node.node === "step" && frameOf(node);
      if (!frame) return mixed;
      const after = unorderedAfter(node, frame, mixed);
      const picture = stepPicture(drawingKit, node, frame, after);
      if (picture) pictures.set(node, { picture, description: describeFrame(drawingKit, frame) });
      return after;
    }, start);
  }

  function visit(procedure: string, mixed: Mixed): Mixed {
    if (visited.has(procedure)) return mixed;
    visited.add(procedure);
    return terse.has(procedure) ? mixed : follow(phrasing.procedure(procedure).body, mixed);
  }

  for (const procedure of [...flow.first, ...flow.repeat, ...Object.keys(procedures)])
    visit(procedure, new Set());

  return {
    pictures,
    layout(when) {
      const { piles, places } = tableAt(game, when);
      return {
        pictures: tableFigures(drawingKit, piles, { places }),
        description: describeTable(drawingKit, [...piles, ...places]),
      };
    },
  };
}
