/** A step's picture: just the piles that it touches, with what moved marked. */
import type { Frame } from "../../cards/engine/types.js";
import { allOps } from "../../cards/script/steps.js";
import type { Step } from "../../cards/script/types.js";
import type { Picture } from "../picture.js";
import { CARD, type DrawingKit, readsIn } from "./drawing-kit.js";
import { consulting, picking, throwing, washing } from "./gestures.js";
import { passing, shuffling, turning } from "./in-place.js";
import { look, type Round } from "./looks.js";
import { mixing } from "./mixes.js";
import { moving, type Route, routesOf } from "./moves.js";
import { divided, finished, type PicturePart, wrapped } from "./parts.js";
import { distinct, placesOf } from "./places.js";
import { type Reading, readFrame } from "./reading.js";
import { choices } from "./secrets.js";

export interface StepPicture {
  picture: Picture;
  description: string;
  /** How much it adds to the step's words. */
  worth: number;
}

export interface StepOptions {
  /** It may take several lines and show whole rows. */
  roomy: boolean;
  /** The areas that lie mixed before the step; see `unorderedAfter`. */
  unordered?: ReadonlySet<string> | undefined;
  /** Helps to pick a look that tells something. */
  round?: Round;
}

type Drawing = (reading: Reading) => PicturePart | undefined;

/** All of some things, then all but the last, and so on down to one. */
const fewerOf = <Thing>(things: readonly Thing[]): Thing[][] =>
  things.map((_, at) => things.slice(0, things.length - at));

/** On one line if it can be, or else on several. If not all routes fit even so, those of fewest cards are left out. */
function movings(routes: Route[]): Drawing[] {
  return fewerOf(routes.toSorted((a, b) => b.length - a.length)).flatMap((kept) => {
    const drawn = routes.filter((route) => kept.includes(route));
    return [
      (one: Reading) => moving(one, drawn, "routes"),
      (one: Reading) => moving(one, drawn, "sources"),
      (one: Reading) => moving({ ...one, wrapAt: one.width }, drawn, "sources"),
    ];
  });
}

/** What sort of step it is decides what its picture is worth, and the ways to draw it, fullest first. */
function drawingsOf(reading: Reading, step: Step, round: Round): [worth: number, Drawing[]] {
  const { happenings } = reading.frame;
  const ops = allOps(step.ops);
  const [consult, pick] = [ops.find((op) => op.op === "consult"), ops.find((op) => op.op === "pick")];
  if (step.picture === "wash") return [8, [washing]];
  if (consult) return [10, [(one) => consulting(one, consult.count)]];
  if (pick) return [9, [pick.blind ? throwing : (one) => picking(one, round)]];
  const mixed = new Set(reading.places("mix").map(({ area }) => area));
  if (mixed.size) return [mixed.size > 1 ? 8 : 5, [(one) => mixing(one, step)]];
  if (happenings.some((one) => one.type === "answer" && one.question.seat))
    return [9, fewerOf(choices(reading)).map((parts) => (one) => divided(parts, one.wrapAt))];
  if (happenings.some((one) => one.type === "see" && one.seat))
    return [
      7,
      [4, 2, 1].map((most) => (one) => wrapped(look(one, step, round).slice(0, most), one.wrapAt, 7)),
    ];
  const routes = routesOf(reading);
  const targets = distinct(routes.flat().map(({ to }) => to));
  const intricate = routes.length > 1 || routes.flat().some(({ open }) => open);
  const arranged = reading.places("arrange").length > 0;
  if (routes.length) return [targets.length > 1 ? 5 + Number(intricate) : intricate ? 5 : 2, movings(routes)];
  if (arranged) return [3, [passing]];
  if (reading.places("shuffle").length) return [1, [(one) => shuffling(one, step)]];
  const sought = readsIn(step.ops).map(({ among }) => among);
  // Turning up role cards needs no picture; finding one card among those of a pile does.
  const inPile = reading.places("turn", "move").some((place) => reading.after(place).length > 1);
  return [inPile ? 7 : 3, [(one) => turning(one, sought)]];
}

/**
 * The picture of one execution of a step, or undefined if nothing happened that could be drawn. It shows a face only if
 * everyone saw it, or in one player's secret move or look.
 */
export function stepPicture(
  drawingKit: DrawingKit,
  step: Step,
  frame: Frame,
  options: StepOptions,
): StepPicture | undefined {
  const { roomy, unordered = new Set(), round = { frames: [frame] } } = options;
  const reading = readFrame(drawingKit, frame, roomy, [unordered, unorderedAfter(step, frame, unordered)]);
  const [worth, drawings] = drawingsOf(reading, step, round);
  const result = (part: PicturePart): StepPicture => ({
    picture: finished(part),
    description: drawingKit.clauses(part.says),
    // On a full page, two plain pictures of one line are better than one of two.
    worth: worth < 7 && part.height > 2 * CARD.height ? worth - 2 : worth,
  });
  for (const draw of drawings) {
    for (const narrow of [false, true]) {
      const part = draw({ ...reading, narrow });
      if (part?.width && part.width <= reading.width) return result(part);
    }
  }
  // A roomy picture that is still too wide goes under the step's words.
  const wide = roomy ? drawings[0]?.(reading) : undefined;
  return wide?.width ? result(wide) : undefined;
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
