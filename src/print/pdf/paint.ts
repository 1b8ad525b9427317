import { remembered } from "../../base/lists.js";
import type { Picture, Shape } from "../picture.js";
import type { FontUses } from "./embed.js";
import type { Fonts } from "./fonts.js";
import { createLettering, type Lettering } from "./lettering.js";
import { matrixOf, num, outline } from "./operators.js";
import type { Brush, Structure } from "./structure.js";

type References = Record<string, PDFKit.PDFKitReference>;

export interface Painter {
  /** One resource dictionary serves every page and every stored drawing. The caller adds its fonts, and ends it. */
  resources: PDFKit.PDFKitReference;
  /** What the pages so far have used of each font. */
  fontUses: FontUses;
  content(page: Picture, structure?: Structure): string;
}

/** A drawing is stored once if that spares this many characters of operators. */
const WORTH_STORING = 2500;
const REACH = 5000;

const precise = (value: number): number => Math.round(value * 1e5) / 1e5;

const enter: Brush["enter"] = (group) => {
  const { x, y, scale = 1, rotate = 0 } = group;
  const linear = scale === 1 && !rotate ? "1 0 0 1" : matrixOf(group).slice(0, 4).map(precise).join(" ");
  return `q ${linear} ${num(x)} ${num(y)} cm`;
};

function countUses(shapes: readonly Shape[], uses: Map<readonly Shape[], number>): void {
  for (const shape of shapes) {
    if (shape.shape !== "group") continue;
    const before = uses.get(shape.shapes) ?? 0;
    uses.set(shape.shapes, before + 1);
    if (!before) countUses(shape.shapes, uses);
  }
}

export function createPainter(doc: PDFKit.PDFDocument, fonts: Fonts, pages: readonly Picture[]): Painter {
  const XObject: References = {};
  const resources = doc.ref({ XObject });
  const fontUses: FontUses = new Map();
  const letterings = new Map<Fonts, Lettering>();
  const letteringIn = (chosen: Fonts): Lettering =>
    remembered(letterings, chosen, () => createLettering(chosen, fontUses));
  let lettering = letteringIn(fonts);
  const uses = new Map<readonly Shape[], number>();
  for (const page of pages) countUses(page.shapes, uses);
  const repeats = new Map<readonly Shape[], string>();
  let stored = 0;

  function store(operators: string): string {
    const name = `X${++stored}`;
    const BBox = [-REACH, -REACH, REACH, REACH];
    const form = doc.ref({ Type: "XObject", Subtype: "Form", BBox, Resources: resources });
    form.end(operators);
    XObject[name] = form;
    return `/${name} Do`;
  }

  function repeated(shapes: readonly Shape[], again: number): string {
    const operators = operatorsOf(shapes);
    const reused = again * operators.length >= WORTH_STORING ? store(operators) : operators;
    repeats.set(shapes, reused);
    return reused;
  }

  function paint(shapes: readonly Shape[], out: string[]): string[] {
    for (const shape of shapes) {
      if (shape.shape === "text") out.push(lettering(shape));
      else if (shape.shape !== "group") out.push(outline(shape));
      else {
        const inner = shape.shapes;
        const again = (uses.get(inner) ?? 1) - 1;
        const outer = lettering;
        if (shape.language) lettering = letteringIn(fonts.inLanguage(shape.language));
        out.push(enter(shape));
        if (again) out.push(repeats.get(inner) ?? repeated(inner, again));
        else paint(inner, out);
        out.push("Q");
        lettering = outer;
      }
    }
    return out;
  }

  const operatorsOf = (shapes: readonly Shape[]): string => paint(shapes, []).join("\n");

  const brush: Brush = {
    enter,
    paint: (shape) => operatorsOf([shape]),
    spoken: (shape) => (shape.shape === "text" ? lettering(shape, !shape.runsOn) : operatorsOf([shape])),
  };
  return {
    resources,
    fontUses,
    content: ({ shapes }, structure) => `1 j\n${structure?.mark(shapes, brush) ?? operatorsOf(shapes)}`,
  };
}
