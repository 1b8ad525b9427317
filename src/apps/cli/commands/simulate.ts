import type { CommandModule } from "yargs";
import { type RulesetFlags, withRuleset } from "../options.js";
import { simulateOptions, simulate as tell } from "../play.js";

export const simulate: CommandModule<object, RulesetFlags & { seed: number; as: number | undefined }> = {
  command: "simulate <ruleset>",
  describe: "Tell a random game, step by step",
  builder: (yargs) =>
    withRuleset(yargs)
      .options(simulateOptions)
      .example("$0 simulate classic-8", "Every step, with all its secrets")
      .example("$0 simulate classic-8 --seed 7 --as 3", "Only what seat 3 sees of game 7"),
  async handler(flags) {
    const { compileRuleset } = await import("../compile.js");
    const { checkKitSize } = await import("../../../cards/cost/inventory.js");
    const { werewolfLessons } = await import("../../../games/werewolf/lessons.js");
    const { game } = compileRuleset(flags);
    checkKitSize(game.script);
    await tell({ game, lessons: werewolfLessons }, flags.seed, flags.as);
  },
};
