/** Presents the plain moderator to the verifier and to the simulator's random games. */

import { ascending, item, span } from "../../../base/lists.js";
import { pick } from "../../../base/random.js";
import type { Outcome } from "../../../cards/engine/types.js";
import type { Script } from "../../../cards/script/types.js";
import type { Referee, Ruling } from "../../../cards/verify/types.js";
import { DECIDERS } from "../moderator/legal.js";
import { type Decisions, moderate } from "../moderator/moderator.js";
import { isWolf, newVillage, seatsOf, type Village } from "../moderator/village.js";
import { NEWS } from "../protocols/common/contract.js";
import { WINNERS, type Winner } from "../ruleset/record.js";
import type { Ruleset } from "../ruleset/types.js";
import { type Answer, answersAtDeal, answersAtNight, readAnswer } from "./answers.js";
import { Deals } from "./deals.js";
import { toldToAll, toldToEach } from "./disclosures.js";
import { allMoves, sampleMove, variations } from "./moves.js";
import { honestPlayers } from "./players.js";

/** Null before the deal. */
export type WerewolfState = { village: Village; labels: readonly number[] } | null;

export interface WerewolfMove extends Decisions {
  /** In the first move only. */
  deal?: number[];
  lovers?: number[];
  /** Potions that the Witch pours away to no effect, which the cards cannot stop and which harms only her. */
  wasted?: { heal: boolean; poison: boolean };
}

const WASTE = [
  { heal: true, poison: false },
  { heal: true, poison: true },
];

/** The deaths and the winner that a script announced. */
export function readNews({ announced }: Outcome): { deaths: number[]; winner: Winner | null } {
  const values = (what: string): number[] =>
    announced.flatMap((news) => (news.what === what ? news.value : []));
  return {
    deaths: ascending(values(NEWS.death)),
    winner: WINNERS[(values(NEWS.winner)[0] ?? 0) - 1] ?? null,
  };
}

function summary(deaths: readonly number[], winner: Winner | null, answers: readonly Answer[]): string {
  let text = `deaths [${deaths}], winner ${winner ?? "none"}`;
  for (const { seat, fact, values } of answers)
    if (values.length) text += `, seat ${seat} learns ${fact} ${values}`;
  return text;
}

export function werewolfReferee(ruleset: Ruleset, script: Script): Referee<WerewolfState, WerewolfMove> {
  const deals = new Deals(script);
  const seats = span(1, ruleset.players);
  const couples = ruleset.roles.cupid
    ? seats.flatMap((a) => seats.filter((b) => b !== a).map((b) => [a, b]))
    : [];
  const pairings = [[], ...couples];

  const villageOf = (state: WerewolfState, { deal = [], lovers }: WerewolfMove): Village =>
    state?.village ?? newVillage(ruleset, deals.seats(deal), lovers);

  function answersTo(state: WerewolfState, move: WerewolfMove): Answer[] {
    if (!state) return answersAtDeal(villageOf(state, move));
    return state.village.next === "night" ? answersAtNight(state.village, move) : [];
  }

  function play(state: WerewolfState, move: WerewolfMove): Ruling<WerewolfState> {
    const [village, answers] = [villageOf(state, move), answersTo(state, move)];
    const whispered = toldToEach(village, move, answers);
    if (!state) {
      const labels = deals.labels(move.deal ?? []);
      const chose = (i: number): unknown => (village.seats[i] === "cupid" ? move.lovers : "");
      return {
        state: { village, labels },
        result: summary([], null, answers),
        told: "",
        whispered: whispered.map((told, i) => `${told} ${labels[i]} ${chose(i)}`),
      };
    }
    const events = moderate(village, move);
    const after = events.village;
    if (move.wasted) after.potions = { heal: false, poison: after.potions.poison && !move.wasted.poison };
    return {
      state: { village: after, labels: state.labels },
      result: summary(events.deaths, after.winner, answers),
      told: toldToAll(village, move, events, state.labels),
      whispered,
    };
  }

  return {
    start: null,
    play,
    key(state) {
      if (!state) return "";
      const { lovers, alive, next, firstNight, potions, guarded, executed, winner } = state.village;
      const { firstNightAttack, witchSelfHeal } = ruleset.rules;
      const first = firstNight && (!firstNightAttack || witchSelfHeal === "firstNight");
      return [
        state.labels,
        ascending(lovers),
        alive,
        next,
        first,
        potions.heal,
        potions.poison,
        guarded,
        executed,
        winner,
      ].join(" ");
    },
    next: (state) => (state ? (state.village.winner ? null : state.village.next) : "setup"),
    *moves(state) {
      if (state) yield* allMoves(state.village);
      else for (const deal of deals.all()) for (const lovers of pairings) yield { deal, lovers };
    },
    sample(state, random, like) {
      if (state) return sampleMove(state.village, random, like);
      const lovers = like?.lovers && random(3) ? like.lovers : pick(pairings, random);
      return { deal: deals.sample(random, like?.deal), lovers };
    },
    players(state, move) {
      const village = villageOf(state, move);
      const wolves = seatsOf(village, "werewolf");
      const { alive, firstNight } = village;
      const role = (seat: number): Village["seats"][number] | undefined => village.seats[seat - 1];
      return {
        ...honestPlayers({ rules: ruleset.rules, role, wolves: () => wolves, alive, firstNight }, move),
        deal: move.deal,
      };
    },
    result(state, move, outcome) {
      if (outcome.foul) return `a foul (${outcome.foul})`;
      const { deaths, winner } = readNews(outcome);
      const read = answersTo(state, move).map(({ seat, fact }) => readAnswer(outcome, seat, fact));
      return (
        summary(deaths, winner, read) + (outcome.ended === (winner !== null) ? "" : ", and no proper end")
      );
    },
    coalitions: [
      { name: "the wolves together", seats: (state) => (state ? seatsOf(state.village, "werewolf") : []) },
    ],
    alternatives(state, move, seat) {
      if (!state) {
        const cupid = villageOf(state, move).seats[seat - 1] === "cupid";
        return cupid ? pairings.map((lovers) => ({ ...move, lovers })) : [move];
      }
      const legal = variations(state.village, move, seat);
      // A forbidden attack that happens to be guarded has no effect.
      if (isWolf(state.village, seat) && isWolf(state.village, move.guard ?? 0)) {
        return [...legal, ...variations(state.village, { ...move, attack: 0, heal: false }, 0)];
      }
      if (state.village.seats[seat - 1] !== "witch") return legal;
      return [...legal, ...legal.flatMap((other) => WASTE.map((wasted) => ({ ...other, wasted })))];
    },
    acts(state, move, seat) {
      const role = item(villageOf(state, move).seats, seat - 1);
      return role === "cupid" ? !state : role !== "hunter" && Object.values(DECIDERS).includes(role);
    },
    describe([{ deal = [], lovers = [] } = {}, ...phases]) {
      const order = ruleset.rules.startWith === "night" ? ["night", "day"] : ["day", "night"];
      return {
        seats: deals.seats(deal),
        ...(lovers.length ? { lovers } : {}),
        phases: phases.map((move, i) => ({ [item(order, i % 2)]: move })),
      };
    },
  };
}
