import { existsSync } from "node:fs";
import { InputError } from "../../../base/errors.js";
import { advise } from "../../../games/werewolf/ruleset/advice.js";
import { describeCast } from "../../../games/werewolf/ruleset/cast.js";
import { writeRuleset } from "../../../games/werewolf/ruleset/write.js";
import { saveFile } from "../save-file.js";
import { note, print, warn } from "../terminal.js";
import { rulesetFromFlags } from "./draft.js";
import type { InitFlags } from "./flags.js";
import { rulesetFromQuestions } from "./questions.js";

export async function runInit(flags: InitFlags): Promise<void> {
  const { file, force = false, stdout } = flags;
  if (file === "") throw new InputError("Give the file a name, such as ruleset.json.");
  if (!stdout && !force && existsSync(file)) {
    throw new InputError([
      { file, message: "this exists already; choose another name, or add --force to replace it" },
    ]);
  }
  const byFlags = flags.players !== undefined || flags.preset !== undefined;
  const ruleset = byFlags ? rulesetFromFlags(flags) : await rulesetFromQuestions(flags);
  const text = writeRuleset(ruleset, /\.ya?ml$/i.test(file) ? "yaml" : "json");
  for (const { level, message } of advise(ruleset)) if (level === "warning") warn({ message });
  if (stdout) return print(text.trimEnd());

  await saveFile(file, text, { replace: force });
  print(file);
  note(`${ruleset.players} players: ${describeCast(ruleset)}.`);
  note(`Next: nightdeck build ${/[^\w./\\-]/.test(file) ? `"${file}"` : file}`);
}
