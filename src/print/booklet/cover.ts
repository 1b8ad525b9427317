/** The title block and the list of chapters. */
import { faceKey } from "../../cards/script/faces.js";
import type { Script } from "../../cards/script/types.js";
import { backThumbnail, faceThumbnail } from "../art/thumbnail.js";
import { stacked } from "../pdf/text.js";
import { type Picture, placed, type Shape, tagged } from "../picture.js";
import { plainRich } from "../rich.js";
import type { Outline, OutlineChapter } from "./outline.js";
import { fillColumns, type Matter, sideBySide } from "./pager.js";
import { DARK, rule, SOFT, type Typesetter } from "./typesetter.js";

/** A few of the game's cards, beside two backs. They stand upright and apart, as text must not lie on text. */
function emblem({ cards }: Script, width: number): Picture {
  const faces = [...new Map(Object.values(cards).map(({ face }) => [faceKey(face), face])).values()].slice(
    0,
    2,
  );
  const [back, height] = [backThumbnail(width), width * 1.4];
  const tilted = (x: number, rotate: number): Shape => ({
    shape: "group",
    x,
    y: height * 0.16,
    rotate,
    shapes: back.shapes,
  });
  const right = width * 0.75 + faces.length * (width + 2);
  const shapes = [
    tilted(0, -14),
    { ...tilted(right - width * 0.25, 14), y: height * 0.16 - width * 0.24 },
    ...faces.map((face, at) => placed(faceThumbnail(face, width), width * 0.75 + at * (width + 2), 0)),
  ];
  return { width: right + width * 0.75, height: height * 1.14, shapes };
}

function titleBlock(setter: Typesetter, outline: Outline, script: Script): Picture {
  const [size, pad] = outline.contents ? [22, 13] : script.style === "sheet" ? [13, 3.5] : [19, 11];
  const art = emblem(script, size * 1.5);
  const width = setter.width - art.width - 3 * 18;
  const words = stacked(
    [
      tagged(
        setter.text(plainRich(outline.title, true), {
          width,
          size,
          minSize: Math.min(14, size),
          leading: 1.12,
          fill: "#fff",
          maxHeight: 92,
        }),
        "H1",
      ),
      setter.text(plainRich(outline.subtitle), {
        width,
        size: Math.min(10.5, size * 0.62),
        fill: "#fff",
        maxHeight: 42,
      }),
    ],
    pad / 3,
  );
  const height = Math.max(words.height, art.height) + 2 * pad;
  const shapes: Shape[] = [
    { shape: "rect", x: 0, y: 0, width: setter.width, height, radius: 7, fill: DARK },
    placed(words, 18, (height - words.height) / 2),
    placed(tagged(art, "Artifact"), setter.width - art.width - 18, (height - art.height) / 2),
  ];
  return { width: setter.width, height, shapes };
}

function entry(setter: Typesetter, { id, number, title }: OutlineChapter, width: number): Picture {
  const size = 8.8;
  const words = setter.text([{ spans: [{ text: title }] }], { width: width - 34, size, leading: 1.18 });
  const type = { shape: "text", y: 1.8 + size * 0.94, size, anchor: "end", link: id } as const;
  const shapes: Shape[] = [
    { ...type, x: 12, text: String(number), bold: true, fill: SOFT },
    placed(linkedTo(words, id), 17, 1.8),
    { ...type, x: width, text: String(setter.pageOf(id)) },
    rule(0, words.height + 3.4, width, 0.3),
  ];
  return tagged({ width, height: words.height + 3.7, shapes }, "TOCI");
}

function linkedTo(picture: Picture, link: string): Picture {
  const linked = (shape: Shape): Shape =>
    shape.shape === "group" ? { ...shape, shapes: shape.shapes.map(linked) } : ({ ...shape, link } as Shape);
  return { ...picture, shapes: picture.shapes.map(linked) };
}

export function coverMatter(setter: Typesetter, outline: Outline, script: Script): Matter[] {
  const title = { picture: titleBlock(setter, outline, script), above: 0 };
  if (!outline.contents) return [title];
  const [count, gap] = [3, 16];
  const pieces = outline.chapters.map((chapter) => ({
    picture: entry(setter, chapter, (setter.width + gap) / count - gap),
  }));
  const heading = setter.text(plainRich(outline.contents, true), {
    width: setter.width,
    size: 10.5,
    fill: DARK,
  });
  const list = sideBySide(fillColumns(pieces, count, Number.POSITIVE_INFINITY), setter.width, gap);
  return [title, { picture: stacked([tagged(heading, "H2"), list], 2), above: 10 }];
}
