import type { Script } from "./script/types.js";
import type { Referee } from "./verify/types.js";

/** A compiled game: its script, and the plain rules that supply players for it and judge it. */
export interface Game<State = unknown, Move = unknown> {
  script: Script;
  referee: Referee<State, Move>;
}
