import { InputError } from "../../base/errors.js";
import { span } from "../../base/lists.js";
import { FEWEST_PLAYERS } from "../../games/werewolf/ruleset/schema.js";
import { LIMITS } from "../../input/limits.js";
import { MONTH, typedNumber } from "../../input/scalars.js";
import { excerpt } from "../../input/spelling.js";
import { EVENT_LIMITS } from "./limits.js";

const RANGE = /^([1-9]\d*)\s*(?:[-‐-―−~〜]|\.\.\.?|to)\s*([1-9]\d*)$/i;

/** What a spreadsheet makes of 7-10: 10-Jul, Jul-10, 07/10/2026, 07.10., 7月10日, or a day's serial number. */
const DATE = new RegExp(
  `^(\\d+[-./ ]+${MONTH}|${MONTH}\\p{L}*[-./ ]+\\d|\\d+[-./]\\d+[-./](?!\\.)|\\d+/\\d+$|0\\d-\\d+$|\\d+-0\\d$|\\d+[年月]|[34]\\d{4}$)`,
  "iu",
);

/** Reads "8" or "7-10" as every count that it covers. `label` is the column or flag, for messages. */
export function playerCounts(typed: string, label: string): number[] {
  const refuse = (why: string): never => {
    throw new InputError(`${label}: "${excerpt(typed)}" ${why}`);
  };
  // '7-10 and ="7-10" are how people keep a spreadsheet from making a date of it.
  const text = typed
    .normalize("NFKC")
    .trim()
    .replace(/^'|^="(.*)"$/, "$1");
  const range = RANGE.exec(text);
  if (!range && DATE.test(text)) {
    refuse('looks like a date, which is what a spreadsheet makes of a range; write the range as "7 to 10"');
  }
  const [first, last] = range ? [Number(range[1]), Number(range[2])] : [typedNumber(text), typedNumber(text)];
  if (first === undefined || last === undefined || !Number.isInteger(first)) {
    return refuse('is not a count such as 8, or a range such as "7 to 10"');
  }
  if (first > last) refuse(`runs backwards; write "${last} to ${first}"`);
  if (first < FEWEST_PLAYERS || last > LIMITS.players) {
    refuse(`is out of range; a table has ${FEWEST_PLAYERS} to ${LIMITS.players} players`);
  }
  if (last - first >= EVENT_LIMITS.counts) {
    refuse(`covers ${last - first + 1} counts, and the limit for one box is ${EVENT_LIMITS.counts}`);
  }
  return span(first, last);
}
