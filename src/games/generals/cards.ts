/** The cards of a game of hidden pieces, the places that they lie in, and how they are packed. */
import { repeated, span } from "../../base/lists.js";
import { say } from "../../cards/script/build.js";
import { place } from "../../cards/script/expr.js";
import type { Area, Bundle, CardKind, Expr, Place, Say, SayArg, Script } from "../../cards/script/types.js";
import { type CombatTable, type Ending, ending, fullArmy } from "./combat.js";

export const words = (key: string, args?: Record<string, SayArg>): Say => say(`generals.${key}`, args);

export const SIDES = [1, 2];
export const SPARE = place("spare");
export const hand = (side: Expr): Place => place("hand", side);
/** The face-down type card of a piece. */
export const rack = (side: Expr, piece: Expr): Place => place("rack", side, piece);

/** A line of piles, one for each type: a pointer card on some result cards on a label. */
export interface Line {
  name: "rows" | "columns";
  piles: number;
  /** Where the pointer lies between clashes. */
  pointer: Place;
  top(pile: Expr): Place;
  results(pile: Expr): Place;
  label(pile: Expr): Place;
}

function line(name: Line["name"], piles: number): Line {
  return {
    name,
    piles,
    pointer: place(`${name}Pointer`),
    top: (pile) => place(`${name}Top`, pile),
    results: (pile) => place(`${name}Results`, pile),
    label: (pile) => place(`${name}Label`, pile),
  };
}

/** A row for each type that attacks, holding its result against every type; a column for every type. */
export function linesOf({ results, types }: CombatTable): { rows: Line; columns: Line } {
  return { rows: line("rows", results.length), columns: line("columns", types.length) };
}

export const typeKind = (type: number): string => `type${type}`;
export const typeKinds = (count: number): string[] => span(1, count).map(typeKind);

/** A result card's corner: W, L or B as in the table, and more when a flag falls. */
export function resultCode(shown: Ending): string {
  if (!shown.attackerFalls) return shown.defenderFlagFalls ? "WF" : "W";
  if (!shown.defenderFalls) return shown.attackerFlagFalls ? "LF" : "L";
  if (shown.attackerFlagFalls) return shown.defenderFlagFalls ? "BF" : "BA";
  return shown.defenderFlagFalls ? "BD" : "B";
}

/** What every clash shows, by the attacker's type and then the defender's. */
export const endings = (table: CombatTable): Ending[][] =>
  table.results.map((row, a) => row.map((_, d) => ending(table, a + 1, d + 1)));

/** The kinds of result card that the table needs, by their codes. */
export function resultKinds(table: CombatTable): Map<string, Ending> {
  const all = endings(table).flat();
  const order = (code: string): number => 3 * code.length + "WLB".indexOf(code.charAt(0));
  return new Map(
    all.map((shown) => [resultCode(shown), shown] as const).sort(([a], [b]) => order(a) - order(b)),
  );
}

const RESULT_ICONS: Record<string, string> = { W: "yes", L: "no", B: "nobody" };

function kinds(table: CombatTable): Record<string, CardKind> {
  const card = (index: string, icon: string, name: Say): CardKind => ({
    face: { type: "printed", index, icon, title: name },
    name,
  });
  return Object.fromEntries([
    ...table.types.map(({ name }, i) => [
      typeKind(i + 1),
      card(String(i + 1), i + 1 === table.flag ? "flag" : "piece", words("card.type", { name })),
    ]),
    ...[...resultKinds(table).keys()].map((code) => [
      code,
      card(code, RESULT_ICONS[code] ?? "flag", words(`card.${code}`)),
    ]),
    ["mark", card("M", "mark", words("card.mark"))],
    ["blank", card("–", "blank", words("card.blank"))],
  ]);
}

const ZONES: Record<string, string[]> = {
  hands: ["hand"],
  racks: ["rack"],
  pointers: ["rowsPointer", "columnsPointer", "spare"],
  rows: ["rowsTop", "rowsResults", "rowsLabel"],
  columns: ["columnsTop", "columnsResults", "columnsLabel"],
};

function areas(): Record<string, Area> {
  const columns = Object.fromEntries(SIDES.map((side) => [side, words("side", { side })]));
  return Object.fromEntries(
    Object.entries(ZONES).flatMap(([zone, names]) =>
      names.map((name) => [
        name,
        { name: words(`area.${name}`), zone, ...(name === "hand" ? { columns } : {}) },
      ]),
    ),
  );
}

function bundles(table: CombatTable): Bundle[] {
  const { rows, columns } = linesOf(table);
  const pointer = ({ pointer, piles }: Line): Bundle["piles"][number] => ({
    area: pointer.area,
    cards: ["mark", ...repeated("blank", piles - 1)],
  });
  const label = ({ name }: Line, type: number): Bundle["piles"][number] => ({
    area: `${name}Label`,
    at: [type],
    cards: [typeKind(type)],
  });
  const shared = (name: Say, piles: Bundle["piles"]): Bundle => ({ owner: "table", name, piles });
  return [
    ...SIDES.map(
      (side): Bundle => ({
        owner: "seat",
        name: words("bundle.army", { side }),
        piles: [{ area: "hand", at: [side], cards: fullArmy(table).map(typeKind) }],
      }),
    ),
    shared(words("bundle.pointers"), [pointer(rows), pointer(columns), { area: "spare", cards: ["blank"] }]),
    shared(
      words("bundle.columns"),
      span(1, columns.piles).map((type) => label(columns, type)),
    ),
    ...endings(table).map((row, i) =>
      shared(words("bundle.row", { number: i + 1, name: { card: typeKind(i + 1) } }), [
        { area: "rowsResults", at: [i + 1], cards: row.map(resultCode) },
        label(rows, i + 1),
      ]),
    ),
  ];
}

export function equipment(table: CombatTable): Pick<Script, "cards" | "areas" | "bundles"> {
  return { cards: kinds(table), areas: areas(), bundles: bundles(table) };
}
