/** What a translation must have, and what one lacks. For the tests and the translator's scripts. */
import { readdirSync, readFileSync } from "node:fs";
import Handlebars from "handlebars";
import type { Language } from "../../base/languages.js";
import { shipped } from "../../input/shipped.js";
import { ownTemplates, templateFiles } from "./files.js";
import { formatDuration, formatList } from "./intl.js";
import { createWording, presetTextsOf, splitTemplates } from "./wording.js";

/**
 * Files that stay English: the protocols and games that have no other language, what only older scripts say,
 * and the page's form.
 */
export const ENGLISH_FILES = /^(table|original|auction|generals|retired)\/|^web\/(make|page|faults)\.hbs$/;

const HELPERS = new Set(["if", "unless", "each", "with", "lookup", ...createWording(new Map()).helpers]);

/** Helpers whose quoted arguments are printed. */
const PRINTS_ARGUMENTS = new Set(["plural", "agree", "capital", "many", "the", "a", "of", "to", "de"]);

interface Contents {
  /** The values that it reads, and the templates, areas and cards that it names, as in `say "booklet.page"`. */
  slots: Set<string>;
  /** What it prints besides. */
  text: string;
}

/** A node of Handlebars' syntax tree, as far as it is read here. */
interface Node {
  type: string;
  value?: unknown;
  parts?: string[];
  data?: boolean;
  path?: Node;
  params?: Node[];
}

function contentsOf(source: string): Contents {
  const contents: Contents = { slots: new Set(), text: "" };
  const visit = (part: unknown): void => {
    if (typeof part !== "object" || part === null) return;
    const { type, value, parts, data, path, params = [] } = part as Node;
    if (type === "ContentStatement") contents.text += value;
    if (type === "PathExpression" && parts?.[0] && !data) contents.slots.add(parts[0]);
    const helper = params.length ? path?.parts?.[0] : undefined;
    const quoted = params.flatMap((param) => (param.type === "StringLiteral" ? [String(param.value)] : []));
    if (helper && !HELPERS.has(helper)) throw new Error(`there is no helper ${helper}`);
    if (helper && PRINTS_ARGUMENTS.has(helper)) contents.text += quoted.join("");
    if (helper && /^(say|area|card|face)$/.test(helper) && quoted[0])
      contents.slots.add(`${helper} "${quoted[0]}"`);
    for (const [field, inner] of Object.entries(part)) if (!(helper && field === "path")) visit(inner);
  };
  visit(Handlebars.parse(source));
  return contents;
}

/** A template of nothing but slots, signs and brackets serves every language as it is. */
const hasWording = (source: string): boolean => /[\p{L}.,:;?!’]/u.test(contentsOf(source).text);

/** The keys that every language must have, by their English file. */
export function keysToTranslate(): Map<string, string[]> {
  const files = [...templateFiles("en")].filter(([file]) => !ENGLISH_FILES.test(file));
  return new Map(
    files.map(([file, text]) => [
      file,
      [...splitTemplates([text])].flatMap(([key, source]) => (hasWording(source) ? [key] : [])),
    ]),
  );
}

/** What the presets have as typed text: their titles, and the names, plurals and texts of their own roles. */
export function textsInPresets(): string[] {
  const texts = readdirSync(shipped("rulesets")).flatMap((file) => {
    const { title, customRoles = {} } = JSON.parse(readFileSync(shipped(`rulesets/${file}`), "utf8"));
    const roles: Record<string, string>[] = Object.values(customRoles);
    return [title, ...roles.flatMap(({ name, plural, text }) => [name, plural, text])];
  });
  return [...new Set<string>(texts.filter(Boolean))];
}

const isValue = (slot: string): boolean => !slot.includes('"');

/** A translation reads the same values as the English. It may spell out what the English takes from another template. */
function slotFaults(english: string, own: string): string[] {
  const [wanted, used] = [contentsOf(english).slots, contentsOf(own).slots];
  const unknownTemplate = (slot: string): boolean =>
    slot.startsWith("say ") && !ownTemplates("en").has(slot.slice('say "'.length, -1));
  return [
    ...[...wanted].filter((slot) => isValue(slot) && !used.has(slot)).map((slot) => `lacks the slot ${slot}`),
    ...[...used]
      .filter((slot) => (slot.startsWith("say ") ? unknownTemplate(slot) : !wanted.has(slot)))
      .map((slot) => `has ${isValue(slot) ? "the slot " : ""}${slot}, which the English has not`),
  ];
}

/** The note by which a template says that it has no use for some slots, as for a count that only picks a plural. */
const UNUSED = /\{\{!-- unused: (.*?) --\}\}/g;

const withUnusedSlots = (source: string): string =>
  source.replace(UNUSED, (_, slots: string) => slots.replace(/\w+/g, "{{$&}}"));

/** One line for each key or slot that these templates lack, or have and should not. */
export function translationFaults(own: ReadonlyMap<string, string>): string[] {
  const english = ownTemplates("en");
  const missing = [...keysToTranslate()].flatMap(([file, keys]) =>
    keys.filter((key) => !own.has(key)).map((key) => `${key}: missing (see ${file})`),
  );
  const wrong = [...own].flatMap(([key, source]) => {
    const original = english.get(key);
    if (original === undefined) return [`${key}: the English has no such key`];
    try {
      const faults = slotFaults(withUnusedSlots(original), withUnusedSlots(source));
      // Each language picks the facts about a noun that its grammar needs.
      return key.startsWith("grammar.") ? [] : faults.map((fault) => `${key}: ${fault}`);
    } catch (error) {
      return [`${key}: ${(error as Error).message}`];
    }
  });
  const [texts, listed] = [textsInPresets(), presetTextsOf(own)];
  return [
    ...missing,
    ...wrong,
    ...texts
      .filter((text) => !listed.has(text))
      .map((text) => `presets.texts: lacks the line "${text} | ..."`),
    ...[...listed.keys()]
      .filter((text) => !texts.includes(text))
      .map((text) => `presets.texts: no preset has "${text}"`),
  ];
}

/** Every character that a language's wording can print, with those that `Intl` adds. */
export function charactersOf(language: Language): string[] {
  const lists = (["and", "or", "comma"] as const).flatMap((kind) => [
    formatList(language, [1, 2], kind),
    formatList(language, [1, 2, 3], kind),
  ]);
  const times = [5, 60, 7200].map((seconds) => formatDuration(language, seconds));
  const text = [...ownTemplates(language).values(), ...lists, ...times].join("");
  return [...new Set(text.replaceAll("\n", ""))].sort();
}
