/** Rows that add up other rows. */
import { typedNumber } from "../../input/scalars.js";
import { excerpt } from "../../input/spelling.js";
import type { SheetRow, Tell } from "./columns.js";

const SPACED =
  "(?:grand |sub-? ?|sous-)?total(?:s|e|es|i|t)?|sum|totaal|(?:gesamt|zwischen)?summe|(?:ins)?gesamt|" +
  "razem|celkem|toplam|yhteensä|összesen|i alt|итого?|всего|сумма";
const UNSPACED = "[合小総总總共][計计]|[总總][数數]|[总總]人[数數]|합계|총계|소계";
/** Words for a sum that are also names. */
const DOUBTFUL = "somme|suma|soma|somma|summa";
const COUNTED = "(?:of |all |number of |no\\. of )?(?:player|seat|people|attendee|table)s?";

const LABEL = new RegExp(
  `^[^\\p{L}\\d]*(?:${COUNTED} (?:in )?)?(?:${SPACED}|${UNSPACED}|[計计Σ∑]|계|total général|total general)(?: ${COUNTED})?\\s*(?:\\(.*\\))?[\\s:：.=*]*$`,
  "iu",
);
const MENTION = new RegExp(
  `(?<!\\p{L})(?:${SPACED}|${DOUBTFUL}|all|both|overall|altogether)(?!\\p{L})|${UNSPACED}`,
  "iu",
);
const ENDS_AS_SUM = new RegExp(`(?<!\\p{L})(?:(?:sub)?totals?|${DOUBTFUL})\\W*$`, "iu");

/** A label is short, and a long cell would make the patterns slow. */
const isLabel = (cell = ""): boolean => cell.length < 60 && LABEL.test(cell);

/** "Total" says so itself. Beside a table's name the word is just a remark, and at a table of others it is a player. */
function labelledRows(rows: readonly SheetRow[]): Set<SheetRow> {
  const seated = new Set(
    rows.flatMap(({ cells }) => (cells.name && !isLabel(cells.name) ? [cells.table] : [])),
  );
  return new Set(
    rows.filter(({ cells: { table, name }, all }) => {
      if (isLabel(name) && table !== undefined && seated.has(table)) return false;
      return table === undefined ? all.some(isLabel) : isLabel(table) || isLabel(all.find(Boolean));
    }),
  );
}

/**
 * The rows that are no sums. A row with no name, or one like "Friday total", is a sum if its figure is that of the
 * tables above it, of those since the last sum, or of those below it. A table may be called "Total Eclipse".
 */
export function withoutTotals(rows: readonly SheetRow[], warn: Tell): SheetRow[] {
  const figure = (cell = ""): number => typedNumber(cell) ?? 0;
  const tally = () => ({ tables: 0, players: 0, seats: 0 });
  const add = (sum: ReturnType<typeof tally>, { cells }: SheetRow, sign = 1): void => {
    sum.tables += sign;
    sum.players += sign * figure(cells.players);
    sum.seats += sign * figure(cells.players) * figure(cells.copies ?? "1");
  };
  const [above, below] = [tally(), tally()];
  let run = tally();
  const sums = labelledRows(rows);
  for (const row of rows) if (!sums.has(row)) add(below, row);

  return rows.filter((row) => {
    const { table, players, ruleset } = row.cells;
    const labelled = sums.has(row);
    if (!labelled) add(below, row, -1);
    const addsUp = (fewest: number, tallies = [above, run, below]): boolean =>
      figure(players) > 0 &&
      tallies.some((sum) => sum.tables >= fewest && [sum.players, sum.seats].includes(figure(players)));
    const hinted = table === undefined || MENTION.test(table);
    // Tables are often of one size, so a match with just one of them is no sign.
    if (labelled ? rows.length > 1 : hinted && !ruleset && addsUp(2)) {
      warn(row.line, "this looks like a row of totals, so it is left out");
      run = tally();
      return false;
    }
    const named = table !== undefined && ENDS_AS_SUM.test(table.slice(-60));
    if (named || (below.tables === 0 && !ruleset && addsUp(2, [above]))) {
      warn(row.line, `"${excerpt(table ?? "")}" is read as a table; if it is a sum of others, call it Total`);
    }
    for (const sum of [above, run]) add(sum, row);
    return true;
  });
}
