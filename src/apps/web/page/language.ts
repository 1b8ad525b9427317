/** The reader and the trainer are in the kit's language. The form is in English. */
import { LANGUAGES, type Language, WRITING } from "../../../base/languages.js";
import { remembered } from "../../../base/lists.js";
import { say } from "../../../cards/script/build.js";
import type { SayArg } from "../../../cards/script/types.js";
import { createWording, plainText, translated, type Wording } from "../../../print/wording/wording.js";
import { draft } from "./draft.js";
import { ASSETS } from "./site.js";

export const kitLanguage = (): Language => LANGUAGES.find((one) => one === draft.ruleset.language) ?? "en";

export const kitLocale = (): string => WRITING[kitLanguage()].locale;

const wordings = new Map<Language, Wording>();

/** A sentence of templates/LANGUAGE/web. */
export function kitWords(key: string, args?: Record<string, SayArg>): string {
  const language = kitLanguage();
  const wording = remembered(wordings, language, () =>
    createWording(translated(ASSETS.templates, language, ASSETS.translations?.[language] ?? new Map())),
  );
  return plainText(wording.text(say(`web.${key}`, args)));
}
