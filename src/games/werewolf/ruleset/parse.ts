import { type Fault, InputError } from "../../../base/errors.js";
import type { ReadOptions, Source } from "../../../input/decode.js";
import { type Document, documentOf, readDocument } from "../../../input/document.js";
import { typedNumber } from "../../../input/scalars.js";
import { vocabularyOf } from "../../../input/shapes.js";
import { fold } from "../../../input/spelling.js";
import { refuseFaults, validate } from "../../../input/validate.js";
import { cast } from "./casting.js";
import { DEFAULT_RULES, DEFAULT_SETTINGS, SETTING_NAMES, type Settings } from "./catalogue.js";
import type { Complain } from "./custom-check.js";
import { RULESET_VERSION, type RulesetInput, rulesetSchemaFor } from "./schema.js";
import { ownKeys, withCountedRoles, withSettledNames } from "./typed-cast.js";
import type { Ruleset } from "./types.js";

/** Settings that win over the file's. Other keys are ignored, so a command's flags can be passed whole. */
export type Overrides = { [Key in keyof Settings]?: Settings[Key] | undefined };

export interface ParseOptions extends ReadOptions {
  overrides?: Overrides | undefined;
}

/** Reads a JSON or YAML ruleset, or throws an InputError that holds every fault in it. */
export function parseRuleset(source: Source, options: ParseOptions = {}): Ruleset {
  return rulesetOf(readDocument(source, options), options);
}

/** The same for a plain object shaped like a ruleset file. Faults are placed at `file` and `line`. */
export function resolveRuleset(input: unknown, options: Omit<Fault, "message"> & ParseOptions = {}): Ruleset {
  return rulesetOf(documentOf(input, options), options);
}

function rulesetOf(document: Document, { overrides, warn }: ParseOptions): Ruleset {
  const { ruleset, faults } = examineRuleset(withSettledNames(document, warn), overrides);
  refuseFaults(faults);
  return ruleset as Ruleset;
}

/** For a file that holds a ruleset among other things, and adds faults of its own. */
export function examineRuleset(
  document: Document,
  overrides: Overrides = {},
): { ruleset?: Ruleset; faults: Fault[]; own: string[] } {
  refuseOtherFormats(document);
  const own = ownKeys(document.tree);
  const schema = rulesetSchemaFor(own);
  const counted = withCountedRoles(document, vocabularyOf(schema.shape.roles));
  const { value, draft, faults, faultAt } = validate(schema, counted.document);
  const complain: Complain = (path, message, coded) => faults.push({ ...faultAt(path, message), ...coded });
  const roles = cast(draft, complain, counted.allKnown);
  if (!value || !roles || faults.length > 0) return { faults, own };
  return { ruleset: withOverrides(filledIn(value, roles), overrides), faults, own };
}

function withOverrides(ruleset: Ruleset, overrides: Overrides = {}): Ruleset {
  return {
    ...ruleset,
    ...Object.fromEntries(SETTING_NAMES.map((name) => [name, overrides[name] ?? ruleset[name]])),
  };
}

function filledIn(input: RulesetInput, roles: Ruleset["roles"]): Ruleset {
  const { title, author, players, customRoles = {} } = input;
  const ruleset = {
    ...(title && { title }),
    ...(author && { author }),
    ...(Array.isArray(players) ? { players: players.length, names: players } : { players }),
    roles,
    ...(Object.keys(customRoles).length > 0 && { customRoles }),
    ...DEFAULT_SETTINGS,
    rules: { ...DEFAULT_RULES, ...input.rules },
  };
  return withOverrides(ruleset, input);
}

/** One message serves better than a list of keys that this version has never heard of. */
function refuseOtherFormats({ file, tree }: Document): void {
  const entries = tree.kind === "map" ? tree.entries : [];
  const keys = entries.map(({ key }) => fold(key));
  const refuse = (message: string, line?: number): never => {
    throw new InputError([{ file, line, message }]);
  };
  if (keys.includes("phases") && keys.includes("seats")) {
    refuse("this is a game file, not a ruleset; run it with `nightdeck replay`");
  }
  if (keys.includes("format") && keys.includes("procedures")) {
    refuse("this is a compiled script, not a ruleset; only `nightdeck cost` takes one");
  }
  const version = entries[keys.indexOf("version")];
  const number = version?.value.kind === "scalar" ? typedNumber(version.value.text) : undefined;
  if (number !== undefined && number > RULESET_VERSION) {
    refuse(
      `version: this ruleset is version ${number}, and this Nightdeck reads version ${RULESET_VERSION}; update Nightdeck`,
      version?.line,
    );
  }
}
