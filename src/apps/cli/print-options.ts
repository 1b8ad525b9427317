import type { InferredOptionTypes, Options } from "yargs";
import { CJK_STYLES } from "../../print/pdf/cjk.js";
import {
  BACK_TONES,
  BACKS,
  CARD_SIZES,
  type CardSize,
  DEFAULT_SHEET_OPTIONS,
  MARGINS,
  MAX_BLEED,
  PAGES,
  type SheetOptions,
  sheetOptions,
} from "../../print/sheets/options.js";
import { choiceOption, type SharedFlags } from "./options.js";

const group = "Printing:";

const millimetres = (describe: string, usual = 0) =>
  ({
    type: "number",
    requiresArg: true,
    describe,
    defaultDescription: String(usual),
    group,
  }) as const satisfies Options;

/** The flags of every command that prints a kit: `yargs.options(printOptions)`. */
export const printOptions = {
  page: {
    ...choiceOption("page", PAGES, "The paper; with a3, only the cards and the folded booklet are on A3"),
    group,
  },
  font: {
    type: "string",
    array: true,
    requiresArg: true,
    describe: "A font file for characters that the built-in font lacks, such as Chinese; may be repeated",
    group,
  },
  cjk: {
    ...choiceOption(
      "cjk",
      CJK_STYLES,
      "Whose forms of Chinese characters to print: simplified, traditional, Japanese or Korean",
    ),
    defaultDescription: "by the text",
    group,
  },
  "card-size": {
    type: "string",
    requiresArg: true,
    describe: `The size of printed cards: ${Object.keys(CARD_SIZES).join(", ")}, or millimetres such as 63x88`,
    defaultDescription: DEFAULT_SHEET_OPTIONS.cardSize,
    group,
  },
  backs: {
    ...choiceOption(
      "backs",
      BACKS,
      "Card backs: two-sided, turned on the long or short edge; separate, after all the fronts; or none",
    ),
    defaultDescription: DEFAULT_SHEET_OPTIONS.backs,
    group,
  },
  "back-tone": {
    ...choiceOption("back-tone", BACK_TONES, "A light back saves ink, but needs thick card or sleeves"),
    defaultDescription: DEFAULT_SHEET_OPTIONS.backTone,
    group,
  },
  margin: millimetres(
    `Blank paper at both ends of a sheet, in mm, from ${MARGINS.least} to ${MARGINS.most}`,
    DEFAULT_SHEET_OPTIONS.margin,
  ),
  bleed: millimetres(`Spare paper round each card, in mm, up to ${MAX_BLEED}`),
  "offset-x": millimetres("Moves the backs to the right, in mm, as read off calibration.pdf"),
  "offset-y": millimetres("Moves the backs down, in mm, as read off calibration.pdf"),
} as const satisfies Record<string, Options>;

/** The flags of the commands that print Werewolf kits, for a pre-dealt game. */
export const dealOptions = {
  deals: {
    type: "number",
    requiresArg: true,
    describe: "How many games a pre-dealt kit's deals.pdf is for",
    defaultDescription: "10",
  },
  seed: {
    type: "number",
    requiresArg: true,
    describe: "Makes the same deals every time; anyone who knows the seed can read them",
    defaultDescription: "unforeseeable",
  },
} as const satisfies Record<string, Options>;

export type DealFlags = Partial<InferredOptionTypes<typeof dealOptions>>;

export type PrintFlags = Partial<InferredOptionTypes<typeof printOptions>>;

/** The flags as `renderKit` takes them, checked. `page` is the paper to use when --page is not given. */
export function printSettings(flags: PrintFlags, page?: SheetOptions["page"]): SheetOptions {
  return sheetOptions({
    page: flags.page ?? page,
    cardSize: flags["card-size"] as CardSize | undefined,
    backs: flags.backs,
    backTone: flags["back-tone"],
    margin: flags.margin,
    bleed: flags.bleed,
    offsetX: flags["offset-x"],
    offsetY: flags["offset-y"],
  });
}

/** The flags as they override a ruleset, which names only the paper that is read. */
export function asOverrides<Flags extends PrintFlags>(
  flags: Flags,
): Omit<Flags, "page"> & Pick<SharedFlags, "page"> {
  const page: PrintFlags["page"] = flags.page;
  return { ...flags, page: page === "a3" ? "a4" : page };
}
