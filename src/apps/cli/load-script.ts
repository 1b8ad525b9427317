import { readFileSync, statSync } from "node:fs";
import { InputError } from "../../base/errors.js";
import { survey } from "../../cards/cost/survey.js";
import { parseScript, SCRIPT_LIMITS } from "../../cards/script/read.js";
import type { Script } from "../../cards/script/types.js";
import { fileError } from "../../input/files.js";
import { excerpt } from "../../input/spelling.js";
import { type SharedFlags, settingOptions } from "./options.js";

const MARK = /"format"\s*:\s*"nightdeck-script"/;

function plainFile(file: string): Buffer | undefined {
  try {
    const status = statSync(file, { throwIfNoEntry: false });
    return status?.isFile() && status.size <= SCRIPT_LIMITS.fileBytes ? readFileSync(file) : undefined;
  } catch (error) {
    throw fileError(error, file, "read it");
  }
}

/** The script in a file, or nothing when the name is not that of a stored script. */
export function storedScript(file: string, flags: SharedFlags): Script | undefined {
  const bytes = plainFile(file);
  // Without its zero bytes, UTF-16 reads as ASCII.
  if (!bytes || !MARK.test(bytes.toString("latin1").replaceAll("\0", ""))) return undefined;
  const script = parseScript(bytes, { file, encoding: flags.encoding });
  const names = Object.keys(settingOptions) as (keyof typeof settingOptions)[];
  const setting = names.find((name) => name !== "page" && flags[name] !== undefined);
  if (setting) {
    const message = `--${setting} cannot change a script that is already compiled; give its ruleset instead`;
    throw new InputError([{ file, message }]);
  }
  try {
    survey(script);
  } catch (error) {
    const message = `its steps cannot be followed (${excerpt((error as Error).message)}); build the kit again`;
    throw new InputError([{ file, message }]);
  }
  return script;
}
