/** Pictures drawn from real, simulated games. */

import { exampleFrames } from "../../cards/engine/play.js";
import type { Frame } from "../../cards/engine/types.js";
import type { Game } from "../../cards/game.js";
import { allNodes, allOps } from "../../cards/script/steps.js";
import type { Node, Script, Step } from "../../cards/script/types.js";
import type { DrawingKit } from "../diagram/drawing-kit.js";
import { type StepPicture, stepPicture, unorderedAfter } from "../diagram/step.js";
import { describeTable, tableFigures } from "../diagram/table.js";
import { tableAt } from "../diagram/table-at.js";
import type { Picture } from "../picture.js";
import type { Phrasing } from "./phrasing.js";
import { showcase } from "./showcase.js";
import { reached } from "./signposts.js";

export interface Examples {
  /** By step. */
  pictures: ReadonlyMap<Node, StepPicture>;
  /** `width` is that of a column, if the pictures are to fit one. */
  layout(when: "packed" | "ready", width?: number): { pictures: Picture[]; description: string };
}

type Mixed = ReadonlySet<string>;

const SPOKEN = ["ask", "set", "announce", "end", "foul", "if", "for"];

const isPictured = (node: Node): node is Step =>
  node.node === "step" &&
  node.picture !== "none" &&
  !node.preDealt &&
  allOps(node.ops).some(({ op }) => !SPOKEN.includes(op));

/** A picture that repeats one in the same procedure is the first to go from a full page. */
const REPEATED = 10;

/** Equal for steps whose pictures teach the same. */
function gestureOf({ picture, ops, say }: Step): string {
  const pick = allOps(ops).find((op) => op.op === "pick");
  return picture ?? (pick ? `pick ${pick.blind}` : say.key);
}

/** For a step in a branch, which the example games may never take: a step outside any that does just the same. */
function twinsOf({ procedures }: Script): Map<Step, Step> {
  const nodes = Object.values(procedures).flatMap(({ body }) => body);
  const action = ({ say, ops }: Step): string => JSON.stringify([say.key, ops]);
  const certain = new Map(
    nodes
      .filter(isPictured)
      .reverse()
      .map((step) => [action(step), step]),
  );
  const branched = allNodes(nodes.filter(({ node }) => node !== "step")).filter(isPictured);
  return new Map(
    branched.flatMap((step) => {
      const twin = certain.get(action(step));
      return twin ? [[step, twin] as const] : [];
    }),
  );
}

/**
 * The steps of the `terse` procedures are drawn small, and from one round of one game, so that they tell a story. All
 * others, and those that do nothing in that round, are drawn from the first game in which they do something.
 */
export function createExamples(
  game: Game,
  drawingKit: DrawingKit,
  phrasing: Phrasing,
  terse: ReadonlySet<string>,
): Examples {
  const { flow, procedures } = game.script;
  const played = reached(game.script, [...flow.first, ...flow.repeat]);
  const numberOf = (node: Node): string => phrasing.number(node) ?? "";
  const stepsOf = (name: string): Step[] => allNodes(procedures[name]?.body ?? []).filter(isPictured);
  const pictures = new Map<Node, StepPicture>();

  const small = [...played].filter((name) => terse.has(name)).flatMap(stepsOf);
  const story = small.length ? showcase(game) : undefined;
  for (const step of small) {
    const example = story?.get(numberOf(step));
    const picture =
      example && stepPicture(drawingKit, step, example.frame, { round: example.round, roomy: false });
    if (picture) pictures.set(step, picture);
  }

  const twins = twinsOf(game.script);
  const wanted = new Set<Node>(
    [...played].flatMap(stepsOf).filter((step) => !pictures.has(step) && !twins.has(step)),
  );
  for (const [step, twin] of twins) if (!pictures.has(step)) wanted.add(twin);
  const all = allNodes(Object.values(procedures).flatMap(({ body }) => body));
  const frames = exampleFrames(game, new Set(all.filter((node) => !wanted.has(node)).map(numberOf)));
  const frameOf = (step: Step): Frame | undefined =>
    frames.get(numberOf(step)) ?? frames.get(numberOf(twins.get(step) ?? step));

  /** Follows the steps as a reader would, to know at each which areas lie mixed. After a branch, any that may. */
  function follow(nodes: readonly Node[] | undefined, start: Mixed, roomy: boolean): Mixed {
    return (nodes ?? []).reduce((unordered, node) => {
      if (node.node === "call") return visit(node.procedure, unordered);
      if (node.node === "when")
        return new Set([...follow(node.yes, unordered, roomy), ...follow(node.no, unordered, roomy)]);
      if (node.node === "each" || node.node === "while") return follow(node.do, unordered, roomy);
      const frame = isPictured(node) && frameOf(node);
      if (!frame) return unordered;
      const picture = !pictures.has(node) && stepPicture(drawingKit, node, frame, { unordered, roomy });
      if (picture) pictures.set(node, picture);
      return unorderedAfter(node, frame, unordered);
    }, start);
  }

  const visited = new Set<string>();
  function visit(procedure: string, mixed: Mixed): Mixed {
    if (visited.has(procedure)) return mixed;
    visited.add(procedure);
    return follow(phrasing.procedure(procedure).body, mixed, !terse.has(procedure));
  }
  for (const procedure of [...flow.first, ...flow.repeat, ...Object.keys(procedures)])
    visit(procedure, new Set());

  for (const steps of [...terse].map(stepsOf)) {
    for (const [at, step] of steps.entries()) {
      const picture = pictures.get(step);
      if (picture && steps.findIndex((other) => gestureOf(other) === gestureOf(step)) < at)
        picture.worth -= REPEATED;
    }
  }

  return {
    pictures,
    layout(when, width) {
      const { piles, places } = tableAt(game, when);
      return {
        pictures: tableFigures(drawingKit, piles, { places, width }),
        description: describeTable(drawingKit, [...piles, ...places]),
      };
    },
  };
}
