/** Puts a cast, as someone typed it, into the form that the schema reads. */
import type { ReadOptions } from "../../../input/decode.js";
import type { Document } from "../../../input/document.js";
import { fold, type Vocabulary, vocabulary } from "../../../input/spelling.js";
import { type Entry, type Tree, treeOf } from "../../../input/tree.js";
import { ROLE_INFO, type Role } from "../roles/declarations.js";
import { settled } from "../roles/spelling.js";

const sections = vocabulary(["roles", "extensions", "customRoles", "seats", "ruleset"]);

const entriesOf = (tree?: Tree): Entry[] => (tree?.kind === "map" ? tree.entries : []);
const section = (tree: Tree | undefined, name: string): Entry | undefined =>
  entriesOf(tree).find(({ key }) => sections.find(key) === name);

/** The keys of `customRoles`, which have to be known before `roles` can be read. */
export function ownKeys(tree: Tree | undefined): string[] {
  const keys = entriesOf(section(tree, "customRoles")?.value).map(({ key }) => key);
  return [...new Set(keys)].filter((key) => !Object.hasOwn(ROLE_INFO, key) && !(key in {}));
}

/** "2 wolves", "wolf x2", "wolf: 2" or "wolf=2", as a name and a count. */
export function nameAndCount(text: string): [name: string, count?: string] {
  const before = /^(\d+)\s*(?:[x×*](?=\s)|[×*])?\s*(\D+)$/.exec(text);
  const after = /^(.*?\S)(?:\s*[=:×*]\s*|\s+x\s*|\s+)(\d+)$/.exec(text);
  return before ? [before[2] as string, before[1]] : after ? [after[1] as string, after[2]] : [text];
}

/** A list of roles is counted. A role that needs a partner and is named once means the pair. */
function counted(items: readonly Tree[], roles: Vocabulary<string>): Entry[] | undefined {
  const stated: Entry[] = [];
  const seats = new Map<string, { key: string; line?: number; count: number; bare: boolean }>();
  for (const item of items) {
    if (item.kind === "list" || (item.kind === "scalar" && item.value === null)) return undefined;
    if (item.kind === "map") {
      stated.push(...item.entries);
      continue;
    }
    const [key, count] = roles.find(item.text) ? [item.text] : nameAndCount(item.text.slice(0, 200));
    const id = roles.find(key) ?? fold(key);
    const earlier = seats.get(id);
    const bare = !earlier && count === undefined;
    seats.set(id, {
      key,
      line: item.line,
      ...earlier,
      count: (earlier?.count ?? 0) + Number(count ?? 1),
      bare,
    });
  }
  const tallied = [...seats].map(([id, { key, line, count, bare }]) => {
    const pair = bare && ROLE_INFO[id as Role]?.paired;
    return { key, line, value: treeOf(pair ? 2 : count, undefined, line) };
  });
  return [...tallied, ...stated];
}

/** A copy of a ruleset or game file in which `change` has been given every role's name. */
function withNames(tree: Tree, change: (name: string, line?: number) => string, listsRoles = false): Tree {
  if (tree.kind === "scalar") {
    const [name, count] = listsRoles ? nameAndCount(tree.text.slice(0, 200)) : [""];
    const changed = listsRoles ? change(name, tree.line) : name;
    const text = count ? `${count} ${changed}` : changed;
    return changed === name ? tree : { ...tree, text, value: text };
  }
  if (tree.kind === "list")
    return { ...tree, items: tree.items.map((item) => withNames(item, change, listsRoles)) };
  const entries = tree.entries.map((entry) => {
    if (listsRoles) return { ...entry, key: change(entry.key, entry.line) };
    const name = sections.find(entry.key);
    return name && name !== "customRoles"
      ? { ...entry, value: withNames(entry.value, change, name !== "ruleset") }
      : entry;
  });
  return { ...tree, entries };
}

/** Settles a name that has two readings, alike throughout a ruleset or a game file, and warns where it guesses. */
export function withSettledNames(document: Document, warn?: ReadOptions["warn"]): Document {
  const { file, tree } = document;
  const own = [...ownKeys(tree), ...ownKeys(section(tree, "ruleset")?.value)];
  const lines = new Map<string, number | undefined>();
  withNames(tree, (name, line) => {
    if (!lines.has(name) && !own.includes(name)) lines.set(name, line);
    return name;
  });
  const typed = [...lines.keys()];
  const meant = settled(typed, (message, name) => warn?.({ file, line: lines.get(name), message }));
  if (meant === typed) return document;
  const readings = new Map(typed.map((name, i) => [name, meant[i]]));
  return { ...document, tree: withNames(tree, (name) => readings.get(name) ?? name) };
}

/** The ruleset with its `roles` as keys with values, and whether each key is a different role that is known. */
export function withCountedRoles(
  document: Document,
  roles: Vocabulary<string>,
): { document: Document; allKnown: boolean } {
  const stated = section(document.tree, "roles");
  const listed = stated?.value.kind === "list" ? counted(stated.value.items, roles) : undefined;
  const names = (listed ?? entriesOf(stated?.value)).map(({ key }) => key);
  const found = new Set(names.map(roles.find));
  const allKnown = !found.has(undefined) && found.size === names.length;
  if (!stated || !listed) return { document, allKnown };
  const value: Tree = { kind: "map", line: stated.value.line, entries: listed };
  const entries = entriesOf(document.tree).map((entry) => (entry === stated ? { ...entry, value } : entry));
  return { document: { ...document, tree: { ...document.tree, kind: "map", entries } }, allKnown };
}
