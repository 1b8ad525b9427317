/** Far above real use, and low enough that a wrong file is refused at once. See docs/reference/input.md. */
export const LIMITS = {
  fileBytes: 1024 * 1024,
  nesting: 32,
  values: 100_000,
  characters: 1024 * 1024,
  rows: 10_000,
  columns: 200,
  unpackedBytes: 8 * 1024 * 1024,
  tabs: 12,
  players: 100,
  titleLength: 500,
  nameLength: 200,
} as const;
