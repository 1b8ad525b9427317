import { type Fault, InputError } from "../base/errors.js";
import { decodeText, type ReadOptions, type Source } from "./decode.js";
import { readJson } from "./json.js";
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
  return { file, tree, faults };
}

/** A plain value as a document; every fault in it is reported at the one place given. */
export function documentOf(value: unknown, place: Omit<Fault, "message"> = {}): Document {
  return { file: place.file, tree: treeOf(value, place.file, place.line), faults: [] };
}

function isJson(text: string, file = ""): boolean {
  if (/^\s*\/[/*]/.test(text) || /\.json[c5]?$/i.test(file)) return true;
  return !/\.ya?ml$/i.test(file) && /^\s*[{[]/.test(text);
}
