import type { Game } from "../../cards/game.js";
import type { Script } from "../../cards/script/types.js";
import { originalScript } from "./protocols/original/index.js";
import { tableScript } from "./protocols/table/index.js";
import { type WerewolfMove, type WerewolfState, werewolfReferee } from "./referee/referee.js";
import type { Ruleset } from "./ruleset/types.js";

const PROTOCOLS: Record<Ruleset["protocol"], (ruleset: Ruleset) => Script> = {
  auto: tableScript,
  pocket: tableScript,
  quick: tableScript,
  table: tableScript,
  original: originalScript,
};

export function compileWerewolf(ruleset: Ruleset): Game<WerewolfState, WerewolfMove> {
  const script = PROTOCOLS[ruleset.protocol](ruleset);
  return { script, referee: werewolfReferee(ruleset, script) };
}
