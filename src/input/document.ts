import { type Fault, InputError } from "../base/errors.js";
import { decodeText, type ReadOptions, type Source } from "./decode.js";
import { readJson } from "./json.js";
import { WIDE_COMMA } from "./scalars.js";
import { excerpt } from "./spelling.js";
import { type Tree, treeOf } from "./tree.js";
import { readYaml } from "./yaml.js";

/** A JSON or YAML file, read but not yet held against a schema. */
export interface Document {
  file?: string | undefined;
  tree: Tree;
  /** Slips of syntax that did not stop the reading. */
  faults: readonly Fault[];
}

export function readDocument(source: Source, options: ReadOptions = {}): Document {
  const { file } = options;
  const text = decodeText(source, options);
  const { tree, faults } = isJson(text, file)
    ? readJson(text, file)
    : { tree: readYaml(text, options), faults: [] };
  if (tree === undefined) throw new InputError([{ file, message: "the file is empty" }]);
  for (const { line, text } of joinedItems(tree).slice(0, 10)) {
    const message = `"${excerpt(text)}" is read as one item; if it is several, give each its own place in the list`;
    options.warn?.({ file, line, message });
  }
  return { file, tree, faults };
}

/** Items that look like lists themselves. Quotes, or a line to themselves, have made each of them one. */
function joinedItems(tree: Tree): (Tree & { kind: "scalar" })[] {
  if (tree.kind === "scalar") return [];
  if (tree.kind === "map") return tree.entries.flatMap(({ value }) => joinedItems(value));
  return tree.items.flatMap((item) =>
    item.kind === "scalar" && (WIDE_COMMA.test(item.text) || /;|,.*,/.test(item.text))
      ? [item]
      : joinedItems(item),
  );
}

/** A plain value as a document; every fault in it is reported at the one place given. */
export function documentOf(value: unknown, place: Omit<Fault, "message"> = {}): Document {
  return { file: place.file, tree: treeOf(value, place.file, place.line), faults: [] };
}

function isJson(text: string, file = ""): boolean {
  if (/^\s*\/[/*]/.test(text) || /\.json[c5]?$/i.test(file)) return true;
  return !/\.ya?ml$/i.test(file) && /^\s*[{[]/.test(text);
}
