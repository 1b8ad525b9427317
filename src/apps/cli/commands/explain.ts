import type { CommandModule } from "yargs";
import { classGroups } from "../../../games/werewolf/protocols/original/worksheets/groups.js";
import { TOPICS, type Topic } from "../../../games/werewolf/protocols/original/worksheets/topics.js";
import { outOption } from "../options.js";
import { type PrintFlags, printOptions, printSettings } from "../print-options.js";

type Flags = PrintFlags & { topic: Topic; size?: number; class?: number; out: string };

export const explain: CommandModule<object, Flags> = {
  command: "explain <topic>",
  describe: "Make a classroom worksheet on one building block of the original protocol",
  builder: (yargs) =>
    yargs
      .positional("topic", {
        type: "string",
        choices: TOPICS,
        demandOption: true,
        describe: "What to explain",
      })
      .options({
        size: {
          type: "number",
          requiresArg: true,
          describe: "How many players take part, or how many copies are made",
        },
        class: {
          type: "number",
          requiresArg: true,
          describe: "How many pupils: print.pdf then has a worksheet for each, and cards for each group",
        },
        out: outOption,
        ...printOptions,
      })
      .example("$0 explain and", "The six-card AND, with its cards, in out/")
      .example("$0 explain xor --class 28", "Everything for a class of 28, in one file")
      .example("$0 explain multi-and --size 8 --out lesson", "Did all eight say yes?"),
  async handler(flags) {
    const { compileWorksheet } = await import(
      "../../../games/werewolf/protocols/original/worksheets/index.js"
    );
    const game = compileWorksheet(flags.topic, flags.size);
    const settings = printSettings(flags);
    const { publishKit } = await import("../publish.js");
    const pupils = flags.class;
    if (pupils === undefined) return publishKit(game, flags, settings);
    const split = classGroups(pupils, game.script.seats);
    const { groups } = split;
    const of = { "booklet.pdf": pupils, "packing.pdf": groups, "mat.pdf": groups, "cards.pdf": groups };
    await publishKit(game, flags, settings, {
      copies: { of, say: { key: "explain.class", args: { pupils, ...split } } },
    });
  },
};
