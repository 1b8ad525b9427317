/** Far above any real event, and low enough that a slip in a sheet is refused at once. See docs/reference/input.md. */
export const EVENT_LIMITS = {
  tables: 500,
  /** Of one table. */
  copies: 100,
  /** All copies of all tables. */
  boxes: 1000,
  /** Player counts in one range. */
  counts: 12,
  /** Different games to compile and print; a range has one for each count. */
  games: 500,
} as const;
