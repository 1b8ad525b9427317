import { fold, listed } from "../../../input/spelling.js";
import { holds } from "../roles/powers.js";
import { balance, bestChange } from "./balance.js";
import { hasPower, packSize } from "./cast.js";
import { DEFAULT_RULES, DEFAULT_SETTINGS, ROLE_INFO, RULE_INFO, RULE_NAMES } from "./catalogue.js";
import { type Deaths, earlyEnd, isOver, villageGroups } from "./early-end.js";
import { suggest } from "./suggest.js";
import type { Role, Rules, Ruleset } from "./types.js";

/** Something about a valid ruleset that its author may not have meant. */
export interface Advice {
  level: "warning" | "note";
  topic: "won-at-deal" | "early-end" | "victory" | "balance" | "no-effect" | "names";
  message: string;
}

/** Warnings first. There is always a word on balance. */
export function advise(ruleset: Ruleset): Advice[] {
  const all = [ending, victory, balanceAdvice, idleRules, sameNames].flatMap((adviser) => adviser(ruleset));
  return [...all.filter(({ level }) => level === "warning"), ...all.filter(({ level }) => level === "note")];
}

function ending(ruleset: Ruleset): Advice[] {
  const { players, roles, rules } = ruleset;
  if (isOver(ruleset, roles)) {
    const message =
      `The wolves have won at the deal: they are ${roles.werewolf} of ${players} players. ` +
      `Try "werewolf": ${suggest(players).roles.werewolf}.`;
    return [{ level: "warning", topic: "won-at-deal", message }];
  }
  const deaths = earlyEnd(ruleset);
  if (!deaths) return [];
  const quietNight = earlyEnd({ ...ruleset, rules: { ...rules, firstNightAttack: false } }) === undefined;
  const cure = `${quietNight ? '"firstNightAttack": false or ' : ""}"startWith": "day"`;
  const rare = deaths.filter(({ cause }) => cause !== "twin").length > 2;
  const message =
    `The game can${rare ? ", rarely," : ""} end before the first vote, if ${story(deaths, ruleset)}. ` +
    `To rule that out, set ${cure}.`;
  return [{ level: rare ? "note" : "warning", topic: "early-end", message }];
}

function story(deaths: Deaths, { roles }: Ruleset): string {
  const who = (role: Role): string => `${roles[role] === 1 ? "the" : "a"} ${ROLE_INFO[role].name}`;
  const events = deaths.map(
    ({ role, cause }) =>
      ({
        attack: `the wolves kill ${who(role)}`,
        poison: role === "witch" ? "the Witch poisons herself" : `the Witch poisons ${who(role)}`,
        shot: `the Hunter shoots ${who(role)}`,
        love: `${who(role)} dies as a Lover`,
        twin: "the other Twin follows",
      })[cause],
  );
  return listed(events, "and");
}

function victory({ roles, rules }: Ruleset): Advice[] {
  const advice: Advice[] = [];
  const allies = (["fanatic", "madman"] as const)
    .filter((role) => roles[role] > 0)
    .map((role) => ROLE_INFO[role].name);
  if (rules.wolvesWin === "wipeOut" && allies.length > 0) {
    const message = `With "wipeOut" the wolves win only once their own ${listed(allies, "and")} ${allies.length > 1 ? "are" : "is"} dead too.`;
    advice.push({ level: "note", topic: "victory", message });
  }
  if (rules.wolvesWin === "eitherGroup" && villageGroups(roles).length < 2) {
    const missing = roles.villager === 0 ? "plain villagers" : "special roles";
    const message = `"eitherGroup" is meant for two groups, and this village has no ${missing}.`;
    advice.push({ level: "note", topic: "victory", message });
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
  const [more, less] =
    change?.by === 1 ? [change.role, "villager" as const] : ["villager" as const, change?.role];
  const cure =
    change && less
      ? ` A ${ROLE_INFO[more].name} in place of a ${ROLE_INFO[less].name} makes it ${signed(change.points)}.`
      : "";
  return [
    { level: "warning", topic: "balance", message: `This cast favours the ${favours}: ${score}.${cure}` },
  ];
}

function idleRules(ruleset: Ruleset): Advice[] {
  const messages = RULE_NAMES.filter((name) => ruleset.rules[name] !== DEFAULT_RULES[name]).flatMap(
    (name) => {
      const reason = whyIdle(name, ruleset);
      return reason ? [`"${name}" has no effect ${reason}.`] : [];
    },
  );
  if (ruleset.protocol !== "original" && ruleset.supply !== DEFAULT_SETTINGS.supply) {
    messages.push('"supply" has no effect unless "protocol" is "original".');
  }
  return messages.map((message) => ({ level: "note", topic: "no-effect", message }));
}

function whyIdle(name: keyof Rules, ruleset: Ruleset): string | undefined {
  const { rules } = ruleset;
  const absent = (RULE_INFO[name].needs ?? []).filter((any) => !hasPower(ruleset, ...any));
  const usual = absent.map((any) =>
    Object.values(ROLE_INFO).find((role) => any.some((power) => holds(role, power))),
  );
  if (usual.length > 0)
    return `without ${listed(
      usual.map((role) => `a ${role?.name}`),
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
