import { type Fault, InputError } from "../../base/errors.js";
import { excerpt } from "../../input/spelling.js";
import { DEFAULT_MARGIN, PAPER, type Paper, type Sheet, sheetOf } from "../pdf/page.js";

/** In millimetres, on any paper. */
export const CARD_SIZES = {
  poker: { width: 63.5, height: 88.9 },
  bridge: { width: 57.2, height: 88.9 },
  mini: { width: 44.5, height: 63.5 },
} as const;

/** A name, or the width and height in millimetres, such as "63x88". */
export type CardSize = keyof typeof CARD_SIZES | `${number}x${number}`;

/** The least that holds a card's type at its smallest, and the most that leaves two cards to a sheet. */
const CARD_LIMITS = { least: { width: 40, height: 55 }, most: { width: 90, height: 130 } };

/** After each front, for a printer that turns the sheet on its long or short edge; after all the fronts; or none. */
export const BACKS = ["long", "short", "separate", "none"] as const;
export const BACK_TONES = ["dark", "light"] as const;
export const PAGES = Object.keys(PAPER) as Paper[];

export interface SheetOptions {
  /** With "a3", the cards and the folded booklet are on A3, and the rest on A4. */
  page: Paper;
  cardSize: CardSize;
  /** Millimetres of spare paper round each card. With 0, neighbours share a cut. */
  bleed: number;
  backs: (typeof BACKS)[number];
  /** A light back takes less ink, and hides the face less well. */
  backTone: (typeof BACK_TONES)[number];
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
  backTone: "dark",
  offsetX: 0,
  offsetY: 0,
  margin: DEFAULT_MARGIN,
};

export const MAX_BLEED = 5;
export const MAX_OFFSET = 5;
export const MARGINS = { least: 3, most: 20 };

/** The sheet for what is read or written on. */
export const readingSheet = ({ page, margin }: SheetOptions): Sheet =>
  sheetOf(page === "a3" ? "a4" : page, margin);

/** The sheet for the cards and the folded booklet. */
export const fullSheet = ({ page, margin }: SheetOptions): Sheet => sheetOf(page, margin);

/** In millimetres. */
export type Measures = Record<"width" | "height", number>;

export function cardMeasures(size: CardSize): Measures {
  if (Object.hasOwn(CARD_SIZES, size)) return CARD_SIZES[size as keyof typeof CARD_SIZES];
  const [width = 0, height = 0] = size.split("x").map(Number);
  return { width, height };
}

/** A size as people write it: "Poker", "63 × 88 mm", "88x63,5". */
function readCardSize(typed: string): CardSize | undefined {
  const text = typed.toLowerCase().replace(/\s|mm/g, "").replaceAll(",", ".");
  if (Object.hasOwn(CARD_SIZES, text)) return text as CardSize;
  const sides = /^(\d+(?:\.\d+)?)[x×*](\d+(?:\.\d+)?)$/.exec(text)?.slice(1) ?? [];
  const [width = 0, height = 0] = sides.map(Number).sort((a, b) => a - b);
  const { least, most } = CARD_LIMITS;
  const fits = width >= least.width && width <= most.width && height >= least.height && height <= most.height;
  return fits ? `${width}x${height}` : undefined;
}

function cardSizeFault(typed: string): Fault {
  const [least, most] = Object.values(CARD_LIMITS).map(({ width, height }) => `${width}x${height}`);
  const names = Object.keys(CARD_SIZES).join(", ");
  return {
    message: `the card size must be one of ${names}, or millimetres from ${least} to ${most}, not "${excerpt(typed)}"`,
  };
}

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
  const cardSize = readCardSize(String(options.cardSize));
  const faults = [
    ...oneOf("the page", options.page, PAGES),
    ...(cardSize ? [] : [cardSizeFault(String(options.cardSize))]),
    ...oneOf("the backs", options.backs, BACKS),
    ...oneOf("the back tone", options.backTone, BACK_TONES),
    ...within("the margin", options.margin, MARGINS.least, MARGINS.most),
    ...within("the bleed", options.bleed, 0, MAX_BLEED),
    ...within("the offset across", options.offsetX, -MAX_OFFSET, MAX_OFFSET),
    ...within("the offset down", options.offsetY, -MAX_OFFSET, MAX_OFFSET),
  ];
  if (faults.length || !cardSize) throw new InputError(faults);
  return { ...options, cardSize };
}
