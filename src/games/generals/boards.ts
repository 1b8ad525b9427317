/** The boards that a kit can print. Their rules of movement are in templates/en/generals/rules.hbs. */
import { sum } from "../../base/lists.js";
import type { BoardName, CombatTable } from "./combat.js";

export interface Board {
  columns: number;
  rows: number;
  /** Each side sets up on this many rows. */
  homeRows: number;
  /** The middle row is a river, crossed only in these columns. */
  bridges?: readonly number[];
  /** The two middle squares of each back row are one square. */
  headquarters?: boolean;
}

export const BOARD_SHAPES: Record<BoardName, Board> = {
  "game-of-the-generals": { columns: 9, rows: 8, homeRows: 3 },
  "gunjin-shogi": { columns: 6, rows: 9, homeRows: 4, bridges: [2, 5], headquarters: true },
  skirmish: { columns: 4, rows: 4, homeRows: 1 },
};

/** Why the table cannot be played on its board, if it cannot. */
export function boardFault({ board, types, flag }: CombatTable): string | undefined {
  if (!board) return undefined;
  const { columns, homeRows, headquarters } = BOARD_SHAPES[board];
  const [squares, pieces] = [
    columns * homeRows - (headquarters ? 1 : 0),
    sum(types.map(({ count }) => count)),
  ];
  if (pieces > squares)
    return `${board} has ${squares} squares for each side, too few for an army of ${pieces}`;
  return flag ? undefined : `the rules of ${board} need a flag; name one, or leave the board out`;
}
