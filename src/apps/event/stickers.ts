/** Sheets of sticky labels, by their Avery numbers, which other makers quote too. Each grid is centred on its paper. */
import type { Paper } from "../../print/pdf/page.js";

/** Measures are in millimetres. `gap` is between columns; rows touch. */
export interface Stickers {
  paper: Paper;
  width: number;
  height: number;
  across: number;
  down: number;
  gap: number;
}

export const STICKERS = {
  l7160: { paper: "a4", width: 63.5, height: 38.1, across: 3, down: 7, gap: 2.54 },
  l7163: { paper: "a4", width: 99.1, height: 38.1, across: 2, down: 7, gap: 2.5 },
  l7165: { paper: "a4", width: 99.1, height: 67.7, across: 2, down: 4, gap: 2.5 },
  "5160": { paper: "letter", width: 66.675, height: 25.4, across: 3, down: 10, gap: 3.175 },
  "5163": { paper: "letter", width: 101.6, height: 50.8, across: 2, down: 5, gap: 4.7625 },
  "5164": { paper: "letter", width: 101.6, height: 84.667, across: 2, down: 3, gap: 4.7625 },
} satisfies Record<string, Stickers>;

/** "paper" is plain paper, to cut up. */
export type LabelStock = "paper" | keyof typeof STICKERS;

export const LABEL_STOCKS = ["paper", ...Object.keys(STICKERS)] as LabelStock[];
