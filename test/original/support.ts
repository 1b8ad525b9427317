import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { resolveRuleset } from "../../src/games/werewolf/ruleset/parse.js";

export const BASE = { werewolf: 1, seer: 1, bodyguard: 1 };
export const EXTENSIONS = { witch: 1, twins: 2, cupid: 1, hunter: 1, fanatic: 1, medium: 1 };

const rulesetOf = (input: object) => resolveRuleset({ protocol: "original", deck: "printed", ...input });

export const gameOf = (input: object) => compileWerewolf(rulesetOf(input));
