import * as z from "zod";
import { type Aliases, listed, type Vocabulary, vocabulary } from "./spelling.js";

export type Schema = z.core.$ZodType;

/** What a reader should know about the keys of an object or the values of an enum. */
export const spellings = z.registry<{
  noun: string;
  aliases?: Aliases;
  /** Whether a word that is near may be suggested for what was typed. */
  isSlipFor?(typed: string, word: string): boolean;
  /** The fault of a key that is not known, given the list of those that are. */
  unknown?(typed: string, choices: string): string;
  /** The fault of a key that is given under two of its names, if there is more to say than that. */
  repeated?(word: string): string | undefined;
  /** Shown when something else stands in the object's place. */
  example?: string;
  /** A key with nothing after it could mean either yes or no here, so it is a fault. */
  needsValues?: boolean;
}>();

/** A schema's own definition, under any optional, default or transform. */
export function bare(schema: Schema): z.core.$ZodTypes {
  const typed = schema as z.core.$ZodTypes;
  const { def } = typed._zod;
  if ("innerType" in def) return bare(def.innerType);
  if (def.type === "pipe") return bare(def.in);
  return def.type === "lazy" ? bare(def.getter()) : typed;
}

/** An object's keys, or the words that an enum or literal allows. */
export function wordsOf(schema: Schema): string[] {
  const { def } = bare(schema)._zod;
  if (def.type === "object") return Object.keys(def.shape);
  const values = def.type === "enum" ? Object.values(def.entries) : def.type === "literal" ? def.values : [];
  return values.filter((value) => typeof value === "string");
}

const vocabularies = new WeakMap<Schema, Vocabulary<string>>();

export function vocabularyOf(schema: Schema): Vocabulary<string> {
  const known = vocabularies.get(schema) ?? newVocabulary(schema);
  vocabularies.set(schema, known);
  return known;
}

function newVocabulary(schema: Schema): Vocabulary<string> {
  const { aliases, isSlipFor = () => true } = spellings.get(bare(schema)) ?? {};
  const { find, nearest } = vocabulary(wordsOf(schema), aliases);
  return {
    find,
    nearest(typed) {
      const word = nearest(typed);
      return word !== undefined && isSlipFor(typed, word) ? word : undefined;
    },
  };
}

/** What the schema takes, in words. */
export function expectation(schema: Schema): string {
  const inner = bare(schema);
  const { def } = inner._zod;
  switch (def.type) {
    case "number": {
      const { minValue, maxValue, isInt } = inner as unknown as z.ZodNumber;
      const [low, high] = [minValue, maxValue].map((end) =>
        Math.abs(end ?? Infinity) < 2 ** 31 ? end : null,
      );
      const range =
        low === null
          ? high === null
            ? ""
            : ` up to ${high}`
          : ` from ${low}${high === null ? "" : ` to ${high}`}`;
      return `${isInt ? "a whole number" : "a number"}${range}`;
    }
    case "boolean":
      return "true or false";
    case "string":
      return "text";
    case "enum":
      return listed(Object.values(def.entries), "or");
    case "literal":
      return listed(def.values, "or");
    case "array":
    case "tuple":
      return "a list";
    case "union":
      return [...new Set(def.options.map(expectation))].join(", or ");
    default: {
      const example = spellings.get(inner)?.example;
      return example ? `keys with values, such as ${example}` : "keys with values";
    }
  }
}
