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
import { join, type Part, part } from "./part.js";

import { openAttack, unlessFirstNight } from "./roles/attack.js";
import { cupid } from "./roles/cupid.js";
import { introduce } from "./roles/introductions.js";
import { medium, seer } from "./roles/seer.js";
import { wolfTalk } from "./roles/talk.js";
import { witchNight } from "./roles/witch.js";
import { roleCard, secret } from "./secrets.js";
import type { Supply } from "./supply.js";

const only = (wanted: unknown, make: () => Part): Part => (wanted ? make() : join());

export function publicFacts({ players, roles, rules, supply }: Ruleset): Record<string, Value> {
  return {
    alive: span(1, players),
    ...(rules.firstNightAttack ? {} : { hunting: 0 }),
    ...(roles.medium ? { executed: 0 } : {}),
    // The largest table for which the next night is packed.
    ...(supply === "packed" ? { packedFor: players } : {}),
  };
}

export function deal(pairs: Supply["piles"], roleCards: RoleCards): Part {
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
export function meetings({ players, roles }: Ruleset, loverPairs: number): Part {
  return join(
    introduce(roles.fanatic ? "pack" : "wolf", players),
    only(roles.mason, () => introduce("mason", players)),
    only(roles.twins, () => introduce("twin", players)),
    only(roles.cupid, () => join(cupid(loverPairs), introduce("lover", players))),
  );
}

export function night(ruleset: Ruleset): Part {
  const { players, roles, rules, supply } = ruleset;
  const lapsed = [
    ...(rules.firstNightAttack ? [] : [set("hunting", 1)]),
    ...(roles.medium ? [set("executed", 0)] : []),
    ...(supply === "packed" ? [set("packedFor", cond("packedFor", sub("packedFor", 1), 0))] : []),
  ];
  return join(
    only(supply === "recycled", () => part([call("restock", words("restock.call"))])),
    only(roles.medium, medium),
    only(rules.wolfTalk && roles.werewolf > 1, () =>
      unlessFirstNight(rules, wolfTalk(rules.wolfTalk, players)),
    ),
    only(roles.seer, seer),
    part([note(set("dying", list()))]),
    roles.witch ? witchNight(ruleset) : unlessFirstNight(rules, openAttack(ruleset)),
    part([note(...lapsed), when(words("dawn.if"), size("dying"), [call("deaths", words("deaths.call"))])]),
  );
}

export function day({ roles, supply }: Ruleset): Procedure {
  const vote = dayProcedure(roles.medium ? [set("executed", "out")] : []);
  const short = when(words("restock.if"), lt("packedFor", LIVING), [
    call("restock", words("restock.call")),
    note(set("packedFor", 0)),
  ]);
  return supply === "packed" ? { ...vote, body: [...vote.body, short] } : vote;
}
