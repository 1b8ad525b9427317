/// <reference path="./saxen.d.ts" />
/** What a workbook says besides its cells' values, and read-excel-file passes over. */
import { Parser } from "saxen";
import type { RowLooks } from "../table.js";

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
  hiddenRows: Set<number>;
  flagged: (Address & { flag: CellFlag })[];
}

export type CellFlag = Exclude<keyof RowLooks, "hidden">;

/** What all the tabs of a workbook share. */
export interface Shared {
  /** The numbers of the cell styles whose font is struck out. */
  struckStyles: Set<number>;
  /** The numbers of the shared texts of which some part is. */
  struckTexts: Set<number>;
  /** The program that saved it calculates nothing, and asks a spreadsheet to do so on opening it. */
  uncalculated: boolean;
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

const scanIfThere: typeof scan = (part, ...listeners) => part?.length && scan(part, ...listeners);

const isOn = (value: string | undefined): boolean => value === "1" || value === "true";

export function sharedBy(parts: Parts): Shared {
  const shared: Shared = { struckStyles: new Set(), struckTexts: new Set(), uncalculated: false };
  scan(parts["xl/workbook.xml"], (tag, attributes) => {
    if (tag === "calcPr") shared.uncalculated = isOn(attributes().fullCalcOnLoad);
  });

  const struckFonts = new Set<number>();
  let [section, number] = ["", -1];
  scanIfThere(parts["xl/styles.xml"], (tag, attributes) => {
    if (["fonts", "cellStyleXfs", "cellXfs", "dxfs"].includes(tag)) [section, number] = [tag, -1];
    if (tag === "font" || tag === "xf") number++;
    if (section === "fonts" && tag === "strike" && isOn(attributes().val ?? "1")) struckFonts.add(number);
    if (section === "cellXfs" && tag === "xf" && struckFonts.has(Number(attributes().fontId))) {
      shared.struckStyles.add(number);
    }
  });

  let text = -1;
  scanIfThere(parts["xl/sharedStrings.xml"], (tag, attributes) => {
    if (tag === "si") text++;
    if (tag === "strike" && isOn(attributes().val ?? "1")) shared.struckTexts.add(text);
  });
  return shared;
}

function address(reference = ""): Address {
  const [, letters, digits] = /^([A-Z]{1,3})([1-9]\d*)$/.exec(reference) ?? [];
  if (!letters || Number(digits) > LAST_ROW) throw new Error("a cell has no proper address");
  const column = [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
  return { row: Number(digits) - 1, column: column - 1 };
}

export function layoutOf(sheet: Uint8Array | undefined, shared: Shared): Layout {
  const layout: Layout = { rows: 0, columns: 0, merges: [], broken: [], hiddenRows: new Set(), flagged: [] };
  let latest: Address = { row: 0, column: 0 };
  let rowNumber = 0;
  let cell: (Address & { type?: string; style?: string; f?: string; v?: string; is?: string }) | undefined;
  let inside: "f" | "v" | "is" | undefined;

  function finish(): void {
    if (!cell || (cell.f ?? cell.v ?? cell.is) === undefined) return;
    const { row, column, type, style, f, v } = cell;
    const flag = (flag: CellFlag): number => layout.flagged.push({ row, column, flag });
    layout.rows = Math.max(layout.rows, row + 1);
    layout.columns = Math.max(layout.columns, column + 1);
    if (shared.struckStyles.has(Number(style ?? 0))) flag("struck");
    else if (type === "s" && shared.struckTexts.has(Number(v))) flag("partlyStruck");
    if (type === "e") layout.broken.push({ row, column, text: v || "#N/A" });
    else if (f !== undefined) {
      const missing = !v && type !== "str";
      if (missing) layout.broken.push({ row, column, text: `=${f}` });
      if (missing || (shared.uncalculated && v === "0")) flag("uncalculated");
    }
  }

  function open(tag: string, attributes: () => Attributes): void {
    inside = tag === "f" || tag === "v" || tag === "is" ? tag : undefined;
    if (cell && inside) cell[inside] = "";
    if (inside) return;
    finish();
    cell = undefined;
    if (tag === "c") {
      const { r, t, s } = attributes();
      latest = address(r);
      cell = { ...latest, type: t, style: s };
    } else if (tag === "row") {
      const { r, hidden, ht } = attributes();
      rowNumber = address(`A${r ?? rowNumber + 1}`).row + 1;
      if (isOn(hidden) || Number(ht) === 0) layout.hiddenRows.add(rowNumber - 1);
    } else if (tag === "strike") {
      if (isOn(attributes().val ?? "1")) layout.flagged.push({ ...latest, flag: "partlyStruck" });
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
