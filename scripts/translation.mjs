// `npm run translation` lists what a translator must write, and `npm run translation -- fr` what is still wrong with one.
import { LANGUAGES } from "../src/base/languages.js";
import { ownTemplates } from "../src/print/wording/files.js";
import { keysToTranslate, textsInPresets, translationFaults } from "../src/print/wording/translation.js";

const [language] = process.argv.slice(2);
if (language === undefined) {
  for (const [file, keys] of keysToTranslate()) {
    if (keys.length) console.log(`${file} (${keys.length}): ${keys.join(" ")}\n`);
  }
  console.log(`presets.hbs: presets.texts, with a line for each of\n${textsInPresets().join("\n")}`);
} else if (LANGUAGES.includes(language)) {
  const faults = translationFaults(ownTemplates(language));
  console.log(faults.join("\n") || `templates/${language} has every key and slot.`);
  process.exitCode = faults.length ? 1 : 0;
} else {
  console.error(`there is no language "${language}"; choose from ${LANGUAGES.join(", ")}`);
  process.exitCode = 2;
}
