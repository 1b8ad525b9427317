/** board.pdf: the board on one page, and the numbered counters on another. */
import { span } from "../../base/lists.js";
import type { Say } from "../../cards/script/types.js";
import type { Assets } from "../../print/assets.js";
import { writePdf } from "../../print/pdf/document.js";
import { openFonts } from "../../print/pdf/fonts.js";
import { MARGIN, MM, type Sheet } from "../../print/pdf/page.js";
import type { Shape } from "../../print/picture.js";
import { createWording, plainText } from "../../print/wording/wording.js";
import { BOARD_SHAPES, type Board } from "./boards.js";
import { SIDES, words } from "./cards.js";
import { type CombatTable, fullArmy } from "./combat.js";

const COUNTER = 17 * MM;
const COUNTERS_ACROSS = 10;
const LARGEST_SQUARE = 28 * MM;
const [INK, SHADE] = ["#1a1a1a", "#e2e2e2"];

type Text = (words: Say) => string;

function centred(text: string, x: number, y: number, size: number, maxWidth: number, fill = INK): Shape {
  return { shape: "text", text, x, y: y + size * 0.365, size, maxWidth, fill, bold: true, anchor: "middle" };
}

function boardShapes(board: Board, sheet: Sheet, text: Text): Shape[] {
  const { columns, rows, homeRows, bridges, headquarters } = board;
  const side = Math.min(
    LARGEST_SQUARE,
    (sheet.width - 2 * MARGIN) / columns,
    (sheet.height - 2 * sheet.margin - MARGIN) / rows,
  );
  const [left, top] = [(sheet.width - columns * side) / 2, (sheet.height - rows * side) / 2];
  const cell = (row: number, column: number): Shape[] => {
    const box = { x: left + (column - 1) * side, y: top + (row - 1) * side, width: side, height: side };
    const home = row <= homeRows || row > rows - homeRows;
    if (bridges && !home) {
      const bridge = { ...box, x: box.x + side * 0.4, width: side * 0.2 };
      return bridges.includes(column) ? [{ shape: "rect", ...bridge, fill: INK }] : [];
    }
    const paint = { fill: home ? SHADE : "#fff", stroke: INK, lineWidth: 1 };
    const middle = headquarters && (row === 1 || row === rows) ? column - columns / 2 : -1;
    if (middle === 1) return [];
    if (middle !== 0) return [{ shape: "rect", ...box, ...paint }];
    const name = centred(text(words("board.headquarters")), box.x + side, box.y + side / 2, 11, 1.8 * side);
    return [{ shape: "rect", ...box, width: 2 * side, ...paint }, name];
  };
  const owner = (number: number, y: number): Shape => ({
    shape: "group",
    x: sheet.width / 2,
    y,
    rotate: number === 1 ? 0 : 180,
    shapes: [centred(text(words("side", { side: number })), 0, 0, 12, side * columns)],
  });
  return [
    ...span(1, rows).flatMap((row) => span(1, columns).flatMap((column) => cell(row, column))),
    owner(1, top + rows * side + 12),
    owner(2, top - 12),
  ];
}

/** Two sets for each side. Every number is underlined, so that a 6 is no 9 from across the table. */
function counterShapes(pieces: number, sheet: Sheet, text: Text): Shape[] {
  const left = (sheet.width - COUNTERS_ACROSS * COUNTER) / 2;
  const counters = SIDES.flatMap((side) =>
    [...span(1, pieces), ...span(1, pieces)].map((piece) => ({ side, piece })),
  );
  return [
    centred(text(words("board.counters")), sheet.width / 2, sheet.margin + 8, 10, sheet.width - 2 * MARGIN),
    ...counters.flatMap(({ side, piece }, i): Shape[] => {
      const x = left + (i % COUNTERS_ACROSS) * COUNTER;
      const y = sheet.margin + 28 + Math.floor(i / COUNTERS_ACROSS) * COUNTER;
      const [fill, ink] = side === 1 ? ["#fff", INK] : [INK, "#fff"];
      return [
        { shape: "rect", x, y, width: COUNTER, height: COUNTER, stroke: "#888", lineWidth: 0.4, dash: 2 },
        {
          shape: "rect",
          x: x + 4,
          y: y + 4,
          width: COUNTER - 8,
          height: COUNTER - 8,
          radius: 9,
          fill,
          stroke: INK,
        },
        centred(String(piece), x + COUNTER / 2, y + COUNTER / 2 - 2, 20, COUNTER - 14, ink),
        { shape: "rect", x: x + COUNTER / 2 - 7, y: y + COUNTER / 2 + 9, width: 14, height: 1.4, fill: ink },
      ];
    }),
  ];
}

/** Undefined for a table that names no board. */
export async function renderBoard(
  table: CombatTable,
  assets: Assets,
  sheet: Sheet,
): Promise<Uint8Array | undefined> {
  if (!table.board) return undefined;
  const wording = createWording(assets.templates);
  const text: Text = (say) => plainText(wording.text(say));
  const pages = [
    boardShapes(BOARD_SHAPES[table.board], sheet, text),
    counterShapes(fullArmy(table).length, sheet, text),
  ].map((shapes) => ({ ...sheet, shapes }));
  return writePdf(openFonts(assets.fonts), { title: text(words("board.title")), pages });
}
