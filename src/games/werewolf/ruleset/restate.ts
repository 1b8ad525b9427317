import { InputError } from "../../../base/errors.js";
import type { RulesetInput } from "./schema.js";
import type { Ruleset } from "./types.js";

/** A ruleset as a file would state it, so that a changed copy can go through `resolveRuleset` again. */
export function statedRuleset({ names, ...ruleset }: Pick<Ruleset, "names"> & RulesetInput): RulesetInput {
  if (names && names.length !== ruleset.players) {
    throw new InputError(`names: ${names.length} are listed, but there are ${ruleset.players} players`);
  }
  return { ...ruleset, players: names ?? ruleset.players };
}
