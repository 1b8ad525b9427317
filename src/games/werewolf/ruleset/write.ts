import { listed } from "../../../input/spelling.js";
import { FILLER } from "../roles/declarations.js";
import type { CastRole } from "../roles/traits.js";
import { type Casting, castOf, hasPower } from "./cast.js";
import {
  DEFAULT_RULES,
  DEFAULT_SETTINGS,
  type OptionInfo,
  RULE_INFO,
  RULE_NAMES,
  SETTING_INFO,
  SETTING_NAMES,
} from "./catalogue.js";
import type { RulesetInput } from "./schema.js";
import { ROLES, type Rules, type Ruleset } from "./types.js";

interface Field {
  key: string;
  comment?: string;
  value: string | number | boolean | string[] | { fields: Field[] };
}

const WIDTH = 96;

const listedRoles = (ruleset: Ruleset): CastRole[] => castOf(ruleset).filter(({ id }) => id !== FILLER);

/** The rules whose roles are all in the game. */
export function rulesInPlay(ruleset: Casting): (keyof Rules)[] {
  return RULE_NAMES.filter((name) => (RULE_INFO[name].needs ?? []).every((any) => hasPower(ruleset, ...any)));
}

/** The shortest plain object that `resolveRuleset` turns back into this ruleset. */
export function briefRuleset(ruleset: Ruleset): RulesetInput {
  const { title, author, names, players, customRoles, rules } = ruleset;
  const changedRules = RULE_NAMES.filter((name) => rules[name] !== DEFAULT_RULES[name]);
  const changedSettings = SETTING_NAMES.filter((name) => ruleset[name] !== DEFAULT_SETTINGS[name]);
  return {
    ...(title && { title }),
    ...(author && { author }),
    players: names ?? players,
    roles: Object.fromEntries(listedRoles(ruleset).map(({ id, count }) => [id, count])),
    ...(customRoles && { customRoles }),
    ...Object.fromEntries(changedSettings.map((name) => [name, ruleset[name]])),
    ...(changedRules.length > 0 && {
      rules: Object.fromEntries(changedRules.map((name) => [name, rules[name]])),
    }),
  };
}

/** A ruleset file with a comment on every choice that it leaves open. */
export function writeRuleset(ruleset: Ruleset, format: "json" | "yaml" = "json"): string {
  const heading =
    "A Nightdeck ruleset. Check it with `nightdeck check`, and print it with `nightdeck build`.";
  const body = render(fieldsOf(ruleset), format, format === "json" ? "  " : "");
  const lines = format === "json" ? [`// ${heading}`, "{", ...body, "}"] : [`# ${heading}`, ...body];
  return `${lines.join("\n")}\n`;
}

function fieldsOf(ruleset: Ruleset): Field[] {
  const { title, author, names, players, roles, rules } = ruleset;
  const inPlay = rulesInPlay(ruleset);
  const absent = ROLES.filter((role) => role !== FILLER && roles[role] === 0);
  const more = absent.length > 0 ? ` You can add ${listed(absent, "and")}.` : "";
  const roleFields = listedRoles(ruleset).map(({ id, about, count }) => ({
    key: id,
    comment: about,
    value: count,
  }));
  const ruleFields = RULE_NAMES.filter(
    (key) => inPlay.includes(key) || rules[key] !== DEFAULT_RULES[key],
  ).map((key) => ({ key, comment: explained(RULE_INFO[key]), value: rules[key] }));
  const settings = SETTING_NAMES.filter(
    (key) =>
      key !== "supply" || ruleset.protocol === "original" || ruleset.supply !== DEFAULT_SETTINGS.supply,
  );
  return [
    { key: "version", value: 1 },
    ...(title ? [{ key: "title", value: title }] : []),
    ...(author ? [{ key: "author", value: author }] : []),
    { key: "players", comment: "A number, or a list of names in seat order.", value: names ?? players },
    { key: "roles", comment: `Villagers fill the other seats.${more}`, value: { fields: roleFields } },
    ...(ruleset.customRoles ? [{ key: "customRoles", value: nested(ruleset.customRoles) }] : []),
    ...settings.map((key) => ({ key, comment: explained(SETTING_INFO[key]), value: ruleset[key] })),
    { key: "rules", value: { fields: ruleFields } },
  ];
}

function nested(record: object): Field["value"] {
  const entries = Object.entries(record).filter(([, value]) => value !== undefined);
  return {
    fields: entries.map(([key, value]) => ({
      key,
      value: typeof value === "object" ? nested(value) : value,
    })),
  };
}

function explained({ about, values }: OptionInfo<unknown>): string {
  const named = typeof values[0] === "boolean" || values.every((value) => about.includes(`${value}: `));
  return named ? about : `${about} Use ${listed(values, "or")}.`;
}

function render(fields: readonly Field[], format: "json" | "yaml", indent: string): string[] {
  const json = format === "json";
  return fields.flatMap(({ key, comment = "", value }, i) => {
    const comma = json && i < fields.length - 1 ? "," : "";
    const name = `${indent}${json || !/^[a-z][\w-]*$/i.test(key) ? JSON.stringify(key) : key}:`;
    const comments = wrapped(comment, WIDTH - indent.length).map(
      (line) => `${indent}${json ? "//" : "#"} ${line}`,
    );
    if (typeof value !== "object" || Array.isArray(value)) {
      const text = Array.isArray(value)
        ? `[${value.map((item) => JSON.stringify(item)).join(", ")}]`
        : JSON.stringify(value);
      return [...comments, `${name} ${text}${comma}`];
    }
    if (value.fields.length === 0) return [...comments, `${name} {}${comma}`];
    const inner = render(value.fields, format, `${indent}  `);
    return json ? [...comments, `${name} {`, ...inner, `${indent}}${comma}`] : [...comments, name, ...inner];
  });
}

function wrapped(text: string, width: number): string[] {
  return Array.from(text.matchAll(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)`, "g")), ([line]) => line);
}
