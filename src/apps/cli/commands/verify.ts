import type { CommandModule } from "yargs";
import { type RulesetFlags, withRuleset } from "../options.js";
import { check, verifyOptions } from "../play.js";

type Flags = RulesetFlags & { seed: number } & Record<"quick" | "json" | "slips", boolean | undefined>;

export const verify: CommandModule<object, Flags> = {
  command: "verify <ruleset>",
  describe: "Check that the steps are correct, private and fair",
  builder: (yargs) =>
    withRuleset(yargs)
      .options(verifyOptions)
      .example("$0 verify first-game-5", "Every game of a small table")
      .example("$0 verify classic-12 --quick --json", "A few sampled games, for a program to read")
      .example("$0 verify classic-8 --slips", "What comes of honest mistakes"),
  async handler(flags) {
    const { compileRuleset } = await import("../compile.js");
    const { ruleset, game } = compileRuleset(flags);
    const { standInFor, verifyWerewolf } = await import("../../../games/werewolf/verify.js");
    const standIn = flags.slips ? standInFor(ruleset) : undefined;
    await check({ game, standIn, verify: async (options) => verifyWerewolf(ruleset, game, options) }, flags);
  },
};
