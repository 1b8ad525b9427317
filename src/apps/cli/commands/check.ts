import type { CommandModule } from "yargs";
import { blaming, InputError } from "../../../base/errors.js";
import type { Advice } from "../../../games/werewolf/ruleset/advice.js";
import { jsonOption, type RulesetFlags, withRuleset } from "../options.js";
import { print, printJson } from "../terminal.js";

type Flags = RulesetFlags & { json: boolean | undefined };

async function checkRuleset(flags: Flags): Promise<void> {
  const [{ compileRuleset, describeCost }, { adviseOnGame }, { describeCast }, { checkKitSize }] =
    await Promise.all([
      import("../compile.js"),
      import("../../../games/werewolf/advise.js"),
      import("../../../games/werewolf/ruleset/cast.js"),
      import("../../../cards/cost/inventory.js"),
    ]);
  const { ruleset, game } = compileRuleset(flags);
  const advice: Advice[] = adviseOnGame(ruleset);
  blaming(flags.ruleset, () => checkKitSize(game.script));
  const [{ loadAssets }, { printWarnings }, { pace, describePace }, { wordCounter }, { ownWording }] =
    await Promise.all([
      import("../../../print/files.js"),
      import("../../../print/printable.js"),
      import("../../../games/werewolf/pace.js"),
      import("../../../print/wording/word-count.js"),
      import("../../../print/wording/files.js"),
    ]);
  const { fonts } = loadAssets();
  const unprinted = printWarnings(fonts, [game.script]);
  advice.unshift(...unprinted.map((message): Advice => ({ level: "warning", topic: "names", message })));
  const timed = pace(ruleset, game.script, wordCounter(ownWording(game.script)));
  if (flags.json) return printJson({ ok: true, faults: [], advice, ruleset, pace: timed });
  print(`${flags.ruleset}: no faults`);
  print(`${ruleset.players} players: ${describeCast(ruleset)}.`);
  print(describeCost(game));
  for (const line of describePace(timed)) print(line);
  for (const { level, message } of advice) print(`${level}: ${message}`);
}

export const check: CommandModule<object, Flags> = {
  command: "check <ruleset>",
  describe: "List a ruleset's faults, and advise on its balance and its pace",
  builder: (yargs) =>
    withRuleset(yargs)
      .option("json", jsonOption)
      .example("$0 check friday.json", "Check a file")
      .example("$0 check chinese-12 --deck standard", "See whether playing cards will do"),
  async handler(flags) {
    try {
      await checkRuleset(flags);
    } catch (error) {
      if (flags.json && error instanceof InputError)
        printJson({ ok: false, faults: error.faults, advice: [] });
      throw error;
    }
  },
};
