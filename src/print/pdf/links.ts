import type { Picture, Shape } from "../picture.js";
import type { Fonts } from "./fonts.js";
import { fitted, type TextShape } from "./lettering.js";
import { type Matrix, matrixOf } from "./operators.js";

/** Where on a page the groups with an `id` and the texts with a `link` ended up. */
export interface Marks {
  targets: { id: string; x: number; y: number }[];
  links: { text: TextShape; to: string; x: number; y: number; width: number; height: number }[];
}

const apply = ([a, b, c, d, e, f]: Matrix, x: number, y: number): [number, number] => [
  a * x + c * y + e,
  b * x + d * y + f,
];

function within(outer: Matrix, [a, b, c, d, e, f]: Matrix): Matrix {
  const linear: Matrix = [outer[0], outer[1], outer[2], outer[3], 0, 0];
  return [...apply(linear, a, b), ...apply(linear, c, d), ...apply(outer, e, f)];
}

const marked = new WeakMap<readonly Shape[], boolean>();

function hasMarks(shapes: readonly Shape[]): boolean {
  let answer = marked.get(shapes);
  if (answer === undefined) {
    answer = shapes.some((shape) =>
      shape.shape === "group" ? shape.id || hasMarks(shape.shapes) : shape.shape === "text" && shape.link,
    );
    marked.set(shapes, answer);
  }
  return answer;
}

export function findMarks(fonts: Fonts, page: Picture): Marks {
  const marks: Marks = { targets: [], links: [] };
  function walk(shapes: readonly Shape[], matrix: Matrix): void {
    for (const shape of shapes) {
      if (shape.shape === "group") {
        const [x, y] = apply(matrix, shape.x, shape.y);
        if (shape.id) marks.targets.push({ id: shape.id, x, y });
        if (hasMarks(shape.shapes)) walk(shape.shapes, within(matrix, matrixOf(shape)));
      } else if (shape.shape === "text" && shape.link) {
        const { x, size, width } = fitted(fonts, shape);
        const [x1, y1] = apply(matrix, x, shape.y - size * 0.9);
        const [x2, y2] = apply(matrix, x + width, shape.y + size * 0.25);
        const box = { width: Math.abs(x2 - x1), height: Math.abs(y2 - y1) };
        marks.links.push({ text: shape, to: shape.link, x: Math.min(x1, x2), y: Math.min(y1, y2), ...box });
      }
    }
  }
  walk(page.shapes, [1, 0, 0, 1, 0, 0]);
  return marks;
}
