import { Composer, type Document, isAlias, isMap, isNode, isScalar, isSeq, Lexer, Parser } from "yaml";
import { InputError } from "../base/errors.js";
import type { ReadOptions } from "./decode.js";
import { WIDE_COMMA } from "./scalars.js";
import { excerpt } from "./spelling.js";
import { lineFinder, sizeGuard, type Tree, textGuard } from "./tree.js";

const QUOTE_IT = "if this is text with a colon or brackets in it, put it in quotes";
const EXPLANATIONS: Readonly<Record<string, string>> = {
  TAB_AS_INDENT: "YAML is indented with spaces, not tabs",
  BLOCK_AS_IMPLICIT_KEY: `check the indentation here; ${QUOTE_IT}`,
  MULTILINE_IMPLICIT_KEY:
    'a line here is not of the form "key: value"; is a colon or the space after it missing?',
  BAD_SCALAR_START: "text that starts with this character must be in quotes",
};

export function readYaml(text: string, { file, warn }: ReadOptions): Tree | undefined {
  const lineAt = lineFinder(text);
  const refuse = (offset: number, message: string): never => {
    throw new InputError([{ file, line: lineAt(offset), message }]);
  };
  const documents = compose(text, file, lineAt);
  for (const { errors, warnings } of documents) {
    const first = errors[0] ?? warnings.find(({ code }) => code === "TAG_RESOLVE_FAILED");
    if (first?.code === "TAG_RESOLVE_FAILED")
      refuse(first.pos[0], "text that starts with ! must be in quotes");
    if (!first) continue;
    const wide = /[，：【】｛｝]/.exec(text.split("\n")[lineAt(first.pos[0]) - 1] ?? "")?.[0];
    const message = EXPLANATIONS[first.code] ?? `not valid YAML: ${first.message}`;
    refuse(first.pos[0], wide ? `${message} (YAML takes "${wide}" for text, not for punctuation)` : message);
  }
  const [document, second] = documents.filter(
    ({ contents }) => !isScalar(contents) || contents.value !== null,
  );
  if (second) refuse(second.range[0], "a second YAML document starts here; keep one to a file");

  const [guard, counted] = [sizeGuard(file), textGuard(file)];
  const anchors = new Map<string, unknown>();
  // Aliases lead to a node again and again, and what it is warned of is said once.
  const seen = new Set<unknown>();
  const isNew = (node: unknown): boolean => !seen.has(node) && Boolean(seen.add(node));
  function grow(node: unknown, depth: number, near: number): Tree {
    const offset = (isNode(node) ? node.range?.[0] : undefined) ?? near;
    const line = lineAt(offset);
    guard(depth, line);
    if (isAlias(node)) {
      const target = anchors.get(node.source) ?? refuse(offset, "text that starts with * must be in quotes");
      return grow(target, depth + 1, offset);
    }
    if (isNode(node) && node.anchor) anchors.set(node.anchor, node);
    if (isSeq(node)) {
      const items = node.items.flatMap((item) => {
        const tree = grow(item, depth + 1, offset);
        return node.flow && isScalar(item) && item.type === "PLAIN" ? parted(tree, item.range) : [tree];
      });
      return { kind: "list", line, items };
    }
    if (
      isScalar(node) &&
      node.type === "PLAIN" &&
      typeof node.value === "string" &&
      /^\d/.test(node.comment ?? "") &&
      isNew(node)
    ) {
      warn?.({
        file,
        line,
        message: `# starts a comment, so this is read as "${excerpt(node.value)}"; quotes keep the rest`,
      });
    }
    if (isScalar(node))
      return { kind: "scalar", line, value: node.value, text: counted(node.source ?? "", line) };
    if (!isMap(node)) return { kind: "scalar", line, value: null, text: "" };
    const entries = node.items.map((pair) => {
      const key = grow(pair.key, depth + 1, offset);
      if (key.kind !== "scalar") return refuse(offset, "text that starts with { or [ must be in quotes");
      if (pair.value === null && /^\w+:\S/.test(key.text)) {
        refuse(offset, `${excerpt(key.text)}: put a space after the colon`);
      }
      if (pair.value === null && key.text.includes("：")) {
        refuse(offset, `${excerpt(key.text)}: write a plain colon and a space for "："`);
      }
      return { key: key.text, line: key.line, value: grow(pair.value, depth + 1, offset) };
    });
    return { kind: "map", line, entries };
  }

  /** Between brackets and outside quotes, the comma of any script parts items. */
  function parted(tree: Tree, range: readonly number[] | null | undefined): Tree[] {
    if (tree.kind !== "scalar") return [tree];
    const { line } = tree;
    const parts = tree.text.split(WIDE_COMMA).map((part) => part.trim().replace(/^["'“](.*)["'”]$/, "$1"));
    if (parts.length === 1) {
      const message = `"${excerpt(tree.text)}" runs over a line end and is read as one item; is a comma missing?`;
      if (isNew(range) && text.slice(range?.[0], range?.[1]).includes("\n")) warn?.({ file, line, message });
      return [tree];
    }
    return parts.filter(Boolean).map((part) => {
      guard(0, line);
      return { kind: "scalar", line, value: part, text: part };
    });
  }
  return document?.contents ? grow(document.contents, 0, 0) : undefined;
}

/** The composer recurses, so depth is watched while the parser is fed. */
function compose(
  text: string,
  file: string | undefined,
  lineAt: (offset: number) => number,
): Document.Parsed[] {
  const guard = sizeGuard(file);
  const parser = new Parser();
  function* tokens(): ReturnType<Parser["parse"]> {
    for (const lexeme of new Lexer().lex(text)) {
      yield* parser.next(lexeme);
      if (/^[-[{:?,]$/.test(lexeme)) guard(parser.stack.length - 2, lineAt(parser.offset));
    }
    yield* parser.end();
  }
  return [...new Composer({ uniqueKeys: false }).compose(tokens())];
}
