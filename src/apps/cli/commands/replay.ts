import type { CommandModule } from "yargs";
import { blaming } from "../../../base/errors.js";
import { checkedSeed } from "../../../base/random.js";
import { NIGHT_POWERS } from "../../../games/werewolf/powers/index.js";
import type { Replay } from "../../../games/werewolf/referee/replay.js";
import { hasEffect } from "../../../games/werewolf/roles/powers.js";
import { castOf } from "../../../games/werewolf/ruleset/cast.js";
import type { GameRecord } from "../../../games/werewolf/ruleset/record.js";
import { jsonOption, type SharedFlags, sharedOptions } from "../options.js";
import { seedOption } from "../play.js";
import { print, printJson } from "../terminal.js";

type Flags = SharedFlags & { game: string; seed: number; json: boolean | undefined };

function inWords({ ruleset, phases }: GameRecord, result: Replay): string {
  const { deaths, winner } = result;
  const lines = phases.map((phase, i) => {
    const dead = deaths[i] ?? [];
    const who = dead.length ? `${dead.length > 1 ? "seats" : "seat"} ${dead.join(", ")}` : "nobody";
    return `${"night" in phase ? "Night" : "Day"} ${Math.floor(i / 2) + 1}: ${who} died`;
  });
  const cast = castOf(ruleset);
  const checker = cast.find((role) => hasEffect(role, "inspect"))?.name;
  const learned = NIGHT_POWERS.flatMap(({ learns, heldBy }) => {
    const answers = learns?.report && result[learns.report.key];
    if (!learns?.report || !answers?.length) return [];
    const [yes, no] = learns.report.words(checker);
    return `The ${cast.find(heldBy)?.name} learned: ${answers.map((is) => (is ? yes : no)).join(", ")}`;
  });
  return [...lines, ...learned, winner ? `Winner: ${winner}` : "The game goes on."].join("\n");
}

export const replay: CommandModule<object, Flags> = {
  command: "replay <game>",
  describe: "Play a game file on simulated cards",
  builder: (yargs) =>
    yargs
      .positional("game", { type: "string", demandOption: true, describe: "A game file, in JSON or YAML" })
      .options({
        ...sharedOptions,
        seed: { ...seedOption, describe: "Another number gives other shuffles" },
        json: jsonOption,
      })
      .example("$0 replay game.json --json", "Deaths, the Seer's answers and the winner")
      .example("$0 replay game.json --protocol original --deck printed", "By the paper's protocol"),
  async handler(flags) {
    const [{ loadGame }, { compileWerewolf }, { replayScript }] = await Promise.all([
      import("../load.js"),
      import("../../../games/werewolf/compile.js"),
      import("../../../games/werewolf/referee/replay.js"),
    ]);
    const [record, seed] = [loadGame(flags.game, flags), checkedSeed("--seed", flags.seed)];
    const result = blaming(flags.game, () =>
      replayScript(compileWerewolf(record.ruleset).script, record, seed),
    );
    if (flags.json) printJson(result);
    else print(inWords(record, result));
  },
};
