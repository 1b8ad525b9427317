/// <reference path="./saxen.d.ts" />
/** What a workbook says besides its cells' values, and read-excel-file passes over. */
import { Parser } from "saxen";

export type Parts = Record<string, Uint8Array>;

/** Both count from 0. */
export interface Address {
  row: number;
  column: number;
}

export interface Layout {
  /** How far the cells with something in them reach. */
  rows: number;
  columns: number;
  /** The first and last cell of each. */
  merges: [Address, Address][];
  /** Errors such as #REF!, and formulas that were never worked out. The library reads both as empty. */
  broken: (Address & { text: string })[];
}

const LAST_ROW = 2 ** 20;

type Attributes = Record<string, string | undefined>;

/** Names come without their namespace prefixes. */
function scan(
  part: Uint8Array | undefined,
  open: (tag: string, attributes: () => Attributes) => void,
  text?: (text: string) => void,
): void {
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  const parser = new Parser();
  parser.on("openTag", (name, attributes, decode) =>
    open(local(name), () =>
      Object.fromEntries(Object.entries(attributes()).map(([key, value]) => [local(key), decode(value)])),
    ),
  );
  if (text) parser.on("text", (value, decode) => text(decode(value)));
  parser.parse(new TextDecoder().decode(part));
}

/** The tabs of cells that are not hidden, the open one first. `number` counts all tabs, from 1. */
export function tabsOf(parts: Parts): { number: number; name: string; path: string }[] {
  const paths = new Map<string | undefined, string>();
  scan(parts["xl/_rels/workbook.xml.rels"], (_, attributes) => {
    const { Id, Type, Target = "" } = attributes();
    if (Type?.endsWith("/worksheet"))
      paths.set(Id, Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`);
  });
  const tabs: ReturnType<typeof tabsOf> = [];
  let [number, open] = [0, 1];
  scan(parts["xl/workbook.xml"], (tag, attributes) => {
    const { activeTab, name, id, state = "visible" } = attributes();
    if (tag === "workbookView" && activeTab) open = Number(activeTab) + 1;
    if (tag !== "sheet" || !name) return;
    number++;
    const path = paths.get(id);
    if (path && state === "visible") tabs.push({ number, name, path });
  });
  return tabs.sort((a, b) => Number(b.number === open) - Number(a.number === open));
}

function address(reference = ""): Address {
  const [, letters, digits] = /^([A-Z]{1,3})([1-9]\d*)$/.exec(reference) ?? [];
  if (!letters || Number(digits) > LAST_ROW) throw new Error("a cell has no proper address");
  const column = [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
  return { row: Number(digits) - 1, column: column - 1 };
}

export function layoutOf(sheet: Uint8Array | undefined): Layout {
  const layout: Layout = { rows: 0, columns: 0, merges: [], broken: [] };
  let cell: (Address & { type?: string; f?: string; v?: string; is?: string }) | undefined;
  let inside: "f" | "v" | "is" | undefined;

  function finish(): void {
    if (!cell || (cell.f ?? cell.v ?? cell.is) === undefined) return;
    const { row, column, type, f, v } = cell;
    layout.rows = Math.max(layout.rows, row + 1);
    layout.columns = Math.max(layout.columns, column + 1);
    if (type === "e") layout.broken.push({ row, column, text: v || "#N/A" });
    else if (f !== undefined && !v && type !== "str") layout.broken.push({ row, column, text: `=${f}` });
  }

  function open(tag: string, attributes: () => Attributes): void {
    inside = tag === "f" || tag === "v" || tag === "is" ? tag : undefined;
    if (cell && inside) cell[inside] = "";
    if (inside) return;
    finish();
    cell = undefined;
    if (tag === "c") {
      const { r, t } = attributes();
      cell = { ...address(r), type: t };
    } else if (tag === "row") {
      address(`A${attributes().r ?? 1}`);
    } else if (tag === "mergeCell") {
      const [first, last = first] = (attributes().ref ?? "").split(":");
      layout.merges.push([address(first), address(last)]);
    }
  }

  scan(sheet, open, (text) => {
    if (cell && inside) cell[inside] += text.trim();
  });
  finish();
  return layout;
}
