/** The settings of a table that its row may give. */
import { SETTING_INFO } from "../../games/werewolf/ruleset/catalogue.js";
import { typedNumber } from "../../input/scalars.js";
import { excerpt, listed, vocabulary } from "../../input/spelling.js";
import type { Cells, Sheet, Tell } from "./columns.js";
import { markReader } from "./marks.js";
import type { Order } from "./resize.js";

const { values: LANGUAGES } = SETTING_INFO.language;

/** A language by its code, such as "fr" or "fr-CA", or by its name in any of the kit's languages. */
function languageOf(typed: string): string | undefined {
  const namesOf = (language: string): string[] =>
    LANGUAGES.flatMap((reader) => new Intl.DisplayNames(reader, { type: "language" }).of(language) ?? []);
  const aliases = Object.fromEntries(LANGUAGES.map((language) => [language, namesOf(language)]));
  const { find } = vocabulary(LANGUAGES, aliases);
  return (
    find(typed) ?? find(typed.replace(/[-_][A-Za-z]{2,4}$|^(simplified |简体)/i, "").replace(/^jp$/i, "ja"))
  );
}

/** A cell that cannot be read is left out with a warning, as the column may be the organiser's own. */
export function settingsOf(
  sheet: Sheet,
  line: number,
  cells: Cells,
  warn: Tell,
): Pick<Order, "settings" | "openDawn"> {
  function read<T>(
    column: keyof Cells,
    meaning: (typed: string) => T | undefined,
    choices: readonly string[],
  ): T | undefined {
    const typed = cells[column];
    const value = typed === undefined ? undefined : meaning(typed);
    if (typed !== undefined && value === undefined) {
      warn(
        line,
        `${column}: "${excerpt(typed)}" is not known, so it is left out; use ${listed(choices, "or")}`,
      );
    }
    return value;
  }
  function yesOrNo(column: keyof Cells): boolean | undefined {
    if (cells[column] === undefined) return undefined;
    const marks = markReader(sheet.rows.flatMap((row) => row.cells[column] ?? []));
    return read(column, (typed) => marks.read(typed) ?? [false, true][typedNumber(typed) ?? -1], [
      "yes",
      "no",
    ]);
  }
  const [language, preDealt] = [read("language", languageOf, LANGUAGES), yesOrNo("preDealt")];
  return {
    settings: { ...(language && { language }), ...(preDealt !== undefined && { preDealt }) },
    openDawn: yesOrNo("openDawn"),
  };
}
