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
  /** The detail goes on in the line that is read aloud. */
  tight?: boolean;
}

const INDENT = 5;
const DEEPEST = 6;
const GAP = 7;
/** Words stand beside a picture only if this many ems are left for them. */
const NARROWEST = 14;
/** A column this wide keeps a share of itself for the pictures, so that they line up. */
const WIDE = 400;
const PICTURE_SHARE = 0.47;
/** Text has one colour, so these two runs are marked as links, and coloured once they are set. */
const COLOURS: Record<string, string> = { " brief": DARK, " who": SOFT };

function stepWords(setter: Typesetter, step: OutlineStep, width: number, { size, tight }: Setting): Picture {
  const { text, who } = step;
  const brief: Rich = step.brief
    ? [{ spans: step.brief.flatMap(({ spans }) => spans).map((span) => ({ ...span, link: " brief" })) }]
    : [];
  const doer: Rich = step.brief
    ? [{ spans: [{ text: setter.plain(own("doer", { who })), bold: true, link: " who" }] }]
    : [];
  const opening = text[0]?.item ? 0 : 1;
  const detail = [
    ...runOn([...(tight ? brief : []), ...doer, ...text.slice(0, opening)]),
    ...text.slice(opening),
  ];
  const words = setter.text(detail, { width, size, leading: tight ? 1.15 : 1.2 });
  const shapes = words.shapes.map((shape) =>
    shape.shape === "text" && shape.link && COLOURS[shape.link]
      ? { ...shape, link: undefined, fill: COLOURS[shape.link] }
      : shape,
  );
  const lead =
    tight || !step.brief
      ? []
      : [setter.text(step.brief, { width, size: size + 1.2, leading: 1.2, fill: DARK })];
  return stacked([...lead, { ...words, shapes }], 0.5);
}

function stepCell(
  setter: Typesetter,
  step: OutlineStep,
  setting: Setting,
  left: number,
  pictured: boolean,
): Picture {
  const { width, size, tight } = setting;
  const [pad, mark] = [
    size * (tight ? 0.25 : 0.36),
    { width: size * 2.7, height: size * (tight ? 1.2 : 1.4) },
  ];
  const x = left + mark.width + 4;
  const shapes: Shape[] = [
    rule(left, 0, width - left),
    { shape: "group", x: left, y: pad, shapes: badge(step.number, mark.width, mark.height, size) },
  ];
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
      : { x: Math.max(0, Math.min(x, width - across)), y: pad + height + 2 };
    figure.push(placed(tagged(picture, "Figure", step.description), at.x, at.y, scale));
    if (beside) words = narrow;
    height = Math.max(words.height, at.y - pad + down);
  }
  shapes.push(placed(words, x, pad), ...figure);
  return { width, height: Math.max(height, mark.height) + 2 * pad, shapes };
}

function line(
  setter: Typesetter,
  text: Rich,
  { width, size }: Setting,
  left: number,
  tinted: boolean,
): Picture {
  const inset = tinted ? 4 : 0;
  const words = setter.text(text, { width: width - left - 2 * inset, size, leading: 1.2 });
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
