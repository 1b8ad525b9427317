import type { Game } from "../../cards/game.js";
import { verifyByStandIn } from "../../cards/verify/stand-in.js";
import type { Verdict, VerifyOptions } from "../../cards/verify/types.js";
import { verify } from "../../cards/verify/verify.js";
import { compileWerewolf } from "./compile.js";
import { verifyOriginal } from "./protocols/original/verify.js";
import { FILLER } from "./roles/declarations.js";
import type { CastRole, Traits } from "./roles/traits.js";
import { castOf, seatsWith } from "./ruleset/cast.js";
import type { Ruleset } from "./ruleset/types.js";

const isPack = ({ pack }: Traits): boolean => pack;
const isKin = ({ pack, meets }: Traits): boolean => !pack && meets === "kin";

/** Envelopes with the same role card can lie in any order, and exact probabilities follow every one. */
const MOST = [
  { seats: 5, of: isPack },
  { seats: 3, of: isKin },
];

/** Tables up to this size get the effort that covering every game of a fast protocol takes. */
const SMALL_TABLE = { players: 5, limits: { exhaustive: 1_500_000, proof: 5e8 } };

export interface WerewolfVerdict extends Verdict {
  /** Set when privacy was checked with only this many wolves and Masons, and the real game only simulated. */
  reduced?: { werewolf: number; mason: number; simulated: number };
}

/** The same game with Villagers in place of the seats that exact probabilities cannot reach, if there are any. */
export function standInFor(
  ruleset: Ruleset,
): { game: Game; werewolf: number; mason: number; remark: string } | undefined {
  const cast = castOf(ruleset);
  const fewer = { ...ruleset, roles: { ...ruleset.roles } };
  const count = ({ id }: CastRole): number => fewer.roles[id] ?? 0;
  for (const { seats, of } of MOST) {
    while (seatsWith(fewer, of) > seats) {
      const [largest] = cast.filter(of).sort((a, b) => count(b) - count(a));
      if (!largest || count(largest) <= (largest.paired ? 2 : 1)) break;
      fewer.roles[largest.id] = count(largest) - 1;
      fewer.roles[FILLER]++;
    }
  }
  const replaced = fewer.roles[FILLER] - ruleset.roles[FILLER];
  if (replaced === 0) return undefined;
  const [werewolf, mason] = [seatsWith(fewer, isPack), seatsWith(fewer, isKin)];
  const remark = `That is with ${werewolf} wolves${mason ? ` and ${mason} Masons` : ""}, and Villagers in place of ${replaced} more: exact probabilities reach no further.`;
  return { game: compileWerewolf(fewer) as Game, werewolf, mason, remark };
}

/** `game` is the ruleset compiled. `remarks` say, for people, what the verdict leaves out. */
export function verifyWerewolf(
  ruleset: Ruleset,
  game: Game,
  options: VerifyOptions = {},
): { verdict: WerewolfVerdict; remarks: string[] } {
  if (ruleset.protocol === "original") return verifyOriginal(game, options);
  const standIn = standInFor(ruleset);
  if (!standIn) {
    const small = game.script.honour && ruleset.players <= SMALL_TABLE.players && options.effort !== "quick";
    const limits = { ...(small ? SMALL_TABLE.limits : {}), ...options.limits };
    return { verdict: verify(game, { ...options, limits }), remarks: [] };
  }
  const { werewolf, mason, remark } = standIn;
  const { verdict, simulated } = verifyByStandIn(game, standIn.game, options);
  const own = `With the ruleset's own roles, ${simulated} simulated games gave the right results; their privacy was not checked.`;
  return {
    verdict: { ...verdict, reduced: { werewolf, mason, simulated } },
    remarks: verdict.ok ? [remark, own] : [],
  };
}
