import type { CommandModule } from "yargs";
import { type InitFlags, initOptions } from "../init/flags.js";

export const init: CommandModule<object, InitFlags> = {
  command: "init [file]",
  describe: "Write a commented ruleset, by questions or by flags",
  builder: (yargs) =>
    yargs
      .positional("file", {
        type: "string",
        default: "ruleset.json",
        describe: "Ends in .json, .jsonc, .yaml or .yml",
      })
      .options(initOptions)
      .example("$0 init", "Answer a few questions")
      .example("$0 init friday.json --players 9 --add witch", "The suggested setup, with a Witch")
      .example("$0 init club.yaml --preset chinese-12", "A preset to change"),
  async handler(flags) {
    const { runInit } = await import("../init/run.js");
    await runInit(flags);
  },
};
