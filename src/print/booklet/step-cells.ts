/** The steps of a chapter with a `layout`, as pieces for a column: each is led by its line to read aloud. */
import { stacked } from "../pdf/text.js";
import { type Picture, placed, type Shape, tagged } from "../picture.js";
import { plainRich, type Rich, runOn } from "../rich.js";
import type { Block, OutlineStep } from "./outline.js";
import { type Piece, RULE } from "./pager.js";
import { own } from "./phrasing.js";
import { badge, DARK, rule, SOFT, TINT, type Typesetter } from "./typesetter.js";

export interface Setting {
  /** Of a column. */
  width: number;
  /** Of the detail's type. */
  size: number;
  /** Of the pictures; at least 1, which keeps their type legible. */
  scale: number;
  /** The step's number, the line that is read aloud and the detail run on as one paragraph. */
  tight?: boolean | undefined;
  /** From line to line, in ems. */
  leading?: number | undefined;
}

const INDENT = 5;
const DEEPEST = 6;
const GAP = 7;
/** Words stand beside a picture only if this many ems are left for them. */
const NARROWEST = 14;
/** A column this wide keeps a share of itself for the pictures, so that they line up. */
const WIDE = 400;
const PICTURE_SHARE = 0.47;
/** Text has one style, so these runs are marked as links, and restyled once they are set. */
const [NUMBER, BRIEF, DOER] = [" number", " brief", " doer"];
const COLOURS: Record<string, string> = { [BRIEF]: DARK, [DOER]: SOFT };

export const leadingOf = ({ tight, leading }: Setting): number => leading ?? (tight ? 1.15 : 1.2);

function restyled({ fonts }: Typesetter, shape: Shape): Shape[] {
  if (shape.shape !== "text" || !shape.link) return [shape];
  const { link, size } = shape;
  if (link !== NUMBER) return [COLOURS[link] ? { ...shape, link: undefined, fill: COLOURS[link] } : shape];
  const text = shape.text.trim();
  const shapes = badge(text, fonts.width(text, size, true) + 4.1, size * 1.12, size);
  return [{ shape: "group", x: shape.x, y: shape.y - size * 0.92, shapes }];
}

function stepWords(setter: Typesetter, step: OutlineStep, width: number, setting: Setting): Picture {
  const { size, tight } = setting;
  const { text, who } = step;
  const run = (words: string, link: string): Rich => [{ spans: [{ text: words, bold: true, link }] }];
  const brief: Rich = step.brief
    ? [{ spans: step.brief.flatMap(({ spans }) => spans).map((span) => ({ ...span, link: BRIEF })) }]
    : [];
  const doer = step.brief ? run(setter.plain(own("doer", { who })), DOER) : [];
  const opening = text[0]?.item ? 0 : 1;
  // The no-break spaces keep room for the number's dark ground.
  const head = tight ? [...run(`${step.number}\u00A0\u00A0`, NUMBER), ...brief] : [];
  const detail = [...runOn([...head, ...doer, ...text.slice(0, opening)]), ...text.slice(opening)];
  const words = setter.text(detail, { width, size, leading: leadingOf(setting) });
  const lead =
    tight || !step.brief
      ? []
      : [setter.text(step.brief, { width, size: size + 1.2, leading: 1.2, fill: DARK })];
  return stacked(
    [...lead, { ...words, shapes: words.shapes.flatMap((shape) => restyled(setter, shape)) }],
    0.5,
  );
}

function stepCell(
  setter: Typesetter,
  step: OutlineStep,
  setting: Setting,
  left: number,
  pictured: boolean,
): Picture {
  const { width, size, tight } = setting;
  const pad = size * (tight ? 0.25 : 0.36);
  const mark = { width: size * 2.7, height: tight ? 0 : size * 1.4 };
  const x = tight ? left : left + mark.width + 4;
  const shapes: Shape[] = [rule(left, 0, width - left)];
  if (!tight)
    shapes.push({
      shape: "group",
      x: left,
      y: pad,
      shapes: badge(step.number, mark.width, mark.height, size),
    });
  let words = stepWords(setter, step, width - x, setting);
  let height = words.height;
  const picture = pictured ? step.picture : undefined;
  const figure: Shape[] = [];
  if (picture) {
    const slot = width > WIDE ? width * PICTURE_SHARE : 0;
    const scale = Math.max(1, Math.min(setting.scale, (slot || width - x) / picture.width));
    const [across, down] = [picture.width * scale, picture.height * scale];
    const aside = width - Math.max(slot, across);
    const room = aside - x - GAP;
    const narrow = room >= NARROWEST * size ? stepWords(setter, step, room, setting) : undefined;
    const beside = narrow && (slot || narrow.height < words.height + down);
    const at = beside
      ? { x: aside, y: pad }
      : { x: Math.max(0, Math.min(tight ? x + 2 * size : x, width - across)), y: pad + height + 2 };
    figure.push(placed(tagged(picture, "Figure", step.description), at.x, at.y, scale));
    if (beside) words = narrow;
    height = Math.max(words.height, at.y - pad + down);
  }
  shapes.push(placed(words, x, pad), ...figure);
  return { width, height: Math.max(height, mark.height) + 2 * pad, shapes };
}

function line(setter: Typesetter, text: Rich, setting: Setting, left: number, tinted: boolean): Picture {
  const { width, size } = setting;
  const inset = tinted ? 4 : 0;
  const words = setter.text(text, { width: width - left - 2 * inset, size, leading: leadingOf(setting) });
  const height = words.height + 4;
  const ground = tinted ? [rule(left, 0, width - left, height, TINT)] : [];
  return { width, height, shapes: [...ground, placed(words, left + inset, 2)] };
}

/** `pictured` says which steps keep their pictures. */
export function stepPieces(
  setter: Typesetter,
  blocks: readonly Block[],
  setting: Setting,
  pictured: (step: OutlineStep) => boolean = () => true,
  depth = 0,
): Piece[] {
  const left = Math.min(depth, DEEPEST) * INDENT;
  return blocks.flatMap((block): Piece[] => {
    if (block.block === "step")
      return [{ picture: stepCell(setter, block, setting, left, pictured(block)), id: block.number }];
    if (block.block === "heading")
      return [
        {
          picture: tagged(line(setter, plainRich(block.title, true), setting, left, false), "H3"),
          keep: true,
        },
      ];
    if (block.block === "prose" || block.block === "signpost")
      return [
        { picture: line(setter, block.text, setting, left, block.block === "signpost"), follows: true },
      ];
    if (block.block !== "branch") throw new Error(`a ${block.block} cannot stand among steps`);
    const [only] = block.body;
    if (block.runIn && only?.block === "step") {
      const text = [...runOn([...block.lead, ...only.text.slice(0, 1)]), ...only.text.slice(1)];
      return stepPieces(setter, [{ ...only, text }], setting, pictured, depth);
    }
    return [
      { picture: line(setter, block.lead, setting, left, true), keep: true },
      ...stepPieces(setter, block.body, setting, pictured, depth + 1),
    ].map(({ picture, ...piece }) => ({
      ...piece,
      picture: {
        ...picture,
        shapes: [...picture.shapes, rule(left, 0, RULE.width, picture.height, RULE.fill)],
      },
    }));
  });
}
