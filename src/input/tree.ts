import { InputError } from "../base/errors.js";
import { LIMITS } from "./limits.js";

/** Data as it was typed: with lines, repeated keys, and each scalar's own spelling. */
export type Tree =
  | { kind: "scalar"; line?: number; value: unknown; text: string }
  | { kind: "list"; line?: number; items: Tree[] }
  | { kind: "map"; line?: number; entries: Entry[] };

export interface Entry {
  key: string;
  line?: number;
  value: Tree;
}

/** Returns a check to call for each piece of text, at every use: a small file can use a long one many times. */
export function textGuard(file: string | undefined): (text: string, line?: number) => string {
  let characters = 0;
  return (text, line) => {
    characters += text.length;
    if (characters <= LIMITS.characters) return text;
    const message = `more text than the limit of ${LIMITS.characters} characters, with every repeat counted`;
    throw new InputError([{ file, line, message }]);
  };
}

/** Returns a check to call for each value of a tree under construction. */
export function sizeGuard(file: string | undefined): (depth: number, line?: number) => void {
  let values = 0;
  return (depth, line) => {
    if (depth > LIMITS.nesting) {
      throw new InputError([
        { file, line, message: `nested deeper than the limit of ${LIMITS.nesting} levels` },
      ]);
    }
    if (++values > LIMITS.values) {
      throw new InputError([{ file, line, message: `more values than the limit of ${LIMITS.values}` }]);
    }
  };
}

/** The tree of a value that came from a program, a form or one line of a sheet. */
export function treeOf(root: unknown, file?: string, line?: number): Tree {
  const [guard, counted] = [sizeGuard(file), textGuard(file)];
  function grow(value: unknown, depth: number): Tree {
    guard(depth, line);
    if (Array.isArray(value))
      return { kind: "list", line, items: Array.from(value, (item) => grow(item, depth + 1)) };
    if (typeof value !== "object" || value === null) {
      return { kind: "scalar", line, value: value ?? null, text: counted(String(value), line) };
    }
    const given = Object.entries(value).filter(([, item]) => item !== undefined);
    return {
      kind: "map",
      line,
      entries: given.map(([key, item]) => ({ key: counted(key, line), line, value: grow(item, depth + 1) })),
    };
  }
  return grow(root, 0);
}

/** Returns the line, from 1, of an offset into the text. */
export function lineFinder(text: string): (offset: number) => number {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), (match) => match.index + 1)];
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
