import type * as z from "zod";
import { type Fault, InputError } from "../base/errors.js";
import type { ReadOptions, Source } from "./decode.js";
import { type Document, readDocument } from "./document.js";
import { bare, expectation, vocabularyOf } from "./shapes.js";
import { excerpt } from "./spelling.js";
import { MOST_EXPLAINED, type Path, type Spot, tidy } from "./tidy.js";

export type { Path };

export interface Validation<T> {
  /** The parsed value, unless zod refused it. There may be faults even when it is there. */
  value: T | undefined;
  /** The respelt value before zod saw it, for checks across fields when some other field is wrong. */
  draft: unknown;
  faults: Fault[];
  /** A fault on the line of the value at this path, or of the nearest one around it. */
  faultAt(path: Path, message: string): Fault;
}

const MOST_FAULTS = 100;

/** Holds a document against a zod schema, forgiving spelling, and words every fault for the user. */
export function validate<S extends z.ZodType>(schema: S, document: Document): Validation<z.output<S>> {
  const { file } = document;
  const { value: draft, spotAt, slips } = tidy(schema, document.tree);
  const result = schema.safeParse(draft);

  function faultAt(path: Path, message: string): Fault {
    const spot = spotAt(path);
    return spot || path.length === 0
      ? { file, line: spot?.line, message }
      : faultAt(path.slice(0, -1), message);
  }

  const refused = (result.error?.issues ?? []).flatMap(meantBranch).map((issue, i) => {
    const spot = i < MOST_EXPLAINED ? spotAt(issue.path) : undefined;
    return faultAt(issue.path, `${label(issue.path)}${spot ? explain(issue, spot) : issue.message}`);
  });
  const faults = [...document.faults, ...slips.map((slip) => ({ file, ...slip })), ...refused];
  return { value: result.data, draft, faults, faultAt };
}

/** Throws the faults, if there are any, in the order of their lines. */
export function refuseFaults(faults: readonly Fault[]): void {
  if (faults.length === 0) return;
  const unique = [...new Map(faults.map((fault) => [JSON.stringify(fault), fault])).values()];
  const sorted = unique.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  const rest = sorted.splice(MOST_FAULTS);
  if (rest.length > 0) sorted.push({ file: rest[0]?.file, message: `and ${rest.length} more faults` });
  throw new InputError(sorted);
}

/** A JSON or YAML file as a value of the schema, or an InputError with every fault. */
export function parseData<S extends z.ZodType>(
  schema: S,
  source: Source,
  options?: ReadOptions,
): z.output<S> {
  const { value, faults } = validate(schema, readDocument(source, options));
  refuseFaults(faults);
  return value as z.output<S>;
}

/** For a union, the issues of the one option whose type was right. */
function meantBranch(issue: z.core.$ZodIssue): z.core.$ZodIssue[] {
  if (issue.code !== "invalid_union") return [issue];
  const [meant, other] = issue.errors.filter(
    (issues) => !issues.some(({ code, path }) => code === "invalid_type" && path.length === 0),
  );
  if (!meant || other) return [issue];
  return meant.flatMap((inner) => meantBranch({ ...inner, path: [...issue.path, ...inner.path] }));
}

function label(path: Path): string {
  const last = path.findLastIndex((part) => typeof part === "string");
  const parts = path
    .slice(Math.max(0, last))
    .map((part) => (typeof part === "number" ? `item ${part + 1}` : excerpt(String(part))));
  return parts.length === 0 ? "" : `${parts.join(", ")}: `;
}

function explain(issue: z.core.$ZodIssue, { tree, schema }: Spot): string {
  if (issue.code === "custom" || issue.code === "invalid_format") return issue.message;
  if (tree === undefined) return `missing; give ${expectation(schema)}`;
  if (
    (issue.code === "too_big" || issue.code === "too_small") &&
    issue.origin !== "number" &&
    issue.origin !== "int"
  ) {
    const bound = issue.code === "too_big" ? `at most ${issue.maximum}` : `at least ${issue.minimum}`;
    if (tree.kind === "list") return `the list has ${tree.items.length}; give ${bound}`;
    if (tree.kind === "scalar")
      return tree.text.trim() ? `give ${bound} characters` : "empty; write something";
  }
  if (tree.kind !== "scalar") {
    const quote = bare(schema)._zod.def.type === "string" ? " (put it in quotes)" : "";
    return `expected ${expectation(schema)}${quote}, not ${tree.kind === "list" ? "a list" : "keys with values"}`;
  }
  if (tree.value === null) return `empty; give ${expectation(schema)}`;
  const typed = typeof tree.value === "string" ? `"${excerpt(tree.text)}"` : excerpt(tree.text);
  const near = bare(schema)._zod.def.type === "object" ? undefined : vocabularyOf(schema).nearest(tree.text);
  return near
    ? `${typed} is not known; did you mean ${near}?`
    : `expected ${expectation(schema)}, not ${typed}`;
}
