import { type Fault, InputError } from "../../base/errors.js";
import { DEFAULT_MARGIN, type Paper } from "../pdf/page.js";

/** In millimetres, on any paper. */
export const CARD_SIZES = {
  poker: { width: 63.5, height: 88.9 },
  bridge: { width: 57.2, height: 88.9 },
  mini: { width: 44.5, height: 63.5 },
} as const;

export type CardSize = keyof typeof CARD_SIZES;

/** After each front, for a printer that turns the sheet on its long or short edge; after all the fronts; or none. */
export const BACKS = ["long", "short", "separate", "none"] as const;

export interface SheetOptions {
  page: Paper;
  cardSize: CardSize;
  /** Millimetres of spare paper round each card. With 0, neighbours share a cut. */
  bleed: number;
  backs: (typeof BACKS)[number];
  /** Millimetres by which the backs are moved to the right and down, as read off calibration.pdf. */
  offsetX: number;
  offsetY: number;
  /** Millimetres at each end of a sheet that the printer cannot reach. */
  margin: number;
}

export const DEFAULT_SHEET_OPTIONS: SheetOptions = {
  page: "a4",
  cardSize: "poker",
  bleed: 0,
  backs: "long",
  offsetX: 0,
  offsetY: 0,
  margin: DEFAULT_MARGIN,
};

export const MAX_BLEED = 5;
export const MAX_OFFSET = 5;
export const MARGINS = { least: 3, most: 20 };

/** Fills in the defaults, and refuses a value that cannot be printed. Other keys are ignored. */
export function sheetOptions(given: Partial<SheetOptions> = {}): SheetOptions {
  const options = Object.fromEntries(
    Object.entries(DEFAULT_SHEET_OPTIONS).map(([name, value]) => [
      name,
      given[name as keyof SheetOptions] ?? value,
    ]),
  ) as unknown as SheetOptions;
  const oneOf = (what: string, value: string, words: readonly string[]): Fault[] =>
    words.includes(value) ? [] : [{ message: `${what} must be one of ${words.join(", ")}, not "${value}"` }];
  const within = (what: string, value: number, least: number, most: number): Fault[] =>
    typeof value === "number" && value >= least && value <= most
      ? []
      : [{ message: `${what} must be a number of millimetres from ${least} to ${most}, not ${value}` }];
  const faults = [
    ...oneOf("the page", options.page, ["a4", "letter"]),
    ...oneOf("the card size", options.cardSize, Object.keys(CARD_SIZES)),
    ...oneOf("the backs", options.backs, BACKS),
    ...within("the margin", options.margin, MARGINS.least, MARGINS.most),
    ...within("the bleed", options.bleed, 0, MAX_BLEED),
    ...within("the offset across", options.offsetX, -MAX_OFFSET, MAX_OFFSET),
    ...within("the offset down", options.offsetY, -MAX_OFFSET, MAX_OFFSET),
  ];
  if (faults.length) throw new InputError(faults);
  return options;
}
