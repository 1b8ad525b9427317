import { allNodes } from "../../src/cards/script/steps.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { werewolfReferee } from "../../src/games/werewolf/referee/referee.js";
import { replayScript } from "../../src/games/werewolf/referee/replay.js";
import { resolveGame } from "../../src/games/werewolf/ruleset/game-file.js";
import { resolveRuleset } from "../../src/games/werewolf/ruleset/parse.js";

export const DECKS = ["standard", "printed"];

export const compile = (input) => compileWerewolf(resolveRuleset(input));

export const compileTable = (input) => compile({ ...input, protocol: "table" });

/** Replays a game whose ruleset follows from its seats, written as "werewolf seer villager ...". */
export function play(seats, phases, { lovers = undefined, seed = 1, ...settings } = {}) {
  const list = seats.split(" ");
  const roles = Object.fromEntries(list.map((role) => [role, list.filter((other) => other === role).length]));
  const record = resolveGame({
    ruleset: { players: list.length, roles, ...settings },
    seats: list,
    lovers,
    phases,
  });
  return replayScript(compileWerewolf(record.ruleset).script, record, seed);
}

/** A compiled game whose script has been changed by `change`. */
export function mutant(input, change) {
  const ruleset = resolveRuleset({ protocol: "table", ...input });
  const script = JSON.parse(JSON.stringify(compileWerewolf(ruleset).script));
  const steps = (procedure, key) => {
    const found = allNodes(script.procedures[procedure].body).filter(
      (node) => node.say?.key === `table.${key}`,
    );
    if (found.length === 0) throw new Error(`${procedure} has no step ${key}`);
    return found;
  };
  change(script, steps);
  return { script, referee: werewolfReferee(ruleset, script) };
}

export { anyRuleset } from "./any-ruleset.js";
