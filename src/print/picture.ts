import type { Language } from "../base/languages.js";

/** A vector drawing in points, y downward, that a PDF and a web page paint alike. Black, white and greys carry all meaning. */
export interface Picture {
  width: number;
  height: number;
  shapes: Shape[];
}

export interface Paint {
  fill?: string;
  stroke?: string;
  lineWidth?: number;
  dash?: number;
}

/**
 * What a text or a group is to a screen reader. Shapes that share one tag object are one element, even across
 * pages. Untagged text is a paragraph, and an untagged drawing is decoration, as is all that is in an "Artifact".
 */
export interface Tag {
  role:
    | ("H1" | "H2" | "H3" | "H4" | "P" | "LI" | "TOCI" | "Sect")
    | ("Table" | "TR" | "TH" | "TD" | "Figure" | "Artifact");
  /** What is said in place of a "Figure". */
  alt?: string;
}

export const ARTIFACT: Tag = { role: "Artifact" };

export type Shape =
  | ({ shape: "rect"; x: number; y: number; width: number; height: number; radius?: number } & Paint)
  /** `d` is SVG path data. */
  | ({ shape: "path"; d: string } & Paint)
  /** One line of text on the baseline `y`. It shrinks to fit `maxWidth`. */
  | {
      shape: "text";
      x: number;
      y: number;
      text: string;
      size: number;
      bold?: boolean;
      anchor?: "start" | "middle" | "end";
      fill?: string;
      maxWidth?: number;
      /** In a PDF, the `id` of the group that a click leads to. */
      link?: string;
      /** The next text follows it with no space between. A screen reader is given one after any other. */
      runsOn?: boolean;
      tag?: Tag;
    }
  /** Moved by x and y, then turned (degrees), then scaled. Groups that share one `shapes` array are stored once. */
  | {
      shape: "group";
      x: number;
      y: number;
      scale?: number;
      rotate?: number;
      id?: string;
      /** Whose fonts its text is in, if not those of the whole document. */
      language?: Language;
      tag?: Tag;
      shapes: Shape[];
    };

/** The same picture, as one element of a tagged PDF. */
export function tagged(picture: Picture, role: Tag["role"], alt?: string): Picture {
  return { ...picture, shapes: [{ shape: "group", x: 0, y: 0, tag: { role, alt }, shapes: picture.shapes }] };
}

/** A picture as a shape of another, with its top left corner at x, y. */
export function placed(picture: Picture, x: number, y: number, scale = 1): Shape {
  return { shape: "group", x, y, scale, shapes: picture.shapes };
}
