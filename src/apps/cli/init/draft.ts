import { ROLE_ALIASES, settled } from "../../../games/werewolf/roles/spelling.js";
import { declarationsOf } from "../../../games/werewolf/ruleset/cast.js";
import { resolveRuleset } from "../../../games/werewolf/ruleset/parse.js";
import { type RulesetInput, rulesetSchemaFor } from "../../../games/werewolf/ruleset/schema.js";
import { suggest } from "../../../games/werewolf/ruleset/suggest.js";
import { nameAndCount } from "../../../games/werewolf/ruleset/typed-cast.js";
import type { Ruleset } from "../../../games/werewolf/ruleset/types.js";
import { briefRuleset } from "../../../games/werewolf/ruleset/write.js";
import { documentOf } from "../../../input/document.js";
import { typedNumber } from "../../../input/scalars.js";
import { vocabulary } from "../../../input/spelling.js";
import { type Entry, type Tree, treeOf } from "../../../input/tree.js";
import { refuseFaults, validate } from "../../../input/validate.js";
import { loadRuleset } from "../load.js";
import { note } from "../terminal.js";
import type { InitFlags } from "./flags.js";

const commaParted = (texts: readonly string[]): string[] =>
  texts.flatMap((text) => text.split(/[,、，]/).map((part) => part.trim())).filter(Boolean);

/** "9", or "Ann, Bo, Cy". */
export function typedPlayers(text: string): RulesetInput["players"] {
  const players = typedNumber(text) ?? (/[,、，]/.test(text) ? commaParted([text]) : text);
  return field("players", treeOf(players));
}

/** "werewolf=2, seer" or "2 werewolves, seer". A role without a count means one, or a pair. */
export function typedRoles(
  texts: readonly string[],
  { customRoles }: RulesetInput,
): NonNullable<RulesetInput["roles"]> {
  const declared = declarationsOf({ customRoles });
  const own = Object.keys(customRoles ?? {});
  const ownNames = declared.flatMap(({ id, name, plural, own }) => (own ? [[id, [name, plural]]] : []));
  const known = vocabulary([...own, ...declared.map(({ id }) => id)], {
    ...ROLE_ALIASES,
    ...Object.fromEntries(ownNames),
  });
  const parts = commaParted(texts).map((part) =>
    /[=:]/.test(part) ? part.split(/\s*[=:]\s*/, 2) : nameAndCount(part),
  );
  const names = settled(
    parts.map(([name = ""]) => name),
    (message) => note(message),
  );
  const entries = names.map((name, i): Entry => {
    const role = declared.find(({ id }) => id === known.find(name));
    return { key: role?.own ? role.id : name, value: treeOf(parts[i]?.[1] ?? (role?.paired ? 2 : 1)) };
  });
  return field("roles", { kind: "map", entries }, own) ?? {};
}

/** "wolfTalk=1, revealOnDeath". A rule without a value is switched on. */
export function typedRules(texts: readonly string[]): RulesetInput["rules"] {
  const entries = commaParted(texts).map((part): Entry => {
    const [, key = part, value = true] = /^(.*?)\s*[=:]\s*(.*)$/s.exec(part) ?? [];
    return { key, value: treeOf(value) };
  });
  return field("rules", { kind: "map", entries });
}

/** One field of a ruleset, checked and respelt as it would be in a file. */
export function field<Key extends keyof RulesetInput>(
  key: Key,
  tree: Tree,
  own: string[] = [],
): RulesetInput[Key] {
  const document = {
    ...documentOf({}),
    tree: { kind: "map", entries: [{ key, value: tree }] } satisfies Tree,
  };
  const { value, faults } = validate(rulesetSchemaFor(own).partial(), document);
  refuseFaults(faults);
  return value?.[key] as RulesetInput[Key];
}

export function suggestionFor(players: RulesetInput["players"]): RulesetInput {
  return { ...suggest(Array.isArray(players) ? players.length : players), players };
}

/** The preset, or else the suggested setup, with the flags laid over it. */
export function rulesetFromFlags(flags: InitFlags): Ruleset {
  const players = flags.players === undefined ? undefined : typedPlayers(flags.players);
  const base =
    flags.preset === undefined
      ? suggestionFor(players ?? [])
      : briefRuleset(loadRuleset(flags.preset, flags));
  return withFlags({ ...base, players: players ?? base.players }, flags);
}

export function withFlags(base: RulesetInput, flags: InitFlags): Ruleset {
  const roles = { ...(flags.roles ? typedRoles(flags.roles, base) : base.roles) };
  for (const [role, count] of Object.entries(typedRoles(flags.add ?? [], base)) as [
    keyof typeof roles,
    number,
  ][]) {
    roles[role] = (roles[role] ?? 0) + count;
  }
  const rules = { ...base.rules, ...typedRules(flags.rules ?? []) };
  const { title = base.title, author = base.author } = flags;
  return resolveRuleset({ ...base, title, author, roles, rules }, { overrides: flags });
}
