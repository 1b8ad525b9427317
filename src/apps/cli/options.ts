import type { Argv, InferredOptionTypes, Options } from "yargs";
import { InputError } from "../../base/errors.js";
import { SETTING_INFO, type Settings } from "../../games/werewolf/ruleset/catalogue.js";
import { didYouMean, excerpt, vocabulary } from "../../input/spelling.js";

type Choice<Word> = Options & { coerce: (typed: string) => Word };

/** A flag that takes one of some words, in any letter case. */
export function choiceOption<Word extends string>(
  flag: string,
  words: readonly Word[],
  describe: string,
): Choice<Word> {
  return {
    type: "string",
    requiresArg: true,
    choices: words,
    describe,
    coerce(typed) {
      const word = vocabulary(words).find(typed);
      if (word !== undefined) return word;
      throw new InputError(`--${flag}: "${excerpt(typed)}" is not known; ${didYouMean(typed, words)}`);
    },
  };
}

function setting<Name extends Exclude<keyof Settings, "preDealt">>(name: Name): Choice<Settings[Name]> {
  return choiceOption<Settings[Name]>(name, SETTING_INFO[name].values, SETTING_INFO[name].about);
}

export const settingOptions = {
  protocol: setting("protocol"),
  supply: setting("supply"),
  deck: setting("deck"),
  page: setting("page"),
  language: setting("language"),
  "pre-dealt": { type: "boolean", describe: SETTING_INFO.preDealt.about } as const satisfies Options,
};

export const encodingOption = {
  type: "string",
  requiresArg: true,
  describe: "The input file's encoding, such as windows-1252 or shift_jis (default: detected)",
} as const satisfies Options;

/** The flags of every command that reads a ruleset: `yargs.options(sharedOptions)`. */
export const sharedOptions = { ...settingOptions, encoding: encodingOption };

export type SharedFlags = Partial<InferredOptionTypes<typeof sharedOptions>>;
export type RulesetFlags = SharedFlags & { ruleset: string };

export const outOption = {
  type: "string",
  alias: "o",
  default: "out",
  requiresArg: true,
  describe: "The folder to write to",
} as const satisfies Options;

export const jsonOption = {
  type: "boolean",
  describe: "Print the result as JSON",
} as const satisfies Options;

/** The `<ruleset>` argument with the shared flags. */
export function withRuleset<T>(yargs: Argv<T>): Argv<T & RulesetFlags> {
  return yargs
    .positional("ruleset", {
      type: "string",
      demandOption: true,
      describe: "A JSON or YAML file, or the name of a preset (see `nightdeck presets`)",
    })
    .options(sharedOptions) as Argv<T & RulesetFlags>;
}
