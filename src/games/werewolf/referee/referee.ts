/** Presents the plain moderator to the verifier and to the simulator's random games. */

import { ascending, item, span } from "../../../base/lists.js";
import { pick } from "../../../base/random.js";
import type { Outcome } from "../../../cards/engine/types.js";
import type { Script } from "../../../cards/script/types.js";
import type { Referee, Ruling } from "../../../cards/verify/types.js";
import { moderate } from "../moderator/moderator.js";
import { type Decisions, inPack, newVillage, roleOf, seatsOf, type Village } from "../moderator/village.js";
import { NIGHT_CHOICES, NIGHT_POWERS, nightPowerOf, type Secret } from "../powers/index.js";
import { NEWS, winnerOf } from "../protocols/common/contract.js";
import type { CastRole } from "../roles/traits.js";
import { castOf, hasPower } from "../ruleset/cast.js";
import { asPlayed } from "../ruleset/dawn.js";
import type { Winner } from "../ruleset/record.js";
import type { Ruleset } from "../ruleset/types.js";
import { type Answer, answersAtDeal, answersAtNight, readAnswer } from "./answers.js";
import { Deals } from "./deals.js";
import { dawnReport, describeDawn, readDawn, toldToAll, toldToEach } from "./disclosures.js";
import { fairness } from "./fairness.js";
import { type Memory, memoryKey, readable, remember, withNewLooks, withoutRepeats } from "./memory.js";
import { allMoves, sampleMove } from "./moves.js";
import { commonKnowledge, honestPlayers } from "./players.js";

/** Null before the deal. */
export type WerewolfState = { village: Village; labels: readonly number[]; memory?: Memory } | null;

export interface WerewolfMove extends Decisions {
  /** In the first move only. */
  deal?: number[];
  /** The deal stands for every order of the bundles that look alike. */
  anyOrder?: true;
  lovers?: number[];
  /**
   * The move stands for itself after any earlier looks, which are not remembered. That covers more games than there
   * are, and far fewer positions. It suits pocket, where the verifier's cards keep no trace of a look.
   */
  anyLooks?: true;
  /** Once-only choices that are used up to no effect, which the cards cannot stop and which harms only their holder. */
  wasted?: readonly Secret[];
}

/** The deaths and the winner that a script announced. */
export function readNews(
  { announced }: Outcome,
  cast: readonly CastRole[],
): { deaths: number[]; winner: Winner | null } {
  const values = (what: string): number[] =>
    announced.flatMap((news) => (news.what === what ? news.value : []));
  return {
    deaths: ascending(values(NEWS.death)),
    winner: winnerOf(values(NEWS.winner)[0] ?? 0, cast),
  };
}

function summary(deaths: readonly number[], winner: Winner | null, answers: readonly Answer[]): string {
  let text = `deaths [${deaths}], winner ${winner ?? "none"}`;
  for (const { seat, fact, values } of answers)
    if (values.length) text += `, seat ${seat} learns ${fact} ${values}`;
  return text;
}

const CARRIED = NIGHT_CHOICES.filter(({ carry }) => carry).map(({ field }) => field);

