import type { CommandModule } from "yargs";
import { RULE_INFO } from "../../../games/werewolf/ruleset/catalogue.js";
import { LABEL_STOCKS, type LabelStock } from "../../event/stickers.js";
import { choiceOption, outOption, type SharedFlags, sharedOptions } from "../options.js";
import { type DealFlags, dealOptions, type PrintFlags, printOptions } from "../print-options.js";

type Flags = Omit<SharedFlags, "page"> &
  PrintFlags &
  DealFlags & {
    event: string;
    out: string;
    labels: LabelStock | undefined;
    "open-dawn": boolean | undefined;
  };

const labelsOption = {
  ...choiceOption(
    "labels",
    LABEL_STOCKS,
    "What the labels are printed on: paper to cut up, or Avery stickers",
  ),
  defaultDescription: "paper",
  group: printOptions.page.group,
};

export const kit: CommandModule<object, Flags> = {
  command: "kit <event>",
  describe: "Make an event's kits, shopping list and labels from a sheet",
  builder: (yargs) =>
    yargs
      .positional("event", {
        type: "string",
        demandOption: true,
        describe:
          "A CSV or .xlsx sheet: a row a table (table, players) or a row a player (table, name), and if you like ruleset, copies, deck, language and roles",
      })
      .options({
        ...sharedOptions,
        "open-dawn": { type: "boolean", describe: RULE_INFO.openDawn.about },
        out: outOption,
        ...dealOptions,
        ...printOptions,
        labels: labelsOption,
      })
      .example("$0 kit event.csv --out friday", "A folder for each table, with one shopping list")
      .example("$0 kit event.csv --deck printed", "Cards to print at every table"),
  handler: async (flags) => (await import("../event.js")).buildEvent(flags.event, flags),
};
