/** The helpers by which a template makes its sentence agree with its slots. docs/reference/languages.md lists them. */
import type { HelperDelegate, HelperOptions } from "handlebars";
import type { Language } from "../../base/languages.js";
import {
  formatDuration,
  formatList,
  formatNumber,
  isListKind,
  isSingular,
  joinedWith,
  ordinalForm,
} from "./intl.js";
import { nounOf } from "./nouns.js";

type Names = string | string[];

/** Handlebars passes its options after the arguments that the template gave. */
const given = (args: unknown[]): string[] => args.slice(0, -1).map(String);

/** `nouns` is the language's list of them, and `render` words one of its templates. */
export function grammarHelpers(
  language: Language,
  nouns: string,
  render: (key: string, values: object) => string,
): Record<string, HelperDelegate> {
  function join(items: readonly unknown[], word = "and"): string {
    return isListKind(word) ? formatList(language, items, word) : joinedWith(items, word);
  }

  const many = (name: string): string =>
    nounOf(nouns, name).plural ?? render("grammar.plural", { name, sibilant: /[sxz]$/.test(name) });

  /** In a list, each name gets an article of its own. */
  const article =
    (key: string): HelperDelegate =>
    (names: Names, ...rest: unknown[]) => {
      const { bold } = (rest.at(-1) as HelperOptions).hash;
      const phrases = [names ?? []]
        .flat()
        .map(String)
        .map((name) => render(key, { ...nounOf(nouns, name), name: bold ? `**${name}**` : name }));
      return join(phrases, given(rest)[0]);
    };

  /** The forms are masculine, feminine, and then their plurals, which by default add an s. */
  function agree(names: Names, ...rest: unknown[]): string {
    const [masculine = "", feminine = masculine, ...plurals] = given(rest);
    const subjects = [names ?? []].flat().map((name) => nounOf(nouns, String(name)));
    const allFeminine = subjects.length > 0 && subjects.every((noun) => noun.feminine);
    const form = allFeminine ? feminine : masculine;
    if (subjects.length < 2 && !subjects[0]?.several) return form;
    return plurals[Number(allFeminine)] ?? plurals[0] ?? many(form);
  }

  return {
    join: (items: unknown[], ...rest: unknown[]) => join(items, given(rest)[0]),
    plural: (count: number, one: string, ...rest: unknown[]) =>
      isSingular(language, count) ? one : (given(rest)[0] ?? many(one)),
    many: (names: Names) => (Array.isArray(names) ? names.map(many) : many(names)),
    the: article("grammar.the"),
    a: article("grammar.a"),
    of: article("grammar.of"),
    to: article("grammar.to"),
    de: article("grammar.de"),
    agree,
    ordinal: (number: number) => render("grammar.ordinal", { number, form: ordinalForm(language, number) }),
    figure: (value: number) => formatNumber(language, value),
    duration: (seconds: number) => formatDuration(language, seconds),
  };
}
