import type { Coded } from "../../../base/errors.js";
import { capital } from "../../../base/text.js";
import { fold, listed } from "../../../input/spelling.js";
import { nightPowerOf } from "../powers/index.js";
import { FILLER, USUAL_WOLF } from "../roles/declarations.js";
import { holds, type Power, powersWith } from "../roles/powers.js";
import { type CastRole, isDisguised, isPlain, isSpecial } from "../roles/traits.js";
import { balance, bestChange } from "./balance.js";
import { castOf, declarationsOf, hasPower, holderOf, packSize } from "./cast.js";
import { DEFAULT_RULES, DEFAULT_SETTINGS, ROLE_INFO, RULE_INFO, RULE_NAMES } from "./catalogue.js";
import { type Deaths, earlyEnd, isWonAtDeal } from "./early-end.js";
import { suggest } from "./suggest.js";
import type { Rules, Ruleset } from "./types.js";

/** Something about a valid ruleset that its author may not have meant. */
export interface Advice extends Coded {
  level: "warning" | "note";
  topic: "won-at-deal" | "early-end" | "victory" | "balance" | "no-effect" | "names" | "silent-dawn";
  message: string;
}

/** Warnings first. There is always a word on balance. */
export function advise(ruleset: Ruleset): Advice[] {
  const all = [ending, victory, balanceAdvice, idleRules, idleRoles, sameNames].flatMap((adviser) =>
    adviser(ruleset),
  );
  return [...all.filter(({ level }) => level === "warning"), ...all.filter(({ level }) => level === "note")];
}

function ending(ruleset: Ruleset): Advice[] {
  const { players, rules } = ruleset;
  if (isWonAtDeal(ruleset)) {
    const [pack, ...more] = castOf(ruleset).filter((role) => role.pack);
    const usual = suggest(players).roles[USUAL_WOLF];
    const message =
      `The wolves have won at the deal: they are ${packSize(ruleset)} of ${players} players. ` +
      (more.length ? `Try a pack of ${usual}.` : `Try "${pack?.id}": ${usual}.`);
    const args = { wolves: packSize(ruleset), players, usual: usual ?? 1 };
    return [{ level: "warning", topic: "won-at-deal", message, code: "wonAtDeal", args }];
  }
  const deaths = earlyEnd(ruleset);
  if (!deaths) return [];
  const quietNight = earlyEnd({ ...ruleset, rules: { ...rules, firstNightAttack: false } }) === undefined;
  const cure = `${quietNight ? '"firstNightAttack": false or ' : ""}"startWith": "day"`;
  const rare = deaths.filter(({ cause }) => cause !== "bond").length > 2;
  const meant = deaths.length === 1 && deaths[0]?.cause === "attack" && deaths[0].role.wins === "firstToFall";
  const risk = `The game can${rare ? ", rarely," : ""} end before the first vote, if ${story(deaths, ruleset)}.`;
  const message = `${risk} To rule that out, set ${cure}.`;
  const coded = { code: "earlyEnd", args: { risk, quietNight } };
  return [{ level: rare || meant ? "note" : "warning", topic: "early-end", message, ...coded }];
}

const a = (name: string): string => `${/^[AEIOU]/i.test(name) ? "an" : "a"} ${name}`;

function story(deaths: Deaths, ruleset: Ruleset): string {
  const holder = (power: Power): string => `the ${holderOf(ruleset, power)?.name}`;
  const who = ({ name, count }: CastRole): string => (count === 1 ? `the ${name}` : a(name));
  const events = deaths.map(({ role, cause }) => {
    if (typeof cause === "object") {
      const doer = castOf(ruleset).find(cause.power.heldBy);
      return `the ${doer?.name} ${cause.verb} ${cause.power.heldBy(role) ? "herself" : who(role)}`;
    }
    return {
      attack: `the wolves kill ${who(role)}`,
      shot: `${holder("shot")} shoots ${who(role)}`,
      packShot: `${holder("packShot")} shoots ${who(role)}`,
      love: `${who(role)} dies as a Lover`,
      bond: `the other ${role.name} follows`,
    }[cause];
  });
  return listed(events, "and");
}

