import { existsSync } from "node:fs";
import { InputError } from "../../../base/errors.js";
import { adviseOnGame } from "../../../games/werewolf/advise.js";
import { describeCast } from "../../../games/werewolf/ruleset/cast.js";
import { writeRuleset } from "../../../games/werewolf/ruleset/write.js";
import { saveFile } from "../save-file.js";
import { note, print, warn } from "../terminal.js";
import { rulesetFromFlags } from "./draft.js";
import type { InitFlags } from "./flags.js";
import { openDawnOffer } from "./offer.js";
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
  for (const { level, message } of adviseOnGame(ruleset)) if (level === "warning") warn({ message });
  if (stdout) return print(text.trimEnd());

  await saveFile(file, text, { replace: force });
  print(file);
  note(`${ruleset.players} players: ${describeCast(ruleset)}.`);
  // At a terminal, the questions have made this offer already.
  const offer = byFlags || !process.stdin.isTTY ? openDawnOffer(ruleset) : undefined;
  if (offer) note(offer);
  note(`Next: nightdeck build ${/[^\w./\\-]/.test(file) ? `"${file}"` : file}`);
}
