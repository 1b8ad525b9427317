import type { CommandModule } from "yargs";
import { printJson } from "../terminal.js";

export const schema: CommandModule = {
  command: "schema",
  describe: "Print the JSON Schema of a ruleset, for editors",
  builder: (yargs) => yargs.example("$0 schema > ruleset.schema.json", "Save it beside your rulesets"),
  async handler() {
    const { rulesetJsonSchema } = await import("../../../games/werewolf/ruleset/schema.js");
    printJson(rulesetJsonSchema());
  },
};
