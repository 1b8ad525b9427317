/** Yes and no as people mark them in a sheet. */
import { typedBoolean } from "../../input/scalars.js";

const MARKS = {
  tick: /^[✓✔☑✅√🗸🗹]$/u,
  circle: /^[oO○◯〇●◎⭕]$/u,
  /** What a keyboard or a form has for a tick. */
  x: /^[xхХX☒]$/u,
  cross: /^[×✕✖✗✘❌❎]$/u,
  dash: /^([-‐-―−ー]{1,3}|[☐□]|n\/a)$/iu,
};
type Mark = keyof typeof MARKS;

function markOf(cell: string): Mark | undefined {
  const plain = cell.normalize("NFKC").replace(/^'|\p{Variation_Selector}/gu, "");
  return (Object.keys(MARKS) as Mark[]).find((mark) => MARKS[mark].test(plain));
}

export const isDash = (cell: string): boolean => markOf(cell) === "dash";

export const isMark = (cell: string): boolean =>
  markOf(cell) !== undefined || typedBoolean(cell) !== undefined;

/**
 * Returns a reader for these cells. A cross is a yes, unless the sheet has another sign for yes that it is the
 * opposite of: ✗ beside ✓, or any cross beside ○. `doubt` says so when a cell could be meant either way.
 */
export function markReader(cells: readonly string[]): {
  read(cell: string): boolean | undefined;
  doubt?: string;
} {
  const used = new Map(cells.map((cell) => [markOf(cell), cell]));
  const x = !used.has("circle");
  const meanings: Record<Mark, boolean> = {
    tick: true,
    circle: true,
    x,
    cross: x && !used.has("tick"),
    dash: false,
  };
  const unsure = used.has("cross") ? "cross" : !x && used.has("x") ? "x" : undefined;
  return {
    read(cell) {
      const mark = markOf(cell);
      return mark ? meanings[mark] : typedBoolean(cell);
    },
    doubt:
      unsure &&
      `"${used.get(unsure)}" is read as ${meanings[unsure] ? "yes" : "no"}; write yes or no to leave no doubt`,
  };
}
