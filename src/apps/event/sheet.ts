/** Reads an event sheet into what each table plays. */
import { type Fault, formatFault, InputError, trying } from "../../base/errors.js";
import { type Overrides, resolveRuleset } from "../../games/werewolf/ruleset/parse.js";
import { statedRuleset } from "../../games/werewolf/ruleset/restate.js";
import { FEWEST_PLAYERS } from "../../games/werewolf/ruleset/schema.js";
import type { Ruleset } from "../../games/werewolf/ruleset/types.js";
import { csvGrids } from "../../input/csv.js";
import type { ReadOptions, Source } from "../../input/decode.js";
import { LIMITS } from "../../input/limits.js";
import { typedNumber } from "../../input/scalars.js";
import { excerpt, fold, listed } from "../../input/spelling.js";
import type { Grid } from "../../input/table.js";
import { type Origin, roleReader } from "./cast.js";
import type { Cells, Tell } from "./columns.js";
import { concessions } from "./concessions.js";
import { EVENT_LIMITS } from "./limits.js";
import { playerCounts } from "./players.js";
import { isSuggested, namesLeftOut, type Order, rulesetsFor } from "./resize.js";
import type { LeftOut } from "./roster.js";
import { readSeatings } from "./rows.js";
import type { Seating } from "./seating.js";
import { settingsOf } from "./settings.js";

/** CSV, or the tabs of a workbook. */
export type EventSource = Source | Grid[];

export interface EventOptions extends ReadOptions {
  /** Finds the preset or file that a `ruleset` cell names, or throws an InputError. */
  loadRuleset(name: string): Ruleset;
  overrides?: Overrides | undefined;
  /** For every table, over the sheet and the rulesets. */
  openDawn?: boolean | undefined;
}

export interface Row {
  line: number;
  /** As typed, on one line. It may be empty, or the same as another's. */
  name: string;
  copies: number;
  origin: Origin;
  /** One for each player count, smallest first; none when the row is too faulty to tell. */
  rulesets: Ruleset[];
}

export interface SheetOptions extends EventOptions {
  /** Throws an InputError if these are too many. It is asked before `check`, which may be slow. */
  checkSize?(rows: readonly Row[]): void;
  /** Throws an InputError if a table cannot be made of these. */
  check?(rulesets: readonly Ruleset[]): unknown;
}

/** Every table, with the faults of all of them. Throws when the sheet as a whole cannot be read. */
export function readEventSheet(
  source: EventSource,
  options: SheetOptions,
): { rows: Row[]; leftOut: LeftOut[]; faults: Fault[] } {
  const { file, overrides, check, checkSize } = options;
  const warn: Tell = (line, message) => options.warn?.({ file, line, message });
  const { sheet, seatings, leftOut, faults } = readSeatings(
    Array.isArray(source) ? source : csvGrids(source, options),
    options,
  );
  const readers = { loadRuleset: once(options.loadRuleset), rolesOf: roleReader(sheet, warn) };
  const checked = (attempt: Attempt): Attempt => {
    if (attempt.row.rulesets.length === 0) return attempt;
    trying(
      () => check?.(attempt.row.rulesets),
      (error) => attempt.faults.push(...error.faults.map(({ message }) => message)),
    );
    return attempt;
  };
  const tables = seatings.map((seating) => {
    const { settings, openDawn } = settingsOf(sheet, seating.line, seating.cells, warn);
    const given = { settings, openDawn: options.openDawn ?? openDawn, overrides };
    const attempt = (seated: Seating): Attempt => readRow(seated, given, readers);
    return { seating, attempt, asTyped: attempt(seating) };
  });
  checkSize?.(tables.map(({ asTyped }) => asTyped.row));

  let castAbove: number | undefined;
  const rows = tables.map(({ seating, attempt, asTyped }): Row => {
    const { line, cells } = seating;
    let best = checked(asTyped);
    for (const concession of best.faults.length > 0 ? concessions(sheet, seating) : []) {
      const lesser = attempt(concession.seating);
      if (lesser.faults.length > 0 || checked(lesser).faults.length > 0) continue;
      warn(
        line,
        `this table is made ${listed(concession.given, "and")}, because of this: ${best.faults.join("; ")}`,
      );
      best = lesser;
      break;
    }
    faults.push(...best.faults.map((message) => ({ file, line, message })));
    if (best.row.rulesets.length === 0) return best.row;
    if (!best.row.origin.suggested) castAbove = line;
    else if (castAbove && !cells.ruleset) {
      warn(
        line,
        `no ruleset or wolves, so this table gets the suggested cast, not that of line ${castAbove}; fill in each row, or write "suggested" as its ruleset`,
      );
    }
    for (const message of best.warnings) warn(line, message);
    return best.row;
  });
  return { rows, leftOut, faults };
}

interface Attempt {
  row: Row;
  faults: string[];
  warnings: string[];
}

