import type { Game } from "../../cards/game.js";
import type { CombatTable } from "./combat.js";
import { arbiter, type Battle, type Order } from "./referee.js";
import { generalsScript } from "./script.js";

/** A two-player game of hidden pieces, such as Game of the Generals, with cards in place of its referee. */
export function compileGenerals(table: CombatTable): Game<Battle, Order> {
  return { script: generalsScript(table), referee: arbiter(table) };
}
