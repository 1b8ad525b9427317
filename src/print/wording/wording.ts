import Handlebars from "handlebars";
import { type Language, WRITING } from "../../base/languages.js";
import { remembered } from "../../base/lists.js";
import { capital } from "../../base/text.js";
import { faceLabel } from "../../cards/script/faces.js";
import type { Say, SayArg, Script } from "../../cards/script/types.js";
import { grammarHelpers } from "./grammar.js";
import { formatList, type ListKind } from "./intl.js";
import { dropEmptyLines, markOptionalLines, oneLine, unwrapped } from "./spacing.js";

/** Handlebars source by key. */
export type Templates = ReadonlyMap<string, string>;

/** A template file holds many templates, each under a line `{{! key }}`. */
export function splitTemplates(files: Iterable<string>): Templates {
  const templates = new Map<string, string>();
  for (const file of files) {
    const [, ...parts] = file.replaceAll("\r\n", "\n").split(/^\{\{! ([\w.-]+) \}\}$/m);
    for (let i = 0; i < parts.length; i += 2) {
      const key = parts[i] as string;
      if (templates.has(key)) throw new Error(`two templates are called ${key}`);
      templates.set(key, (parts[i + 1] as string).trim());
    }
  }
  return templates;
}

const LANGUAGE_KEY = "grammar.language";

/** A language's own templates, and the English ones for the keys that it leaves out. */
export const translated = (english: Templates, language: Language, own: Templates): Templates =>
  new Map([...english, ...own, [LANGUAGE_KEY, language]]);

/** The translations of what the presets have as typed text, such as their titles. */
export function presetTextsOf(templates: Templates): Map<string, string> {
  const lines = (templates.get("presets.texts") ?? "").replace(/\{\{!--.*?--\}\}/gs, "").split("\n");
  const rows = lines.map((line) => line.split("|").map((cell) => cell.trim()));
  return new Map(rows.flatMap(([english, own]) => (english && own ? [[english, own]] : [])));
}

/**
 * Turns a script's `Say`s into text. A blank line parts paragraphs, a line that starts with "- " is a
 * list item, and `**` marks bold. People's own text goes through `literal`, so that it is never markup.
 */
export interface Wording {
  language: Language;
  text(words: SayArg): string;
  has(key: string): boolean;
  /** The names of those that a template may call, besides Handlebars' own. */
  helpers: string[];
  /** Joins texts that are worded already. */
  list(items: readonly string[], kind?: ListKind): string;
  /** Sets worded sentences one after another. */
  sentences(items: readonly string[]): string;
}

/** Stands in for an asterisk that someone typed, until `plainText` or a printer restores it. */
export const TYPED_ASTERISK = "\uE000";

export const literal = (text: string): string => oneLine(text.replaceAll("*", TYPED_ASTERISK));

/** Drops the markup from worded text. */
export const plainText = (text: string): string => text.replaceAll("**", "").replaceAll(TYPED_ASTERISK, "*");

/** What is printed is not HTML. */
const OPTIONS = { noEscape: true };

/** A template of text and these alone is filled in without Handlebars, which is slow to start on each. */
const SLOT = /\{\{(\w+)\}\}/g;
const hasLogic = (source: string): boolean => source.replace(SLOT, "").includes("{{");

type Values = Record<string, unknown>;

