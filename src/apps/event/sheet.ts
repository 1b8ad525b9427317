/** Reads an event sheet: a row a table. */
import { type Fault, formatFault, InputError, trying } from "../../base/errors.js";
import { ROLE_INFO } from "../../games/werewolf/ruleset/catalogue.js";
import type { Overrides } from "../../games/werewolf/ruleset/parse.js";
import { ROLE_ALIASES } from "../../games/werewolf/ruleset/schema.js";
import { ROLES, type Ruleset } from "../../games/werewolf/ruleset/types.js";
import { readTable, type Table } from "../../input/csv.js";
import type { ReadOptions, Source } from "../../input/decode.js";
import { LIMITS } from "../../input/limits.js";
import { typedBoolean, typedNumber } from "../../input/scalars.js";
import { excerpt } from "../../input/spelling.js";
import { EVENT_LIMITS } from "./limits.js";
import { playerCounts } from "./players.js";
import { namesLeftOut, type Order, rulesetsFor } from "./resize.js";

export const EVENT_COLUMNS = ["table", "players", "ruleset", "copies", "deck", ...ROLES] as const;
type Cells = Table<(typeof EVENT_COLUMNS)[number]>["rows"][number]["cells"];

const ALIASES = {
  ...ROLE_ALIASES,
  table: ["table name", "table number", "table no", "table no.", "table #"],
  players: ["seats", "player count", "number of players"],
  ruleset: ["preset"],
  copies: ["copy", "boxes", "quantity", "qty"],
};

export interface EventOptions extends ReadOptions {
  /** Finds the preset or file that a `ruleset` cell names, or throws an InputError. */
  loadRuleset(name: string): Ruleset;
  overrides?: Overrides | undefined;
}

export interface Row {
  line: number;
  /** As typed, on one line. It may be empty, or the same as another's. */
  name: string;
  copies: number;
  /** One for each player count, smallest first; none when the row is too faulty to tell. */
  rulesets: Ruleset[];
}

/** Every row, with the faults of all of them. Throws when the sheet as a whole cannot be read. */
export function readEventSheet(source: Source, options: EventOptions): { rows: Row[]; faults: Fault[] } {
  const { file } = options;
  const sheet = readTable(source, {
    ...options,
    columns: EVENT_COLUMNS,
    required: ["table", "players"],
    aliases: ALIASES,
  });
  const { faults } = sheet;
  const beyond = sheet.rows[EVENT_LIMITS.tables];
  if (beyond) {
    const message = `${sheet.rows.length} tables are more than the limit of ${EVENT_LIMITS.tables}; split the sheet`;
    throw new InputError([{ file, line: beyond.line, message }]);
  }
  if (sheet.rows.length + faults.length === 0) {
    faults.push({ file, message: "the sheet has no tables; add a row for each under the header" });
  }

  const loadRuleset = once(options.loadRuleset);
  const rows = sheet.rows.map(({ line, cells }): Row => {
    const read = <T>(attempt: () => T, prefix = ""): T | undefined =>
      trying(attempt, (error) => {
        faults.push(...error.faults.map((fault) => ({ file, line, message: prefix + formatFault(fault) })));
      });
    const name = read(() => tableName(cells.table ?? "")) ?? "";
    const copies = read(() => copiesOf(cells.copies ?? "1")) ?? 1;
    const { ruleset, players, deck } = cells;
    const base = ruleset === undefined ? undefined : read(() => loadRuleset(ruleset), "ruleset: ");
    const counts =
      players === undefined && ruleset !== undefined
        ? base && [base.players]
        : read(() => playerCounts(players ?? noPlayers(), "players"));
    const order = {
      base,
      roles: rolesOf(cells),
      settings: deck ? { deck } : {},
      overrides: options.overrides,
    };
    if (!counts || (ruleset !== undefined && !base)) {
      read(() => checkCellsAlone(order));
      return { line, name, copies, rulesets: [] };
    }
    const message = namesLeftOut({ counts, base });
    if (message) options.warn?.({ file, line, message });
    return { line, name, copies, rulesets: read(() => rulesetsFor({ ...order, counts })) ?? [] };
  });
  return { rows, faults };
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

function noPlayers(): never {
  throw new InputError('players: empty; give a count such as 8, a range such as "7 to 10", or a ruleset');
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

/** "yes" is the least number of a role. A row without a ruleset that has only noughts has no roles. */
function rolesOf(cells: Cells): Order["roles"] {
  const given = ROLES.flatMap((role) => {
    const typed = cells[role];
    if (typed === undefined) return [];
    const ticked = typedBoolean(typed);
    const seats = ticked === undefined ? typed : Number(ticked) * (ROLE_INFO[role].paired ? 2 : 1);
    return [[role, typedNumber(typed) === 0 ? 0 : seats] as const];
  });
  const stated = given.some(([, seats]) => seats !== 0 || cells.ruleset !== undefined);
  return stated ? Object.fromEntries(given) : undefined;
}
