/** `build`, `cost`, `simulate` and `verify` for a game that is not Werewolf. */
import type { Argv, CommandModule, Options } from "yargs";
import { InputError } from "../../base/errors.js";
import { type Language, WRITING } from "../../base/languages.js";
import type { Cost } from "../../cards/cost/cost.js";
import type { Assets } from "../../print/assets.js";
import type { Sheet } from "../../print/pdf/page.js";
import { readingSheet } from "../../print/sheets/options.js";
import { jsonOption, outOption, settingOptions } from "./options.js";
import { check, type Playable, simulate, simulateOptions, verifyOptions, wordingOf } from "./play.js";
import { type PrintFlags, printOptions, printSettings } from "./print-options.js";
import { note, print, printJson } from "./terminal.js";

/** A game as its flags describe it. */
export interface Loaded extends Playable {
  /** The figures that matter for this game: as fields for --json, and in a sentence. */
  headline(cost: Cost): { fields: Record<string, number>; text: string };
  /** Files of the kit besides those that every game has. */
  extraFiles?(assets: Assets, sheet: Sheet): Promise<[string, Uint8Array][]>;
}

export interface GameCommand<Flags> {
  command: string;
  describe: string;
  options(yargs: Argv): Argv<Flags>;
  load(flags: Flags): Promise<Loaded>;
}

/** Many cards lie on the table at once in these games, and none is held in a fan. */
const CARD_SIZE = "mini";

async function build(loaded: Loaded, flags: PrintFlags & { out: string }): Promise<void> {
  const settings = printSettings({ ...flags, "card-size": flags["card-size"] ?? CARD_SIZE });
  const [{ checkOutputFolder }, { cost }, { publishKit }] = await Promise.all([
    import("./output.js"),
    import("../../cards/cost/cost.js"),
    import("./publish.js"),
  ]);
  checkOutputFolder(flags.out);
  note(loaded.headline(cost(loaded.game.script)).text);
  await publishKit(loaded.game, flags, settings, {
    besides: (assets) => loaded.extraFiles?.(assets, readingSheet(settings)),
  });
}

async function showCost({ game, headline }: Loaded, json?: boolean): Promise<void> {
  const [{ cost }, { formatCost }] = await Promise.all([
    import("../../cards/cost/cost.js"),
    import("../../print/wording/cost-text.js"),
  ]);
  const counted = cost(game.script);
  const { fields, text } = headline(counted);
  if (json) printJson({ ...fields, ...counted });
  else print(`${text}\n\n${formatCost(counted, await wordingOf(game))}`);
}

/** --language is known here only so that it can be refused by name. */
function englishOnly(game: string): Options {
  const coerce = (typed: string): string => {
    const language: Language = settingOptions.language.coerce(typed);
    if (language === "en") return language;
    throw new InputError(
      `--language ${language}: ${game} has no wording in ${WRITING[language].name}, only in English`,
    );
  };
  return { ...settingOptions.language, hidden: true, coerce };
}

export function gameCommand<Flags>({ command, describe, options, load }: GameCommand<Flags>): CommandModule {
  const cardSize = { ...printOptions["card-size"], defaultDescription: CARD_SIZE };
  return {
    command,
    describe,
    builder: (yargs) =>
      options(yargs.options({ language: englishOnly(command) }))
        .command(
          "build",
          "Make the kit: booklet, packing lists and cards",
          (sub) => sub.options({ out: outOption, ...printOptions, "card-size": cardSize }),
          async (flags) => build(await load(flags as Flags), flags as PrintFlags & { out: string }),
        )
        .command(
          "cost",
          "Count the cards and shuffles, and estimate the minutes",
          (sub) => sub.options({ json: jsonOption }),
          async (flags) => showCost(await load(flags as Flags), flags.json as boolean | undefined),
        )
        .command(
          "simulate",
          "Tell a random game, step by step",
          (sub) => sub.options(simulateOptions),
          async (flags) =>
            simulate(await load(flags as Flags), flags.seed as number, flags.as as number | undefined),
        )
        .command(
          "verify",
          "Check that the steps are correct, private and fair",
          (sub) => sub.options(verifyOptions),
          async (flags) => check(await load(flags as Flags), flags as { seed: number }),
        )
        .demandCommand(1, "Name what to do: build, cost, simulate or verify."),
    handler: () => undefined,
  };
}
