// `npm run fonts -- ja`: cuts Noto Sans down to the characters of a language's wording, into fonts/.
import { execSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import subsetFont from "subset-font";
import { LANGUAGES, WRITING } from "../src/base/languages.js";
import { span } from "../src/base/lists.js";
import { cutFontPath } from "../src/print/files.js";
import { charactersOf } from "../src/print/wording/translation.js";
import { ROOT } from "./notices.mjs";

/** These weigh 160 MB, so they are not among the dependencies that every `npm start` installs. */
const WHOLE_FONTS = {
  "@fontsource/noto-sans-jp": "5.3.1",
  "@fontsource/noto-sans-sc": "5.3.1",
};
const SOURCES = {
  jp: "noto-sans-jp/files/noto-sans-jp-japanese",
  sc: "noto-sans-sc/files/noto-sans-sc-chinese-simplified",
};
const WEIGHTS = { regular: 400, bold: 700 };

/** Kept besides the wording, since names and titles are often written with them alone. */
const PUNCTUATION = "、。，：；！？（）「」『』【】《》・～";
const KANA = String.fromCodePoint(...span(0x3041, 0x3096), ...span(0x30a1, 0x30fc), 0x3005);

const asked = process.argv.slice(2);
const languages = LANGUAGES.filter((language) => WRITING[language].cjk);
const unknown = asked.find((language) => !languages.includes(language));
if (unknown) {
  console.error(`"${unknown}" has no font of its own; choose from ${languages.join(", ")}`);
  process.exit(2);
}

if (!Object.keys(WHOLE_FONTS).every((name) => existsSync(join(ROOT, "node_modules", name)))) {
  const packages = Object.entries(WHOLE_FONTS).map((entry) => entry.join("@"));
  execSync(`npm install --no-save --ignore-scripts ${packages.join(" ")}`, { cwd: ROOT, stdio: "inherit" });
}

for (const language of asked.length ? asked : languages) {
  const { cjk } = WRITING[language];
  // DejaVu comes first, and has the Latin letters.
  const wording = charactersOf(language).filter((char) => char > "~");
  const text = ` ${wording.join("")}${PUNCTUATION}${cjk === "jp" ? KANA : ""}`;
  for (const [weight, number] of Object.entries(WEIGHTS)) {
    const whole = readFileSync(join(ROOT, `node_modules/@fontsource/${SOURCES[cjk]}-${number}-normal.woff`));
    const cut = await subsetFont(whole, text, { targetFormat: "woff", noLayoutClosure: true });
    writeFileSync(cutFontPath(language, weight), cut);
    console.log(
      `${language} ${weight}: ${new Set(text).size} characters, ${Math.round(cut.length / 1000)} kB`,
    );
  }
}
