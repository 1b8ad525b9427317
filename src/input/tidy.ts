import * as z from "zod";
import { remembered } from "../base/lists.js";
import { visible } from "./invisible.js";
import { typedBoolean, typedNumber } from "./scalars.js";
import { bare, type Schema, spellings, vocabularyOf, wordsOf } from "./shapes.js";
import { excerpt, fold, listed } from "./spelling.js";
import type { Entry, Tree } from "./tree.js";

export type Path = readonly PropertyKey[];

/** Where a value stood, what it looked like, and what was wanted there. A missing value has no tree. */
export interface Spot {
  line: number | undefined;
  tree?: Tree;
  schema: Schema;
}

export interface Tidied {
  value: unknown;
  spotAt(path: Path): Spot | undefined;
  /** Unknown and repeated keys. */
  slips: { line: number | undefined; message: string }[];
}

/** Advice takes a search, and no message shows this many faults. */
export const MOST_EXPLAINED = 200;

const ANYTHING = z.unknown();

/**
 * Respells a tree as the schema spells it: letter case, plurals, aliases, quoted numbers, yes and no.
 * What cannot be mended is left as typed for zod to refuse.
 */
export function tidy(root: Schema, rootTree: Tree): Tidied {
  const spots = new Map<string, Spot>();
  const slips: Tidied["slips"] = [];
  // Keys are numbered, or a long one would be copied for every value under it.
  const numbers = new Map<PropertyKey, number>();
  const pathKey = (path: Path): string =>
    path.map((key) => remembered(numbers, key, () => numbers.size)).join();

  function walk(schema: Schema, tree: Tree, path: Path, line = tree.line): unknown {
    const { def } = bare(schema)._zod;
    if (def.type === "union") {
      const value = walk(branchFor(def.options, tree), tree, path, line);
      spots.set(pathKey(path), { line, tree, schema });
      return value;
    }
    spots.set(pathKey(path), { line, tree, schema });
    if (tree.kind === "scalar") return scalar(schema, tree);
    if (tree.kind === "list") {
      const itemSchema = (i: number): Schema =>
        def.type === "array"
          ? def.element
          : def.type === "tuple"
            ? (def.items[i] ?? def.rest ?? ANYTHING)
            : ANYTHING;
      return tree.items.map((item, i) => walk(itemSchema(i), item, [...path, i]));
    }
    const fields = [...keyed(schema, tree.entries)].flatMap(([key, entry]) => {
      const field =
        def.type === "object" ? (Object.hasOwn(def.shape, key) ? def.shape[key] : def.catchall) : undefined;
      const wanted = field ?? (def.type === "record" ? def.valueType : ANYTHING);
      if (isLeftOut(schema, entry.value) && field && !z.safeParse(field, null).success) return [];
      return [[key, walk(wanted, entry.value, [...path, key], entry.line)] as const];
    });
    for (const [key, field] of def.type === "object" ? Object.entries(def.shape) : []) {
      if (!spots.has(pathKey([...path, key]))) spots.set(pathKey([...path, key]), { line, schema: field });
    }
    return Object.fromEntries(fields);
  }

  /** A misspelt key stands for the one that it is near, so that one slip gives one message. */
  function keyed(schema: Schema, entries: readonly Entry[]): Map<string, Entry> {
    const { def } = bare(schema)._zod;
    const words = vocabularyOf(def.type === "record" ? def.keyType : schema);
    const closed = def.type === "object" && (!def.catchall || def.catchall._zod.def.type === "never");
    const found = new Map<string, Entry>();
    const guessed = new Map<string, Entry>();
    for (const entry of entries) {
      const key = words.find(entry.key) ?? (closed ? undefined : entry.key);
      const earlier = key === undefined ? undefined : found.get(key);
      if (key === undefined) {
        if (slips.length >= MOST_EXPLAINED) {
          slips.push({ line: entry.line, message: `${excerpt(entry.key)}: not known here` });
          continue;
        }
        const home = homeOf(root, entry.key);
        const near = home === undefined ? words.nearest(entry.key) : undefined;
        if (near !== undefined) guessed.set(near, entry);
        const advice = near === undefined ? (home ?? notOneOf(schema, entry.key)) : `did you mean ${near}?`;
        slips.push({ line: entry.line, message: `${excerpt(entry.key)}: ${advice}` });
      } else if (earlier) {
        const spelling = earlier.key === entry.key ? "" : ` as ${excerpt(earlier.key)}`;
        const where = earlier.line === undefined ? "" : ` on line ${earlier.line}`;
        const twoNames =
          fold(earlier.key) !== fold(entry.key) && spellings.get(bare(schema))?.repeated?.(key);
        const fault = twoNames
          ? `${excerpt(earlier.key)} is given${where || " too"}; ${twoNames}`
          : `given twice, first${spelling}${where}; keep one of the two`;
        slips.push({ line: entry.line, message: `${excerpt(entry.key)}: ${fault}` });
      } else found.set(key, entry);
    }
    return new Map([...guessed, ...found]);
  }

  return { value: walk(root, rootTree, []), spotAt: (path) => spots.get(pathKey(path)), slips };
}

function isLeftOut(parent: Schema, tree: Tree): boolean {
  if (tree.kind !== "scalar" || tree.value !== null) return false;
  return tree.text !== "" || !spellings.get(bare(parent))?.needsValues;
}

function scalar(schema: Schema, { value, text }: Tree & { kind: "scalar" }): unknown {
  const { def } = bare(schema)._zod;
  if (def.type === "string") return value === null ? value : visible(text);
  if (typeof value !== "string") return wordsOf(schema).includes(text) ? text : value;
  if (def.type === "number") return typedNumber(value) ?? value;
  if (def.type === "boolean") return typedBoolean(value) ?? value;
  if (def.type === "literal" && typeof def.values[0] === "number") return typedNumber(value) ?? value;
  return def.type === "enum" || def.type === "literal" ? (vocabularyOf(schema).find(value) ?? value) : value;
}

/** The option of a union that the tree was meant for. */
function branchFor(options: readonly Schema[], tree: Tree): Schema {
  const alike = options.filter((option) => {
    const { type } = bare(option)._zod.def;
    const kind =
      type === "array" || type === "tuple"
        ? "list"
        : type === "object" || type === "record"
          ? "map"
          : "scalar";
    return kind === tree.kind;
  });
  if (alike.length < 2) return alike[0] ?? ANYTHING;
  const fits = (option: Schema): boolean => {
    const { value, slips } = tidy(option, tree);
    return slips.length === 0 && z.safeParse(option, value).success;
  };
  return alike.find(fits) ?? (alike[0] as Schema);
}

function notOneOf(schema: Schema, typed: string): string {
  const choices = listed(
    wordsOf(schema).filter((word) => !word.startsWith("$")),
    "or",
  );
  const { noun = "key", unknown } = spellings.get(bare(schema)) ?? {};
  return unknown?.(typed, choices) ?? `not a ${noun} that is known here; use ${choices}`;
}

/** Says where a key belongs when it is right but stands in the wrong section. */
function homeOf(schema: Schema, typed: string, section?: string): string | undefined {
  const { def } = bare(schema)._zod;
  if (def.type === "union") return def.options.map((option) => homeOf(option, typed, section)).find(Boolean);
  if (def.type !== "object") return undefined;
  if (vocabularyOf(schema).find(typed)) {
    return section === undefined ? "belongs at the top level" : `belongs under "${section}"`;
  }
  return Object.entries(def.shape)
    .map(([key, field]) => homeOf(field, typed, key))
    .find(Boolean);
}
