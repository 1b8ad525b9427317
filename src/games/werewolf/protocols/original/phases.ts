/** The set-up, the night and the day, put together from the parts that a ruleset calls for. */

import { span } from "../../../../base/lists.js";
import { call, mix, note, peek, set, step, when } from "../../../../cards/script/build.js";
import { cond, list, lt, packets, size, sub } from "../../../../cards/script/expr.js";
import type { Procedure, Value } from "../../../../cards/script/types.js";
import type { Ruleset } from "../../ruleset/types.js";
import { FACT } from "../common/contract.js";
import { dayProcedure } from "../common/day.js";
import { type RoleCards, roleAt } from "../common/ending.js";
import { words } from "./cards.js";
import { forLiving, LIVING } from "./living.js";
import { join, type ProtocolPart, part } from "./part.js";

import { openAttack, unlessFirstNight } from "./roles/attack.js";
import { cupid } from "./roles/cupid.js";
import { introduce } from "./roles/introductions.js";
import { medium, seer } from "./roles/seer.js";
import { wolfTalk } from "./roles/talk.js";
import { witchNight } from "./roles/witch.js";
import { holders, roleCard, secret } from "./secrets.js";
import type { Supply } from "./supply.js";

const only = (wanted: unknown, make: () => ProtocolPart): ProtocolPart => (wanted ? make() : join());

export function publicFacts(ruleset: Ruleset): Record<string, Value> {
  const { players, rules, supply } = ruleset;
  const seats = holders(ruleset);
  return {
    alive: span(1, players),
    ...(rules.firstNightAttack ? {} : { hunting: 0 }),
    ...(seats.medium ? { executed: 0 } : {}),
    // The largest table for which the next night is packed.
    ...(supply === "packed" ? { packedFor: players } : {}),
  };
}

export function deal(pairs: Supply["piles"], roleCards: RoleCards): ProtocolPart {
  const own = roleCard("seat");
  const dealt = [...pairs].filter(([name]) => name !== "lover");
  const piles = dealt.map(([name, count]) => words("deal.pile", { cards: 2 * count, pile: { area: name } }));
  return part([
    step(
      words("deal.mix", { piles }),
      "helper",
      mix("deal", [packets("seat", "alive", own, ...dealt.map(([name]) => secret(name)))]),
    ),
    step(words("deal.look"), "all", forLiving(peek("seat", [own], { [FACT.role]: roleAt(roleCards, own) }))),
  ]);
}

/** `loverPairs` is how many pairs each player's Lover pile is to hold. */
export function meetings(ruleset: Ruleset, loverPairs: number): ProtocolPart {
  const { players } = ruleset;
  const seats = holders(ruleset);
  return join(
    introduce(seats.pack > seats.wolf ? "pack" : "wolf", players),
    only(seats.mason, () => introduce("mason", players)),
    only(seats.twin, () => introduce("twin", players)),
    only(seats.cupid, () => join(cupid(loverPairs), introduce("lover", players))),
  );
}

export function night(ruleset: Ruleset): ProtocolPart {
  const { players, rules, supply } = ruleset;
  const seats = holders(ruleset);
  const lapsed = [
    ...(rules.firstNightAttack ? [] : [set("hunting", 1)]),
    ...(seats.medium ? [set("executed", 0)] : []),
    ...(supply === "packed" ? [set("packedFor", cond("packedFor", sub("packedFor", 1), 0))] : []),
  ];
  return join(
    only(supply === "recycled", () => part([call("restock", words("restock.call"))])),
    only(seats.medium, medium),
    only(rules.wolfTalk && seats.wolf > 1, () => unlessFirstNight(rules, wolfTalk(rules.wolfTalk, players))),
    only(seats.seer, seer),
    part([note(set("dying", list()))]),
    seats.witch ? witchNight(ruleset) : unlessFirstNight(rules, openAttack(ruleset)),
    part([note(...lapsed), when(words("dawn.if"), size("dying"), [call("deaths", words("deaths.call"))])]),
  );
}

export function day(ruleset: Ruleset): Procedure {
  const { supply } = ruleset;
  const seats = holders(ruleset);
  const vote = dayProcedure(seats.medium ? [set("executed", "out")] : []);
  const short = when(words("restock.if"), lt("packedFor", LIVING), [
    call("restock", words("restock.call")),
    note(set("packedFor", 0)),
  ]);
  return supply === "packed" ? { ...vote, body: [...vote.body, short] } : vote;
}
