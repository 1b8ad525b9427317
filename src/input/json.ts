import { createScanner, type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { type Fault, InputError } from "../base/errors.js";
import { excerpt } from "./spelling.js";
import { lineFinder, sizeGuard, type Tree } from "./tree.js";

const EXPLANATIONS: Readonly<Record<string, string>> = {
  PropertyNameExpected: "a key in double quotes should come here",
  ValueExpected: "a value is missing here",
  ColonExpected: "a colon is missing after the key",
  CommaExpected: "a comma is missing after this value",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  EndOfFileExpected: "there is more text after the last closing bracket; is one bracket too many?",
  UnexpectedEndOfComment: "a /* comment is never closed with */",
  UnexpectedEndOfString: "a closing double quote is missing",
  InvalidEscapeCharacter: "a backslash in quotes must be written twice, as \\\\",
  InvalidUnicode: "\\u must be followed by four hexadecimal digits",
  InvalidCharacter: "a tab or other control character stands inside the quotes",
};

/** JSON with comments and trailing commas. Missing commas leave a usable tree, so they are only listed. */
export function readJson(
  text: string,
  file: string | undefined,
): { tree: Tree | undefined; faults: Fault[] } {
  const lineAt = lineFinder(text);
  refuseDeepNesting(text, file, lineAt);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });

  const faults: Fault[] = [];
  for (const { error, offset, length } of errors) {
    const code = printParseErrorCode(error);
    const token = text.slice(offset, offset + length);
    const follows = code === "CommaExpected" || offset >= text.length;
    const line = lineAt(follows ? endOfTokenBefore(text, offset) : offset);
    if (code !== "CommaExpected" || faults.at(-1)?.line !== line) {
      faults.push({ file, line, message: EXPLANATIONS[code] ?? explainSymbol(token) });
    }
    // Whatever the parser says after any other slip is mostly an echo of it.
    if (code !== "CommaExpected" || errors.length > 50) throw new InputError(faults);
  }

  const guard = sizeGuard(file);
  function grow(node: Node, depth: number): Tree {
    const line = lineAt(node.offset);
    const children = node.children ?? [];
    guard(depth, line);
    if (node.type === "array")
      return { kind: "list", line, items: children.map((item) => grow(item, depth + 1)) };
    if (node.type !== "object") {
      const typed = node.type === "string" ? node.value : text.slice(node.offset, node.offset + node.length);
      return { kind: "scalar", line, value: node.value, text: typed };
    }
    const entries = children.map((property) => {
      const [key, value] = property.children as [Node, Node];
      return { key: key.value as string, line: lineAt(key.offset), value: grow(value, depth + 1) };
    });
    return { kind: "map", line, entries };
  }
  return { tree: root && grow(root, 0), faults };
}

/** The parser recurses, so depth is measured before it runs. */
function refuseDeepNesting(text: string, file: string | undefined, lineAt: (offset: number) => number): void {
  const guard = sizeGuard(file);
  const open: string[] = [];
  for (const offset of tokenStarts(text)) {
    const token = text.charAt(offset);
    if (token === "{" || token === "[") guard(open.push(token === "{" ? "}" : "]"), lineAt(offset));
    else if (token === open.at(-1)) open.pop();
  }
}

function* tokenStarts(text: string): Generator<number> {
  const scanner = createScanner(text, true);
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) yield scanner.getTokenOffset();
}

function endOfTokenBefore(text: string, offset: number): number {
  let last = 0;
  for (const start of tokenStarts(text.slice(0, offset))) last = start;
  return last;
}

function explainSymbol(token: string): string {
  const shown = excerpt(token);
  if (/^[“”„‘’'«]/.test(token)) return `${shown}: use straight double quotes (")`;
  if (token.startsWith("#")) return "a comment in JSON starts with //, not #";
  if (/^(true|false|null)$/i.test(token))
    return `${shown}: write it in lower case, as ${token.toLowerCase()}`;
  if (/^[\p{L}$]/u.test(token)) return `${shown}: put text in double quotes, as "${shown}"`;
  if (/^[\d+.-]/.test(token)) return `${shown} is not a number; write plain digits`;
  const code = (token.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  return `the character "${excerpt([...token][0] ?? "")}" (U+${code}) does not belong here; delete or retype it`;
}
