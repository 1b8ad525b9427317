import type { CommandModule } from "yargs";
import { outOption, type RulesetFlags, withRuleset } from "../options.js";
import {
  asOverrides,
  type DealFlags,
  dealOptions,
  type PrintFlags,
  printOptions,
  printSettings,
} from "../print-options.js";
import { note, warn } from "../terminal.js";

type Flags = Omit<RulesetFlags, "page"> &
  PrintFlags &
  DealFlags & { out: string; players: string | undefined };

const playersOption = {
  type: "string",
  requiresArg: true,
  describe:
    "Another count, or a range such as 7-10 for one box that serves them all; villagers fill the seats",
} as const;

export const build: CommandModule<object, Flags> = {
  command: "build <ruleset>",
  describe: "Make the kit: booklet, packing lists and cards",
  builder: (yargs) =>
    withRuleset(yargs)
      .options({ out: outOption, players: playersOption, ...dealOptions, ...printOptions })
      .example("$0 build classic-8", "A kit for ordinary playing cards, in out/")
      .example("$0 build my.yaml -o kit --deck printed", "With cards to print and cut out")
      .example("$0 build classic-8 --players 7-10", "One box for whoever turns up")
      .example("$0 build classic-8 --pre-dealt", "With secret lists from which a host packs ten games")
      .example("$0 build chinese-12 --backs separate", "For a printer with no two-sided mode"),
  async handler(flags) {
    const [{ compileRuleset, describeCost }, { adviseOnGame }, { checkKitSize }, { checkOutputFolder }] =
      await Promise.all([
        import("../compile.js"),
        import("../../../games/werewolf/advise.js"),
        import("../../../cards/cost/inventory.js"),
        import("../output.js"),
      ]);
    const sizes =
      flags.players === undefined
        ? []
        : (await import("../sizes.js")).loadSizes(asOverrides<Flags>(flags), flags.players);
    if (sizes.length > 1) return (await import("../event.js")).buildRange(sizes, flags);
    const { ruleset, game } = compileRuleset(asOverrides<Flags>(flags), sizes[0]);
    const settings = printSettings(flags, ruleset.page);
    checkOutputFolder(flags.out);
    for (const { level, topic, message } of adviseOnGame(ruleset)) {
      if (level === "warning" && topic !== "balance") warn({ file: flags.ruleset, message });
    }
    note(describeCost(game));
    checkKitSize(game.script);

    const [{ publishKit }, { dealSource }] = await Promise.all([
      import("../publish.js"),
      import("../../../print/sheets/deals.js"),
    ]);
    const deals = { deals: flags.deals, seed: flags.seed };
    // Checked here too, so that a fault is named as a flag.
    dealSource(deals, [game.script], "--");
    await publishKit(game, flags, settings, { deals });
  },
};
