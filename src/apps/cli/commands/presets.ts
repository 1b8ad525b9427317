import type { CommandModule } from "yargs";
import { jsonOption } from "../options.js";
import { print, printJson } from "../terminal.js";

export const presets: CommandModule<object, { json: boolean | undefined }> = {
  command: "presets",
  describe: "List the ready-made rulesets",
  builder: (yargs) =>
    yargs.option("json", jsonOption).example("$0 init mine.json --preset chinese-9", "Copy one to change it"),
  async handler({ json }) {
    const [{ loadPresets }, { parseRuleset }, { describeCast }] = await Promise.all([
      import("../../../games/werewolf/ruleset/files.js"),
      import("../../../games/werewolf/ruleset/parse.js"),
      import("../../../games/werewolf/ruleset/cast.js"),
    ]);
    const all = [...loadPresets()].map(([name, text]) => ({ name, ...parseRuleset(text, { file: name }) }));
    if (json) return printJson(all);
    const width = Math.max(...all.map(({ name }) => name.length));
    for (const { name, players, ...cast } of all) {
      print(`${name.padEnd(width)}  ${String(players).padStart(2)} players: ${describeCast(cast)}`);
    }
  },
};
