import type { CommandModule } from "yargs";
import { type RulesetFlags, withRuleset } from "../options.js";
import { check, verifyOptions } from "../play.js";

type Flags = RulesetFlags & { seed: number; quick: boolean | undefined; json: boolean | undefined };

export const verify: CommandModule<object, Flags> = {
  command: "verify <ruleset>",
  describe: "Check that the steps are correct, private and fair",
  builder: (yargs) =>
    withRuleset(yargs)
      .options(verifyOptions)
      .example("$0 verify first-game-5", "Every game of a small table")
      .example("$0 verify classic-12 --quick --json", "A few sampled games, for a program to read"),
  async handler(flags) {
    const { compileRuleset } = await import("../compile.js");
    const { ruleset, game } = compileRuleset(flags);
    const { verifyWerewolf } = await import("../../../games/werewolf/verify.js");
    await check({ game, verify: async (options) => verifyWerewolf(ruleset, game, options) }, flags);
  },
};
