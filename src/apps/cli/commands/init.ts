import type { CommandModule, InferredOptionTypes, Options } from "yargs";
import { sharedOptions } from "../options.js";

const text = (describe: string) =>
  ({ type: "string", requiresArg: true, describe }) as const satisfies Options;

const options = {
  players: text("How many play, or their names in seat order with commas between"),
  preset: text("Start from this preset or ruleset file"),
  roles: { ...text("The whole cast, such as werewolf=2,seer,witch (default: suggested)"), array: true },
  add: { ...text("Roles to add to the suggested or preset cast, such as witch,hunter"), array: true },
  rules: { ...text("House rules, such as revealOnDeath,wolfTalk=1"), array: true },
  title: text("Printed on the kit"),
  author: text("Printed on the kit"),
  ...sharedOptions,
  force: { type: "boolean", describe: "Replace the file if it exists" },
  stdout: { type: "boolean", describe: "Print the ruleset and write no file" },
} as const satisfies Record<string, Options>;

export type InitFlags = Partial<InferredOptionTypes<typeof options>> & { file: string };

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
      .options(options)
      .example("$0 init", "Answer a few questions")
      .example("$0 init friday.json --players 9 --add witch", "The suggested setup, with a Witch")
      .example("$0 init club.yaml --preset chinese-12", "A preset to change"),
  async handler(flags) {
    const { runInit } = await import("../init/run.js");
    await runInit(flags);
  },
};
