/** Opens a stored script.json. Every release reads what any earlier one wrote. */
import type * as z from "zod";
import { InputError } from "../../base/errors.js";
import { remembered, sum } from "../../base/lists.js";
import { decodeText, type ReadOptions, type Source } from "../../input/decode.js";
import { LIMITS } from "../../input/limits.js";
import { excerpt } from "../../input/spelling.js";
import { isRecord } from "../../input/tree.js";
import { refuseFaults } from "../../input/validate.js";
import { scriptSchema } from "./schema.js";
import { allNodes, allOps } from "./steps.js";
import { SCRIPT_VERSION, type Script } from "./types.js";

/** A program writes a script, so it may be far larger and deeper than a file that a person writes. */
export const SCRIPT_LIMITS = {
  fileBytes: 64 * 2 ** 20,
  nesting: 200,
  procedures: 500,
  cards: 50_000_000,
} as const;

/** Reads the text or bytes of a script.json, or throws an InputError that holds every fault in it. */
export function parseScript(source: string | Uint8Array, options: ReadOptions = {}): Script {
  const { file } = options;
  const refuse = (messages: readonly string[]): void =>
    refuseFaults(messages.map((message) => ({ file, message })));
  const value = jsonOf(source, options);
  refuse(headingFaults(value));
  const { error } = scriptSchema.safeParse(value);
  refuse((error?.issues ?? []).flatMap(explain));
  refuse(sizeFaults(value as Script));
  refuse([...unknownNames(value as Script), ...circularCalls(value as Script)]);
  // The value as it was read, since the order of its keys is the order of cards and places in print.
  return value as Script;
}

function jsonOf(source: Source, options: ReadOptions): unknown {
  const { file } = options;
  if (source.length > SCRIPT_LIMITS.fileBytes) {
    const message = `larger than the limit of ${SCRIPT_LIMITS.fileBytes / 2 ** 20} MB for a script`;
    throw new InputError([{ file, message }]);
  }
  const text =
    typeof source === "string"
      ? source.replace(/^\uFEFF/, "")
      : source.length > LIMITS.fileBytes
        ? new TextDecoder().decode(source)
        : decodeText(source, options);
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = `this is not valid JSON (${excerpt((error as Error).message)}); build the kit again`;
    throw new InputError([{ file, message }]);
  }
}

/** Faults that one message explains better than the schema's many. */
function headingFaults(value: unknown): string[] {
  if (!isRecord(value) || value.format !== "nightdeck-script") {
    return ['this is not a script, as it lacks "format": "nightdeck-script"; give the script.json of a kit'];
  }
  if (typeof value.version === "number" && value.version > SCRIPT_VERSION) {
    return [
      `version: this script is version ${value.version}, and this Nightdeck reads up to version ${SCRIPT_VERSION}; update Nightdeck`,
    ];
  }
  let level: unknown[] = [value];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > SCRIPT_LIMITS.nesting)
      return [`nested deeper than the limit of ${SCRIPT_LIMITS.nesting} levels`];
    level = level.flatMap((part) => (typeof part === "object" && part !== null ? Object.values(part) : []));
  }
  return [];
}

/** Of a union, it explains the option that fits furthest. */
function explain(issue: z.core.$ZodIssue): string[] {
  const options = issue.code === "invalid_union" ? issue.errors : [];
  const meant = options.find((issues) => issues.every(({ path }) => path.length > 0));
  if (meant) return meant.flatMap((inner) => explain({ ...inner, path: [...issue.path, ...inner.path] }));
  const where = issue.path.map((part) =>
    typeof part === "number" ? `[${part}]` : `.${excerpt(String(part))}`,
  );
  const what =
    issue.code === "unrecognized_keys"
      ? `"${issue.keys.map(excerpt).join('", "')}" is not known here`
      : options.length > 0
        ? "this is none of the forms that may stand here"
        : issue.message.replace(/^Invalid \w+: /, "").replace(/.*received undefined$/, "missing");
  return [`${where.join("").slice(1) || "script"}: ${what}`];
}

/** A pile states how many times it repeats, so a small file can stand for any number of cards. */
function sizeFaults({ bundles, procedures }: Script): string[] {
  const piles = bundles.flatMap((bundle) => bundle.piles);
  const sizes = {
    procedures: Object.keys(procedures).length,
    cards: sum(piles.map(({ cards, times = 1 }) => cards.length * times)),
  };
  return (["procedures", "cards"] as const)
    .filter((what) => sizes[what] > SCRIPT_LIMITS[what])
    .map((what) => `more ${what} than the limit of ${SCRIPT_LIMITS[what]} for a script`);
}

function unknownNames(script: Script): string[] {
  const nodes = Object.values(script.procedures).flatMap(({ body }) => allNodes(body));
  const ops = allOps(nodes.flatMap((node) => ("ops" in node ? node.ops : [])));
  const piles = script.bundles.flatMap((bundle) => bundle.piles);
  const used = {
    cards: piles.flatMap((pile) => pile.cards),
    areas: piles.map((pile) => pile.area),
    procedures: [
      ...script.flow.first,
      ...script.flow.repeat,
      ...nodes.flatMap((node) => (node.node === "call" ? [node.procedure] : [])),
    ],
  };
  const visit = (part: unknown): void => {
    if (typeof part !== "object" || part === null) return;
    if ("area" in part) used.areas.push(part.area as string);
    if ("among" in part) used.cards.push(...(part.among as string[]));
    Object.values(part).forEach(visit);
  };
  ops.forEach(visit);
  return (["cards", "areas", "procedures"] as const).flatMap((list) =>
    [...new Set(used[list])]
      .filter((name) => !Object.hasOwn(script[list], name))
      .map((name) => `${list}: "${excerpt(name)}" is used but not defined`),
  );
}

function circularCalls({ procedures }: Script): string[] {
  const calls = new Map<string, Set<string>>();
  const callees = (name: string): Set<string> =>
    remembered(calls, name, () => {
      const nodes = allNodes(procedures[name]?.body ?? []);
      return new Set(nodes.flatMap((node) => (node.node === "call" ? [node.procedure] : [])));
    });
  return Object.keys(procedures).flatMap((name) => {
    const reached = new Set(callees(name));
    for (const callee of reached) for (const next of callees(callee)) reached.add(next);
    return reached.has(name) ? [`procedures: "${excerpt(name)}" calls itself`] : [];
  });
}