/** The first word in a pair of braces or brackets, if more follows. */
const CALLED = /(?<=[{(#~]\s*)\w+(?=\s)/g;

const compiled = new Map<string, Handlebars.TemplateDelegate>();
const precompiled = new Map<string, string>();

/** Each template's source with its compiled code, which the build stores since compiling is slow. */
export function precompile(templates: Templates): [source: string, code: string][] {
  const sources = [...new Set(templates.values())].filter(hasLogic);
  return sources.map((source) => [source, String(Handlebars.precompile(markOptionalLines(source), OPTIONS))]);
}

/** A template that has been edited since is not found by its source, and is compiled as usual. */
export function usePrecompiled(stored: Iterable<[string, string]>): void {
  for (const [source, code] of stored) precompiled.set(source, code);
}

function compile(source: string): Handlebars.TemplateDelegate {
  const code = precompiled.get(source);
  return code
    ? Handlebars.template(new Function(`return ${code}`)())
    : Handlebars.compile(markOptionalLines(source), OPTIONS);
}

/** `standIn` is given each text that someone typed, and returns what is to stand for it. */
export function createWording(
  templates: Templates,
  script?: Pick<Script, "areas" | "cards">,
  standIn = (typed: string): string => typed,
): Wording {
  const language = (templates.get(LANGUAGE_KEY) ?? "en") as Language;
  const list: Wording["list"] = (items, kind = "and") => formatList(language, items, kind);
  const sentences: Wording["sentences"] = (items) =>
    items.filter(Boolean).join(WRITING[language].cjk ? "" : " ");
  const presetTexts = presetTextsOf(templates);
  const helpers: Helpers = yieldingToSlots({
    area: (name: string) => text({ area: name }),
    card: (name: string) => text({ card: name }),
    face: (name: string) => faceLabel(found(script?.cards[name], `card ${name}`).face),
    hasCard: (name: string) => script?.cards[name] !== undefined,
    say: (key: string, options: Handlebars.HelperOptions) => render(key, options.hash),
    eq: (a: unknown, b: unknown) => a === b,
    positive: (value: number) => value > 0,
    sentences,
    capital,
    ...grammarHelpers(language, templates.get("grammar.nouns") ?? "", render),
  });

  const said = new WeakMap<Say, string>();
  const renderers = new Map<string, (values: object) => string>();

  function rendererOf(key: string): (values: object) => string {
    const source = found(templates.get(key), `template ${key}`);
    if (!source.includes("{{")) {
      const fixed = unwrapped(source, language);
      return () => fixed;
    }
    if (!hasLogic(source)) {
      const filled = (values: Values): string =>
        source.replace(SLOT, (_, name) => String(values[name] ?? ""));
      return (values) => unwrapped(filled(values as Values), language);
    }
    const template = remembered(compiled, source, () => compile(source));
    // At each call, Handlebars wraps every helper that it is given.
    const called = (source.match(CALLED) ?? []).filter((name) => Object.hasOwn(helpers, name));
    const options = { helpers: Object.fromEntries(called.map((name) => [name, helpers[name] as Helper])) };
    return (values) => unwrapped(dropEmptyLines(template(values, options)), language);
  }

  function render(key: string, values: object): string {
    return remembered(renderers, key, () => rendererOf(key))(values);
  }

  function value(arg: SayArg): unknown {
    if (Array.isArray(arg)) return arg.map(value);
    return typeof arg === "object" || typeof arg === "string" ? text(arg) : arg;
  }

  function text(words: SayArg): string {
    if (typeof words !== "object") return literal(standIn(presetTexts.get(String(words)) ?? String(words)));
    if (Array.isArray(words)) return list(words.map(text));
    if ("area" in words) return text(found(script?.areas[words.area], `area ${words.area}`).name);
    if ("card" in words) return text(found(script?.cards[words.card], `card ${words.card}`).name);
    const worded = said.get(words) ?? render(words.key, valuesOf(words));
    said.set(words, worded);
    return worded;
  }

  const valuesOf = (words: Say): object =>
    Object.fromEntries(Object.entries(words.args ?? {}).map(([name, arg]) => [name, value(arg)]));

  return { language, text, has: (key) => templates.has(key), helpers: Object.keys(helpers), list, sentences };
}

function found<T>(thing: T | undefined, what: string): T {
  if (thing === undefined) throw new Error(`there is no ${what}`);
  return thing;
}

type Helper = Handlebars.HelperDelegate;
type Helpers = Record<string, Helper>;

/** Handlebars takes a bare `{{to}}` for the helper of that name. No helper does without arguments, so it is the slot. */
function yieldingToSlots(helpers: Helpers): Helpers {
  const yielding = (name: string, helper: Helper) =>
    function (this: Record<string, unknown>, ...args: Parameters<Helper>): unknown {
      return args.length > 1 ? helper(...args) : this[name];
    };
  return Object.fromEntries(Object.entries(helpers).map(([name, helper]) => [name, yielding(name, helper)]));
}

/** Why a game was stopped. An older script has the English words themselves in place of a key. */
export const foulWords = (wording: Wording, rule: string): SayArg =>
  wording.has(`foul.${rule}`) ? { key: `foul.${rule}` } : rule;
