import type { InferredOptionTypes, Options } from "yargs";
import {
  BACKS,
  CARD_SIZES,
  type CardSize,
  DEFAULT_SHEET_OPTIONS,
  MARGINS,
  MAX_BLEED,
  type SheetOptions,
  sheetOptions,
} from "../../print/sheets/options.js";
import { choiceOption, settingOptions } from "./options.js";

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
  page: { ...settingOptions.page, group },
  font: {
    type: "string",
    array: true,
    requiresArg: true,
    describe: "A font file for characters that the built-in font lacks, such as Chinese; may be repeated",
    group,
  },
  "card-size": {
    ...choiceOption("card-size", Object.keys(CARD_SIZES) as CardSize[], "The size of printed cards"),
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
  margin: millimetres(
    `Blank paper at both ends of a sheet, in mm, from ${MARGINS.least} to ${MARGINS.most}`,
    DEFAULT_SHEET_OPTIONS.margin,
  ),
  bleed: millimetres(`Spare paper round each card, in mm, up to ${MAX_BLEED}`),
  "offset-x": millimetres("Moves the backs to the right, in mm, as read off calibration.pdf"),
  "offset-y": millimetres("Moves the backs down, in mm, as read off calibration.pdf"),
} as const satisfies Record<string, Options>;

export type PrintFlags = Partial<InferredOptionTypes<typeof printOptions>>;

/** The flags as `renderKit` takes them, checked. `page` is the paper to use when --page is not given. */
export function printSettings(flags: PrintFlags, page?: SheetOptions["page"]): SheetOptions {
  return sheetOptions({
    page: flags.page ?? page,
    cardSize: flags["card-size"],
    backs: flags.backs,
    margin: flags.margin,
    bleed: flags.bleed,
    offsetX: flags["offset-x"],
    offsetY: flags["offset-y"],
  });
}
