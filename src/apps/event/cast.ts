/** A table's cast: what its cells say, and what was made of them. */
import { say } from "../../cards/script/build.js";
import type { Say } from "../../cards/script/types.js";
import { roleNames } from "../../games/werewolf/protocols/common/role-words.js";
import { FILLER, ROLE_INFO } from "../../games/werewolf/roles/declarations.js";
import { castOf, describeCast } from "../../games/werewolf/ruleset/cast.js";
import { ROLES, type Ruleset } from "../../games/werewolf/ruleset/types.js";
import { typedNumber } from "../../input/scalars.js";
import type { Cells, Sheet, Tell } from "./columns.js";
import { isDash, markReader } from "./marks.js";
import type { Order } from "./resize.js";

/** Where a cast came from. With neither a ruleset nor `suggested`, it is all in the sheet's columns. */
export interface Origin {
  ruleset?: string | undefined;
  suggested: boolean;
  /** Whether the sheet's columns have a say. */
  columns: boolean;
}

/** Returns a reader of a row's role columns. A yes is the least number of a role. */
export function roleReader({ known, rows, line }: Sheet, warn: Tell): (cells: Cells) => Order["roles"] {
  const { read, doubt } = markReader(rows.flatMap(({ cells }) => ROLES.flatMap((role) => cells[role] ?? [])));
  if (doubt) warn(line, doubt);
  return (cells) => {
    const given = ROLES.flatMap((role) => {
      const typed = cells[role];
      // No game is without these two, so there a dash can only mean "as usual".
      if (typed === undefined || ((role === "werewolf" || role === "villager") && isDash(typed))) return [];
      const ticked = read(typed);
      const seats = ticked === undefined ? typed : Number(ticked) * (ROLE_INFO[role].paired ? 2 : 1);
      return [[role, typedNumber(typed) === 0 ? 0 : seats] as const];
    });
    // Where the sheet is laid out for whole casts, a row of noughts is one that nobody filled in.
    const wholeCasts = known.has("werewolf") || known.has("villager");
    const untouched = wholeCasts && !cells.ruleset && given.every(([, seats]) => seats === 0);
    return given.length === 0 || untouched ? undefined : Object.fromEntries(given);
  };
}

/** The counts of a table, in runs that differ only in their Villagers. */
export function castsOf(
  rulesets: readonly Ruleset[],
): { first: number; last: number; cast: Say[]; filled: boolean }[] {
  const runs: Ruleset[][] = [];
  const special = ({ roles, customRoles }: Ruleset): string =>
    describeCast({ roles: { ...roles, villager: 0 }, customRoles });
  for (const ruleset of rulesets) {
    const run = runs.at(-1);
    if (run?.[0] && special(run[0]) === special(ruleset)) run.push(ruleset);
    else runs.push([ruleset]);
  }
  return runs.map((run) => {
    const [first, filled] = [run[0] as Ruleset, run.length > 1];
    const cast = castOf(first)
      .filter(({ id }) => !(filled && id === FILLER))
      .map((role) => say("event.understood.role", { count: role.count, role: roleNames(role, role.count) }));
    return { first: first.players, last: first.players + run.length - 1, cast, filled };
  });
}
