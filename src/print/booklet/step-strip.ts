import { item } from "../../base/lists.js";
import { SMALLEST_TYPE } from "../pdf/page.js";
import { stacked } from "../pdf/text.js";
import { type Picture, placed, type Shape, tagged } from "../picture.js";
import { plainRich } from "../rich.js";
import type { OutlineStep } from "./outline.js";
import type { Size, Strip } from "./pager.js";
import { badge, rule, SOFT, type Typesetter } from "./typesetter.js";

const PARAGRAPH_GAP = 2;
const BADGE = { width: 29, height: 14 };
const TEXT_LEFT = BADGE.width + 6;
/** The share of the page's width that a step's picture may take. */
const PICTURE_SHARE = 0.5;
/** A wider picture takes what it needs, and goes under the words if it would leave them less than this. */
const NARROWEST = 150;

/** A step's words. Paragraphs that start below the picture take the whole width. */
function stepWords(
  setter: Typesetter,
  { who, text, why = [] }: OutlineStep,
  wide: number,
  beside: Size,
): Picture {
  const parts = [setter.text(plainRich(who, true), { width: beside.width, size: SMALLEST_TYPE, fill: SOFT })];
  let height = item(parts, 0).height;
  for (const paragraph of [...text, ...why]) {
    const width = height < beside.height ? beside.width : wide;
    const style = why.includes(paragraph) ? { size: 8, leading: 1.22, fill: SOFT } : {};
    const part = setter.text([paragraph], { width, ...style });
    parts.push(part);
    height += part.height + PARAGRAPH_GAP;
  }
  return stacked(parts, PARAGRAPH_GAP);
}

export function stepStrip(setter: Typesetter, step: OutlineStep, left: number): Strip {
  const { number, picture } = step;
  const room = setter.width - left - TEXT_LEFT;
  const slot = Math.max(setter.width * PICTURE_SHARE, picture?.width ?? 0);
  const beside = room - slot - 10 >= NARROWEST;
  const drawn = picture?.height ?? 0;
  const words = stepWords(
    setter,
    step,
    room - 40,
    beside ? { width: room - slot - 10, height: drawn } : { width: room, height: 0 },
  );
  const top = beside || !picture ? 4 : 6 + words.height;
  const shapes: Shape[] = [
    rule(left, 0, setter.width - left),
    { shape: "group", x: left, y: 5, shapes: badge(number, BADGE.width, BADGE.height, 9) },
    placed(words, left + TEXT_LEFT, 4),
    ...(picture ? [placed(tagged(picture, "Figure", step.description), setter.width - slot, top)] : []),
  ];
  return {
    picture: { width: setter.width, height: Math.max(4 + words.height, top + drawn), shapes },
    above: 4,
    id: number,
  };
}