/** A script with a silent dawn is held to one, whatever the ruleset asks for. */
export function werewolfReferee(stated: Ruleset, script: Script): Referee<WerewolfState, WerewolfMove> {
  const ruleset = asPlayed(stated, script.protocol);
  const deals = new Deals(script);
  const seats = span(1, ruleset.players);
  const cast = castOf(ruleset);
  const firstsCount = hasPower(ruleset, "firstToFall");
  const firstNightDiffers =
    firstsCount || NIGHT_POWERS.some((power) => power.firstNightDiffers?.(ruleset.rules));
  const couples = cast.some((role) => nightPowerOf(role)?.pairsLovers)
    ? seats.flatMap((a) => seats.filter((b) => b !== a).map((b) => [a, b]))
    : [];
  // Their order among themselves may not show at all, so a sampled deal need not leave it to chance.
  const loners = seats.filter((bundle) =>
    cast.some(({ id, pack, meets }) => id === deals.seats([bundle])[0] && !pack && meets !== "kin"),
  );
  const pairings = [[], ...couples];

  const villageOf = (state: WerewolfState, { deal = [], lovers }: WerewolfMove): Village =>
    state?.village ?? newVillage(ruleset, deals.seats(deal), lovers, cast);

  function answersTo(state: WerewolfState, move: WerewolfMove): Answer[] {
    if (!state) return answersAtDeal(villageOf(state, move));
    return state.village.next === "night" ? answersAtNight(state.village, move) : [];
  }

  /** The answers that are to be read from the cards. */
  const onCards = (state: WerewolfState, move: WerewolfMove, answers = answersTo(state, move)): Answer[] =>
    script.honour ? readable(answers, withoutRepeats(move, state?.memory)) : answers;

  function play(state: WerewolfState, move: WerewolfMove): Ruling<WerewolfState> {
    const [village, answers] = [villageOf(state, move), answersTo(state, move)];
    const whispered = toldToEach(village, move, answers);
    if (!state) {
      const labels = deals.labels(move.deal ?? []);
      const chose = (i: number): unknown => (nightPowerOf(village.seats[i])?.pairsLovers ? move.lovers : "");
      return {
        state: { village, labels },
        result: summary([], null, answers),
        told: "",
        whispered: whispered.map((told, i) => `${told} ${labels[i]} ${chose(i)}`),
      };
    }
    const events = moderate(village, move);
    const after = events.village;
    for (const field of move.wasted ?? []) after.carried = { ...after.carried, [field]: 1 };
    const memory = move.anyLooks ? state.memory : remember(script, state.memory, move);
    return {
      state: { village: after, labels: state.labels, memory },
      result:
        summary(events.deaths, after.winner, onCards(state, move, answers)) +
        describeDawn(dawnReport(events)),
      told: toldToAll(move, events, state.labels),
      whispered,
    };
  }

  return {
    start: null,
    play,
    key(state) {
      if (!state) return "";
      const { lovers, alive, next, firstNight, firstDay, carried, duelled, spared, executed, winner } =
        state.village;
      return [
        state.labels,
        ascending(lovers),
        alive,
        next,
        firstNight && firstNightDiffers,
        firstDay && firstsCount,
        duelled,
        spared,
        CARRIED.map((field) => carried[field] ?? 0),
        executed,
        winner,
        memoryKey(state.memory),
      ].join(" ");
    },
    next: (state) => (state ? (state.village.winner ? null : state.village.next) : "setup"),
    *moves(state) {
      if (state) {
        // A repeated check is handled as a pass, and tells its player nothing new.
        for (const move of allMoves(state.village))
          if (withoutRepeats(move, state.memory) === move)
            yield script.protocol === "pocket" ? { ...move, anyLooks: true } : move;
      } else
        for (const deal of deals.all()) for (const lovers of pairings) yield { deal, lovers, anyOrder: true };
    },
    sample(state, random, like) {
      if (state) {
        const move = sampleMove(state.village, random, like);
        return withNewLooks(script, state.village, move, state.memory, (seats) => pick(seats, random));
      }
      const lovers = like?.lovers && random(3) ? like.lovers : pick(pairings, random);
      return { deal: deals.sample(random, like?.deal), lovers };
    },
    players(state, move) {
      const village = villageOf(state, move);
      const wolves = seatsOf(village, inPack);
      const known = {
        ...commonKnowledge(village, move),
        role: (seat: number) => roleOf(village, seat),
        wolves: () => wolves,
      };
      return {
        ...honestPlayers(known, withoutRepeats(move, state?.memory)),
        deal: move.deal,
        exactly: move.anyOrder ? [] : loners,
      };
    },
    result(state, move, outcome) {
      if (outcome.foul) return `a foul (${outcome.foul})`;
      const { deaths, winner } = readNews(outcome, cast);
      const read = onCards(state, move).map(({ seat, fact }) => readAnswer(outcome, seat, fact));
      return (
        summary(deaths, winner, read) +
        describeDawn(readDawn(outcome)) +
        (outcome.ended === (winner !== null) ? "" : ", and no proper end")
      );
    },
    ...fairness({
      script,
      pairings,
      villageOf,
      answersTo,
      onCards,
      play,
      news: (outcome) => readNews(outcome, cast),
    }),
    repacked: (other) => werewolfReferee(stated, other),
    describe([{ deal = [], lovers = [] } = {}, ...phases]) {
      const order = ruleset.rules.startWith === "night" ? ["night", "day"] : ["day", "night"];
      return {
        seats: deals.seats(deal),
        ...(lovers.length ? { lovers } : {}),
        phases: phases.map(({ anyLooks: _, ...move }, i) => ({ [item(order, i % 2)]: move })),
      };
    },
  };
}