function victory(ruleset: Ruleset): Advice[] {
  const [cast, { wolvesWin }] = [castOf(ruleset), ruleset.rules];
  const advice: Advice[] = [];
  const allies = cast.filter(({ side, pack }) => side === "werewolves" && !pack).map(({ name }) => name);
  if (wolvesWin === "wipeOut" && allies.length > 0) {
    const message = `With "wipeOut" the wolves win only once their own ${listed(allies, "and")} ${allies.length > 1 ? "are" : "is"} dead too.`;
    advice.push({ level: "note", topic: "victory", message, code: "alliesMustDie", args: { roles: allies } });
  }
  if (wolvesWin === "eitherGroup" && !(cast.some(isPlain) && cast.some(isSpecial))) {
    const missing = cast.some(isPlain) ? "special roles" : "plain villagers";
    const message = `"eitherGroup" is meant for two groups, and this village has no ${missing}.`;
    advice.push({ level: "note", topic: "victory", message, code: "oneGroup", args: { missing } });
  }
  return advice;
}

function balanceAdvice(ruleset: Ruleset): Advice[] {
  const { points, favours } = balance(ruleset);
  const signed = (value: number): string => (value > 0 ? `+${value}` : String(value));
  const score = `${signed(points)} by a rule of thumb that aims at 0`;
  if (favours === "neither")
    return [{ level: "note", topic: "balance", message: `The sides look even: ${score}.` }];
  const change = bestChange(ruleset);
  const names = [change?.role.name ?? "", ROLE_INFO[FILLER].name].map(a);
  const [more = "", less] = change?.by === 1 ? names : names.reverse();
  const cure = change ? ` ${capital(more)} in place of ${less} makes it ${signed(change.points)}.` : "";
  return [
    { level: "warning", topic: "balance", message: `This cast favours the ${favours}: ${score}.${cure}` },
  ];
}

const noEffect = (message: string, coded?: Coded): Advice => ({
  level: "note",
  topic: "no-effect",
  message,
  ...coded,
});

function idleRules(ruleset: Ruleset): Advice[] {
  const advice = RULE_NAMES.filter((name) => ruleset.rules[name] !== DEFAULT_RULES[name]).flatMap(
    (option) => {
      const reason = whyIdle(option, ruleset);
      return reason
        ? noEffect(`"${option}" has no effect ${reason}.`, { code: "idleRule", args: { option, reason } })
        : [];
    },
  );
  if (ruleset.protocol !== "original" && ruleset.supply !== DEFAULT_SETTINGS.supply) {
    advice.push(noEffect('"supply" has no effect unless "protocol" is "original".', { code: "idleSupply" }));
  }
  return advice;
}

function idleRoles(ruleset: Ruleset): Advice[] {
  const unchecked = hasPower(ruleset, ...powersWith("inspect")) ? [] : castOf(ruleset);
  const unused = declarationsOf(ruleset).filter(({ id, own }) => own && !ruleset.roles[id]);
  return [
    ...unchecked.flatMap((role) => {
      const lost = [
        nightPowerOf(role)?.withoutChecker,
        isDisguised(role) && "fools nobody",
        role.diesWhenChecked && "cannot die of a check",
      ].filter((loss) => typeof loss === "string");
      return lost.length
        ? noEffect(`The ${role.name} ${listed(lost, "and")}, as no role checks players.`)
        : [];
    }),
    ...unused.map(({ id, name }) =>
      noEffect(`"${id}" is defined under "customRoles", but has no seat in "roles".`, {
        code: "unseated",
        args: { role: name },
      }),
    ),
  ];
}

function whyIdle(name: keyof Rules, ruleset: Ruleset): string | undefined {
  const { rules } = ruleset;
  const absent = (RULE_INFO[name].needs ?? []).filter((any) => !hasPower(ruleset, ...any));
  if (name === "openDawn" && absent.length > 0) return "where no role can save or poison";
  const usual = absent.map((any) =>
    Object.values(ROLE_INFO).find((role) => any.some((power) => holds(role, power))),
  );
  if (usual.length > 0)
    return `without ${listed(
      usual.map((role) => a(role?.name ?? "")),
      "and",
    )}`;
  if (name === "wolfTalk" && packSize(ruleset) === 1) return "with one wolf";
  if (name === "witchSelfHeal" && rules.witchSelfHeal === "firstNight" && !rules.firstNightAttack) {
    return 'beyond "never", as nobody is attacked on the first night';
  }
  return undefined;
}

function sameNames({ names = [] }: Ruleset): Advice[] {
  const folded = names.map(fold);
  return names.flatMap((name, i) => {
    const first = folded.indexOf(folded[i] as string);
    const message = `Seats ${first + 1} and ${i + 1} are both called ${name}; add an initial to tell them apart.`;
    return name && first < i ? [{ level: "warning", topic: "names", message } as const] : [];
  });
}
