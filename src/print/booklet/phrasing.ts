import { allNodes, stepNumbers } from "../../cards/script/steps.js";
import type { Node, Procedure, Say, SayArg, Script } from "../../cards/script/types.js";
import { parseRich, type Rich, type Span } from "../rich.js";
import { oneLine } from "../wording/spacing.js";
import { plainText, type Wording } from "../wording/wording.js";
import { chapterId } from "./outline.js";

type Args = Record<string, SayArg>;

/** Words the booklet of one script, and knows how its steps and parts are numbered. */
export interface Phrasing {
  script: Script;
  plain(words: SayArg): string;
  rich(words: SayArg): Rich;
  /** The template with a suffix such as ".why", if there is one. */
  variant(words: Say, suffix: string): Say | undefined;
  /** A sentence of the booklet's own. The step numbers and parts in it become links. */
  frame(key: string, args?: Args): Rich;
  number(node: Node): string | undefined;
  /** The numbers of the steps under these nodes. */
  numbers(nodes: readonly Node[]): string[];
  procedure(name: string): Procedure;
  /** The part that holds a procedure, as words for `frame`; undefined if it is not printed. */
  part(procedure: string): Say | undefined;
}

export const own = (key: string, args?: Args): Say => ({ key: `booklet.${key}`, args });

const escaped = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");

export function createPhrasing(script: Script, wording: Wording): Phrasing {
  const numbers = stepNumbers(script);
  const plain = (words: SayArg): string => oneLine(plainText(wording.text(words)));
  const parts = new Map(
    script.chapters.flatMap((chapter, at) =>
      chapter.chapter === "procedure" ? [[chapter.procedure, at + 1]] : [],
    ),
  );
  const printed = [...parts.keys()].flatMap((name) => allNodes(script.procedures[name]?.body ?? []));
  const targets = new Map([
    ...printed.flatMap((node) => numbers.get(node) ?? []).map((number) => [number, number] as const),
    ...[...parts.values()].map((number) => [plain(own("part", { number })), chapterId(number)] as const),
  ]);
  // `\b` would find no edge beside Chinese or Japanese characters.
  const longestFirst = [...targets.keys()].sort((a, b) => b.length - a.length).map(escaped);
  const reference = new RegExp(`(?<![A-Za-z0-9])(${longestFirst.join("|") || "(?!)"})(?![A-Za-z0-9])`);
  const linked = (span: Span): Span[] =>
    span.text
      .split(reference)
      .map((text, at) => (at % 2 ? { text, bold: true, link: targets.get(text) } : { ...span, text }))
      .filter(({ text }) => text);

  return {
    script,
    plain,
    rich: (words) => parseRich(wording.text(words)),
    variant: (words, suffix) =>
      wording.has(words.key + suffix) ? { ...words, key: words.key + suffix } : undefined,
    frame: (key, args) =>
      parseRich(wording.text(own(key, args))).map((paragraph) => ({
        ...paragraph,
        spans: paragraph.spans.flatMap(linked),
      })),
    number: (node) => numbers.get(node),
    numbers: (nodes) => allNodes(nodes).flatMap((node) => numbers.get(node) ?? []),
    procedure(name) {
      const procedure = script.procedures[name];
      if (!procedure) throw new Error(`there is no procedure ${name}`);
      return procedure;
    },
    part(procedure) {
      const number = parts.get(procedure);
      return number ? own("part", { number }) : undefined;
    },
  };
}
