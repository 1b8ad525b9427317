/** Kitamura, Kiya and Ono's protocol (arXiv 2606.00190) as a script. docs/reference/original.md says where we add to it. */

import { InputError } from "../../../../base/errors.js";
import type { Expr, Script } from "../../../../cards/script/types.js";
import { castOf } from "../../ruleset/cast.js";
import { type Suggestion, suggest } from "../../ruleset/suggest.js";
import type { Ruleset } from "../../ruleset/types.js";
import { scriptHeading } from "../common/chapters.js";
import { endingProcedure, oneRoleCard } from "../common/ending.js";
import { refuseUnplayable } from "../common/mechanisms.js";
import { actProcedures } from "./act.js";
import { assemble } from "./assemble.js";
import { bundles, roleKind, roleKinds } from "./bundles.js";
import { cardKinds, isHeart } from "./cards.js";
import { chapters } from "./chapters.js";
import { deaths } from "./deaths.js";
import { judgeProcedure } from "./judge.js";
import { total } from "./needs.js";
import { day, deal, meetings, night, publicFacts } from "./phases.js";
import { primitives, procedure } from "./primitives.js";
import { holders, roleCard, secret } from "./secrets.js";
import { shareProcedure } from "./share.js";
import { type Demand, packedPiles, planSupply } from "./supply.js";

const PLAYED = ["check", "guard", "potions", "autopsy", "match", "shot"] as const;

/** The paper's game: wolves to suit the table, a Seer and a Bodyguard. */
export const paperCast = (players: number): Suggestion["roles"] => ({
  ...suggest(players).roles,
  seer: 1,
  bodyguard: 1,
});

export function originalScript(ruleset: Ruleset): Script {
  if (ruleset.deck === "standard") {
    throw new InputError([
      {
        code: "originalNeedsPrinted",
        message:
          'the original protocol cannot use deck "standard": its clubs must all look alike, and its hearts too, and the ranks on playing cards would let players trace each other\'s secrets. Use deck "printed" (--deck printed), or protocol "table".',
      },
    ]);
  }
  const { players, rules } = ruleset;
  const seats = holders(ruleset);
  refuseUnplayable(ruleset, { played: PLAYED, shared: ["pack"] }, "original");
  const [dark, dying] = [night(ruleset), deaths(ruleset)];
  const demand = (loverPairs: number): Demand => ({
    opening: total(
      meetings(ruleset, loverPairs).needs(players),
      rules.startWith === "day" ? dying.needs(players, 1) : {},
    ),
    round: (living) => total(dark.needs(living), dying.needs(living, 2)),
  });
  // The Lover pairs are made from the stock, so their number has to be known before the stock's.
  const loverPairs = packedPiles(ruleset, demand(0)).get("lover") ?? 0;
  const supply = planSupply(ruleset, demand(loverPairs));
  const meet = meetings(ruleset, loverPairs);

  const present = castOf(ruleset);
  const roleCards = present.map((role) => ({ card: roleKind(role), role }));

  const love = {
    place: (seat: Expr) => secret("lover", seat),
    showsLover: (seat: Expr) => isHeart(secret("lover", seat)),
  };
  const procedures = {
    setup: procedure("setup", "S", [...deal(supply.piles, roleCards).nodes, ...meet.nodes]),
    night: procedure("night", "N", dark.nodes),
    day: day(ruleset),
    ...dying.procedures,
    ending: endingProcedure(ruleset, {
      ...oneRoleCard(roleCards, roleCard),
      ...(seats.cupid ? { love } : {}),
    }),
    restock: supply.restock,
    share: shareProcedure(players),
    judge: judgeProcedure(dark.judgments ?? []),
    ...actProcedures(players, [...(meet.actions ?? []), ...(dark.actions ?? [])]),
    ...primitives(),
  };
  const draft = {
    ...scriptHeading(ruleset),
    protocol: "original",
    cards: { ...cardKinds(players), ...roleKinds(present) },
    bundles: bundles(ruleset, supply),
    variables: publicFacts(ruleset),
    procedures,
  };
  return assemble(draft, (script) => chapters(ruleset, script));
}
