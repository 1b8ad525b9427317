/** How long a game's nights take, and what they would take without each role or house rule. */
import { InputError } from "../../base/errors.js";
import { type CountWords, cost, minutes } from "../../cards/cost/cost.js";
import { survey } from "../../cards/cost/survey.js";
import type { Script } from "../../cards/script/types.js";
import { listed } from "../../input/spelling.js";
import { spokenDuration } from "../../print/wording/cost-text.js";
import { compileWerewolf, protocolOf } from "./compile.js";
import type { Effect } from "./powers/power.js";
import { FILLER, USUAL_WOLF } from "./roles/declarations.js";
import { hasEffect } from "./roles/powers.js";
import { castOf } from "./ruleset/cast.js";
import { DEFAULT_RULES, DEFAULT_SETTINGS, RULE_NAMES } from "./ruleset/catalogue.js";
import type { Ruleset } from "./ruleset/types.js";

/** A change to a ruleset that makes its nights shorter. */
export interface Saving {
  /** A role gives its seats to villagers, or to plain wolves; a rule, or the protocol, goes back to its default; but `openDawn` is switched on. */
  kind: "role" | "rule" | "protocol";
  /** Its key in a ruleset. */
  name: string;
  /** The changed game's. */
  protocol: string;
  minutesPerNight: number;
  secondsSaved: number;
  /** Set when the change needs this deck too. */
  deck?: "printed";
  message: string;
}

export interface Pace {
  /** The one that plays the game, which is never "auto". */
  protocol: string;
  /** Whether "auto" picked it. */
  picked: boolean;
  minutesPerNight: number | null;
  minutesFirstNight: number | null;
  minutesPerGame: number | null;
  /** The role or house rule that costs most, if any costs much. */
  costliest: Saving | null;
  /** Set when the ruleset names a protocol, and another would be faster. */
  fasterProtocol: Saving | null;
  /** Set when the rule is off, and would save time. The message also says what the table is then told. */
  openDawn: Saving | null;
}

interface Change extends Pick<Saving, "kind" | "name"> {
  /** The opening of a sentence. */
  lead: string;
  ruleset: Ruleset;
}

/** Less than this many seconds is lost in what the estimates assume. */
const WORTH_SAYING = 5;

function withoutRoles(ruleset: Ruleset): Change[] {
  const { roles } = ruleset;
  return castOf(ruleset)
    .filter(({ id }) => id !== USUAL_WOLF && id !== FILLER)
    .map(({ id, name, plural, count, pack }) => {
      const heir = pack ? USUAL_WOLF : FILLER;
      return {
        kind: "role",
        name: id,
        lead: `Without the ${count > 1 ? plural : name}`,
        ruleset: { ...ruleset, roles: { ...roles, [id]: 0, [heir]: roles[heir] + count } },
      };
    });
}

function withoutRules(ruleset: Ruleset): Change[] {
  return RULE_NAMES.filter((rule) => ruleset.rules[rule] !== DEFAULT_RULES[rule]).map((rule) => ({
    kind: "rule",
    name: rule,
    lead: `With "${rule}": ${JSON.stringify(DEFAULT_RULES[rule])}`,
    ruleset: { ...ruleset, rules: { ...ruleset.rules, [rule]: DEFAULT_RULES[rule] } },
  }));
}

function withoutProtocol(ruleset: Ruleset): Change[] {
  const { protocol } = DEFAULT_SETTINGS;
  if (ruleset.protocol === protocol) return [];
  return [
    {
      kind: "protocol",
      name: "protocol",
      lead: `With "protocol": "${protocol}"`,
      ruleset: { ...ruleset, protocol },
    },
  ];
}

const nightOf = (script: Script): number => survey(script).procedures.get("night")?.seconds ?? 0;