function readRow(
  seating: Seating,
  given: Pick<Order, "settings" | "openDawn" | "overrides">,
  { loadRuleset, rolesOf }: { loadRuleset(name: string): Ruleset; rolesOf(cells: Cells): Order["roles"] },
): Attempt {
  const { line, cells, names } = seating;
  const [faults, warnings]: [string[], string[]] = [[], []];
  const read = <T>(attempt: () => T, prefix = ""): T | undefined =>
    trying(attempt, (error) => faults.push(...error.faults.map((fault) => prefix + formatFault(fault))));
  const name = read(() => tableName(cells.table ?? "")) ?? "";
  const copies = read(() => copiesOf(cells.copies ?? "1")) ?? 1;
  const { deck, protocol } = cells;
  const ruleset = fold(cells.ruleset ?? "") === "suggested" ? undefined : cells.ruleset;
  const base = ruleset === undefined ? undefined : read(() => loadRuleset(ruleset), "ruleset: ");
  const settings = { ...given.settings, ...(deck && { deck }), ...(protocol && { protocol }) };
  const order = { ...given, base, roles: rolesOf(cells), settings };
  const origin = { ruleset, suggested: !ruleset && isSuggested(order), columns: order.roles !== undefined };
  const row: Row = { line, name, copies, origin, rulesets: [] };

  const unloaded = ruleset !== undefined && !base;
  const counts = unloaded && !cells.players ? undefined : read(() => countsOf(seating, base));
  if (!counts || unloaded) {
    read(() => checkCellsAlone(order));
    return { row, faults, warnings };
  }
  const unnamed = names.length === 0 && namesLeftOut({ counts, base });
  if (unnamed) warnings.push(unnamed);
  if (names.length > 0 && copies > 1)
    warnings.push(`copies: all ${copies} boxes have the same names on their tents`);
  row.rulesets = read(() => rulesetsFor({ ...order, counts }).map((sized) => withNames(sized, names))) ?? [];
  return { row, faults, warnings };
}

function countsOf({ cells, names, complete }: Seating, base: Ruleset | undefined): number[] {
  const { length } = names;
  if (cells.players !== undefined) {
    const counts = playerCounts(cells.players, "players");
    if (counts.some((count) => count >= length)) return counts;
    throw new InputError(
      `players: ${excerpt(cells.players)}, but seat ${length} has a name; raise the count or move that player`,
    );
  }
  if (base && !complete) return [Math.max(base.players, length)];
  if (length === 0 && !complete) {
    throw new InputError('players: empty; give a count such as 8, a range such as "7 to 10", or a ruleset');
  }
  if (length >= FEWEST_PLAYERS && length <= LIMITS.players) return [length];
  const table = cells.table ? `"${excerpt(cells.table)}"` : "this table";
  throw new InputError(
    `${table} has ${length} signed up, and a table has ${FEWEST_PLAYERS} to ${LIMITS.players} players`,
  );
}

/** The sheet's names take the place of the ruleset's own. */
function withNames(ruleset: Ruleset, names: readonly string[]): Ruleset {
  if (names.length === 0) return ruleset;
  const players = Array.from({ length: ruleset.players }, (_, i) => names[i] ?? "");
  return resolveRuleset({ ...statedRuleset(ruleset), players });
}

/** A ruleset that many rows name is read once, and warns once. */
function once(load: (name: string) => Ruleset): (name: string) => Ruleset {
  const loaded = new Map<string, Ruleset | InputError>();
  return (name) => {
    if (!loaded.has(name)) {
      trying(
        () => loaded.set(name, load(name)),
        (error) => loaded.set(name, error),
      );
    }
    const found = loaded.get(name) as Ruleset | InputError;
    if (found instanceof InputError) throw found;
    return found;
  };
}

/** Without the row's count or ruleset, its other cells are still checked, in a game that has room for any cast. */
function checkCellsAlone({ roles, settings }: Omit<Order, "counts">): void {
  const { villager, ...others } = roles ?? {};
  rulesetsFor({ counts: [LIMITS.players], roles: { werewolf: 1, ...others }, settings });
}

function tableName(typed: string): string {
  const name = typed.replace(/\s+/g, " ");
  const control = /\p{Cc}/u.exec(name)?.[0];
  if (control) {
    throw new InputError(`table: the control character ${excerpt(control)} cannot be printed; delete it`);
  }
  if (name.length > LIMITS.nameLength) {
    throw new InputError(`table: give at most ${LIMITS.nameLength} characters`);
  }
  return name;
}

function copiesOf(typed: string): number {
  const copies = typedNumber(typed) ?? 0;
  if (Number.isInteger(copies) && copies >= 1 && copies <= EVENT_LIMITS.copies) return copies;
  throw new InputError(
    `copies: expected a whole number from 1 to ${EVENT_LIMITS.copies}, not "${excerpt(typed)}"`,
  );
}
