import Handlebars from "handlebars";
import { capital } from "../../base/text.js";
import { faceLabel } from "../../cards/script/faces.js";
import type { Say, SayArg, Script } from "../../cards/script/types.js";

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

/**
 * Turns a script's `Say`s into text. A blank line parts paragraphs, a line that starts with "- " is a
 * list item, and `**` marks bold. People's own text goes through `literal`, so that it is never markup.
 */
export interface Wording {
  text(words: SayArg): string;
  has(key: string): boolean;
}

/** Stands in for an asterisk that someone typed, until `plainText` or a printer restores it. */
export const TYPED_ASTERISK = "\uE000";

export const literal = (text: string): string => text.replaceAll("*", TYPED_ASTERISK).replace(/\s+/g, " ");

/** Drops the markup from worded text. */
export const plainText = (text: string): string => text.replaceAll("**", "").replaceAll(TYPED_ASTERISK, "*");

/** What is printed is not HTML. */
const OPTIONS = { noEscape: true };

const compiled = new Map<string, Handlebars.TemplateDelegate>();
let precompiled: ReadonlyMap<string, string> = new Map();

/** Each template's source with its compiled code, which the build stores since compiling is slow. */
export function precompile(templates: Templates): [source: string, code: string][] {
  const sources = [...new Set(templates.values())].filter((source) => source.includes("{{"));
  return sources.map((source) => [source, String(Handlebars.precompile(source, OPTIONS))]);
}

/** A template that has been edited since is not found by its source, and is compiled as usual. */
export function usePrecompiled(stored: Iterable<[string, string]>): void {
  precompiled = new Map(stored);
}

function compile(source: string): Handlebars.TemplateDelegate {
  const code = precompiled.get(source);
  return code ? Handlebars.template(new Function(`return ${code}`)()) : Handlebars.compile(source, OPTIONS);
}

/** `standIn` is given each text that someone typed, and returns what is to stand for it. */
export function createWording(
  templates: Templates,
  script?: Pick<Script, "areas" | "cards">,
  standIn = (typed: string): string => typed,
): Wording {
  const helpers: Record<string, Handlebars.HelperDelegate> = {
    area: (name: string) => text({ area: name }),
    card: (name: string) => text({ card: name }),
    face: (name: string) => faceLabel(found(script?.cards[name], `card ${name}`).face),
    say: (key: string, options: Handlebars.HelperOptions) => render(key, options.hash),
    eq: (a: unknown, b: unknown) => a === b,
    positive: (value: number) => value > 0,
    plural: (count: number, one: string, many: unknown) =>
      count === 1 ? one : typeof many === "string" ? many : `${one}s`,
    join: (items: string[], word: unknown) => joined(items, typeof word === "string" ? word : "and"),
    capital,
  };

  function render(key: string, values: object): string {
    const source = found(templates.get(key), `template ${key}`);
    if (!source.includes("{{")) return unwrapped(source);
    const template = compiled.get(source) ?? compile(source);
    compiled.set(source, template);
    const hidden = Object.keys(values).find(
      (name) => Object.hasOwn(helpers, name) && source.includes(`{{${name}}}`),
    );
    if (hidden)
      throw new Error(`template ${key} cannot take a value called ${hidden}, which is a helper's name`);
    return unwrapped(template(values, { helpers }));
  }

  function value(arg: SayArg): unknown {
    if (Array.isArray(arg)) return arg.map(value);
    return typeof arg === "object" || typeof arg === "string" ? text(arg) : arg;
  }

  function text(words: SayArg): string {
    if (typeof words !== "object") return literal(standIn(String(words)));
    if (Array.isArray(words)) return joined(words.map(text), "and");
    if ("area" in words) return text(found(script?.areas[words.area], `area ${words.area}`).name);
    if ("card" in words) return text(found(script?.cards[words.card], `card ${words.card}`).name);
    return render(words.key, valuesOf(words));
  }

  const valuesOf = (words: Say): object =>
    Object.fromEntries(Object.entries(words.args ?? {}).map(([name, arg]) => [name, value(arg)]));

  return { text, has: (key) => templates.has(key) };
}

function found<T>(thing: T | undefined, what: string): T {
  if (thing === undefined) throw new Error(`there is no ${what}`);
  return thing;
}

function joined(items: readonly unknown[], word: string): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${word} ${items.at(-1)}`;
}

/** Templates are wrapped for reading; only blank lines and list items start a new line in print. */
function unwrapped(text: string): string {
  return text
    .trim()
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.replace(/\s*\n(?!- )\s*/g, " ").replace(/ {2,}/g, " "))
    .join("\n\n");
}