/** Nothing for a change that saves too little, or that makes a game which is refused. */
function measured({ kind, name, lead, ruleset }: Change, before: Script): Saving[] {
  let script: Script;
  try {
    script = compileWerewolf(ruleset).script;
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
  const [{ protocol }, seconds] = [script, nightOf(script)];
  const secondsSaved = Math.round(nightOf(before) - seconds);
  if (secondsSaved < WORTH_SAYING) return [];
  const message =
    protocol === before.protocol
      ? `${lead} a night would take ${spokenDuration(seconds)}.`
      : `${lead} this game would play under ${protocol}, in ${spokenDuration(seconds)} a night.`;
  return [{ kind, name, protocol, minutesPerNight: minutes(seconds), secondsSaved, message }];
}

/** What the ruleset's `script` would gain by an open dawn, and at what price. */
export function openDawnSaving(ruleset: Ruleset, script: Script): Saving | null {
  if (ruleset.rules.openDawn) return null;
  const open = { ...ruleset, rules: { ...ruleset.rules, openDawn: true } };
  const lead = 'With "openDawn": true';
  // At a large table, ordinary decks have too few suits for an open dawn.
  const needsPrinting = protocolOf(open) !== protocolOf({ ...open, deck: "printed" });
  const change: Pick<Change, "lead" | "ruleset"> = needsPrinting
    ? { lead: `${lead} and "deck": "printed"`, ruleset: { ...open, deck: "printed" } }
    : { lead, ruleset: open };
  const [saving] = measured({ kind: "rule", name: "openDawn", ...change }, script);
  if (!saving) return null;
  const message = `${saving.message} ${openDawnTells(ruleset)}`;
  return { ...saving, message, ...(needsPrinting && { deck: "printed" }) };
}

/** One sentence, for the roles of this game. */
export function openDawnTells(ruleset: Ruleset): string {
  const holders = (...effects: Effect[]): string[] =>
    castOf(ruleset).flatMap((role) => (hasEffect(role, ...effects) ? `the ${role.name}` : []));
  const [savers, poisoners] = [holders("shield", "heal"), holders("poison")];
  const told = [
    "who was attacked",
    ...(savers.length ? [`whether ${listed(savers, "or")} saved them`] : []),
    ...(poisoners.length ? [`whom ${listed(poisoners, "or")} killed`] : []),
  ];
  return `The table is then told ${listed(told, "and")}, but never who holds a role.`;
}

/** `script` is the ruleset's own. Each change is compiled and counted, with the other settings as they are. */
export function pace(ruleset: Ruleset, script: Script, countWords?: CountWords): Pace {
  const { protocol, minutesPerNight, minutesFirstNight, minutesPerGame } = cost(script, countWords);
  const best = (changes: Change[]): Saving | null =>
    changes
      .flatMap((change) => measured(change, script))
      .sort((a, b) => b.secondsSaved - a.secondsSaved)[0] ?? null;
  return {
    protocol,
    picked: protocol !== ruleset.protocol,
    minutesPerNight,
    minutesFirstNight,
    minutesPerGame,
    costliest: best([...withoutRoles(ruleset), ...withoutRules(ruleset)]),
    fasterProtocol: best(withoutProtocol(ruleset)),
    openDawn: openDawnSaving(ruleset, script),
  };
}

/** One sentence a line. The practised night is left to the caller, who has more to say of it. */
export function describePace(found: Pace): string[] {
  const { protocol, picked, minutesFirstNight, minutesPerGame, costliest, fasterProtocol, openDawn } = found;
  const about = (what: string, time: number | null): string[] =>
    time === null ? [] : [`${what} about ${spokenDuration(60 * time)}.`];
  return [
    `Protocol: ${protocol}, ${picked ? "picked as the fastest that plays this game" : "as asked for"}.`,
    ...about("A new group's first night takes", minutesFirstNight),
    ...about("Once practised, a whole game with its talk takes", minutesPerGame),
    ...[openDawn, costliest, fasterProtocol].flatMap((saving) => saving?.message ?? []),
  ];
}
