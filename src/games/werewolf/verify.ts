import type { Game } from "../../cards/game.js";
import { verifyByStandIn } from "../../cards/verify/stand-in.js";
import type { Finding, Verdict, VerifyOptions } from "../../cards/verify/types.js";
import { verify } from "../../cards/verify/verify.js";
import { compileWerewolf } from "./compile.js";
import { verifyOriginal } from "./protocols/original/verify.js";
import type { Ruleset } from "./ruleset/types.js";

/** Pouches with the same role card can lie in any order, and exact probabilities follow every one. */
const MOST = { werewolf: 5, mason: 3 };

export interface WerewolfVerdict extends Verdict {
  /** Cheats that the original protocol is known not to stop. They do not count against `ok`. */
  onYourHonour: Finding[];
  /** Set when privacy was checked with only this many wolves and Masons, and the real game only simulated. */
  reduced?: { werewolf: number; mason: number; simulated: number };
}

/** `game` is the ruleset compiled. `remarks` say, for people, what the verdict leaves out. */
export function verifyWerewolf(
  ruleset: Ruleset,
  game: Game,
  options: VerifyOptions = {},
): { verdict: WerewolfVerdict; remarks: string[] } {
  if (ruleset.protocol === "original") return verifyOriginal(game, options);
  const { roles } = ruleset;
  const [werewolf, mason] = [Math.min(roles.werewolf, MOST.werewolf), Math.min(roles.mason, MOST.mason)];
  const replaced = roles.werewolf - werewolf + roles.mason - mason;
  if (replaced === 0) return { verdict: { ...verify(game, options), onYourHonour: [] }, remarks: [] };

  const standIn = compileWerewolf({
    ...ruleset,
    roles: { ...roles, werewolf, mason, villager: roles.villager + replaced },
  });
  const { verdict, simulated } = verifyByStandIn(game, standIn as Game, options);
  const remarks = [
    `That is with ${werewolf} wolves${mason ? ` and ${mason} Masons` : ""}, and Villagers in place of ${replaced} more: exact probabilities reach no further.`,
    `With the ruleset's own roles, ${simulated} simulated games gave the right results; their privacy was not checked.`,
  ];
  return {
    verdict: { ...verdict, onYourHonour: [], reduced: { werewolf, mason, simulated } },
    remarks: verdict.ok ? remarks : [],
  };
}
