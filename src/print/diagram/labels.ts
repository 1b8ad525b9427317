import { placed, type Shape } from "../picture.js";
import { CARD, type DrawingKit, LABEL_SIZE } from "./drawing-kit.js";

const WIDEST_LABEL = 62;

function withoutArticle(drawingKit: DrawingKit, name: string): string {
  const article = drawingKit
    .word("articles")
    .split(" ")
    .find((word) => name.startsWith(`${word} `));
  return article ? name.slice(article.length + 1) : name;
}

export const areaLabel = (drawingKit: DrawingKit, area: string): string =>
  withoutArticle(drawingKit, drawingKit.plain({ area }));

export const cardLabel = (drawingKit: DrawingKit, card: string): string =>
  withoutArticle(drawingKit, drawingKit.plain({ card }));

/** The width on which a label takes one line, or else two. */
export function labelWidth(drawingKit: DrawingKit, label: string): number {
  const width = (text: string): number => drawingKit.fonts.width(text, LABEL_SIZE) + 0.5;
  if (width(label) <= WIDEST_LABEL) return Math.max(width(label), 4);
  const words = label.split(" ");
  const halves = words.map((_, at) =>
    Math.max(width(words.slice(0, at).join(" ")), width(words.slice(at).join(" "))),
  );
  return Math.min(2 * WIDEST_LABEL, ...halves);
}

export function labelAt(drawingKit: DrawingKit, label: string, right: number, width: number): Shape {
  const text = drawingKit.label(label, { width, align: "end" });
  return placed(text, right - width, (CARD.height - text.height) / 2);
}
