/** The times that forms stamp their answers with. */

const STAMP = /^(\d{1,4})[-./] ?(\d\d?)[-./] ?(\d{1,4})\.?,?[ T](\d\d?):(\d\d)(?::(\d\d))?(?: ?([ap])m)?/i;

export const isTimestamp = (cell: string): boolean => STAMP.test(cell);

/** The moment with the day first, and with the month first. A reading that has no such month is NaN. */
function readings(cell: string): number[] {
  const [, ...parts] = STAMP.exec(cell) ?? [];
  const [a = 0, b = 0, c = 0, hour = 0, minute, second] = parts.map((part) => Number(part ?? 0));
  const half = parts[6]?.toLowerCase();
  const hours = half ? (hour % 12) + (half === "p" ? 12 : 0) : hour;
  const moment = (year: number, month: number, day: number): number =>
    month >= 1 && month <= 12 ? Date.UTC(year, month - 1, day, hours, minute, second) : Number.NaN;
  return a > 31 ? [moment(a, b, c), moment(a, b, c)] : [moment(c, b, a), moment(c, a, b)];
}

/** True only if `one` is the later whether the day or the month stands first. */
export function isSurelyLater(one = "", other = ""): boolean {
  const others = readings(other);
  const gaps = readings(one)
    .map((moment, i) => moment - (others[i] as number))
    .filter((gap) => !Number.isNaN(gap));
  return gaps.length > 0 && gaps.every((gap) => gap > 0);
}
