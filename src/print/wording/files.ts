import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Language } from "../../base/languages.js";
import { remembered } from "../../base/lists.js";
import type { Script } from "../../cards/script/types.js";
import { shipped } from "../../input/shipped.js";
import {
  createWording,
  splitTemplates,
  type Templates,
  translated,
  usePrecompiled,
  type Wording,
} from "./wording.js";

/** The text of each of a language's template files, by its path from the language's folder. */
export function templateFiles(language: Language): Map<string, string> {
  const folder = shipped(`templates/${language}`);
  return new Map(
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".hbs"))
      .sort()
      .map((name) => [name.replaceAll("\\", "/"), readFileSync(join(folder, name), "utf8")]),
  );
}

const loaded = new Map<Language, Templates>();

/** The templates in a language's own folder. */
export function ownTemplates(language: Language): Templates {
  return remembered(loaded, language, () => {
    const precompiled = shipped(`dist/templates/${language}.json`);
    if (existsSync(precompiled)) usePrecompiled(JSON.parse(readFileSync(precompiled, "utf8")));
    return splitTemplates(templateFiles(language).values());
  });
}

/** The templates that ship with the package. */
export function loadTemplates(language: Language = "en"): Templates {
  const english = ownTemplates("en");
  return language === "en" ? english : translated(english, language, ownTemplates(language));
}

/** A script's wording in its own language. */
export const ownWording = (script: Script): Wording => createWording(loadTemplates(script.language), script);
