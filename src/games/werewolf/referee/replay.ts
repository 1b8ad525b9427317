/** Plays a recorded game on the cards. The moderator only refuses illegal moves; every result is read from cards. */

import { InputError } from "../../../base/errors.js";
import { ascending, span } from "../../../base/lists.js";
import { seeded } from "../../../base/random.js";
import { Simulator } from "../../../cards/engine/simulator.js";
import type { Outcome } from "../../../cards/engine/types.js";
import type { Script } from "../../../cards/script/types.js";
import { DECISIONS, objection } from "../moderator/legal.js";
import { type Decisions, moderate } from "../moderator/moderator.js";
import { newVillage } from "../moderator/village.js";
import { FACT } from "../protocols/common/contract.js";
import type { GameRecord, Winner } from "../ruleset/record.js";
import { ROLES, type Role } from "../ruleset/types.js";
import { readAnswer } from "./answers.js";
import { Deals } from "./deals.js";
import { honestPlayers, type Knowledge } from "./players.js";
import { readNews } from "./referee.js";

export interface Replay {
  /** One sorted list a phase. */
  deaths: number[][];
  /** One value a check: true for a werewolf. */
  seerLearned: boolean[];
  /** One value for each vote that a living Medium heard about. */
  mediumLearned: boolean[];
  /** Null while the game goes on. */
  winner: Winner | null;
}

function legalMoves({ ruleset, seats, lovers, phases }: GameRecord): Decisions[] {
  let village = newVillage(ruleset, seats, lovers);
  const counts = { night: 0, day: 0 };
  return phases.map((phase, index) => {
    const [kind, move]: ["night" | "day", Decisions] =
      "night" in phase ? ["night", phase.night] : ["day", phase.day];
    const broken = village.winner
      ? [`the game is already over (winner: ${village.winner})`]
      : kind !== village.next
        ? [
            `a ${village.next} comes next (${index ? "nights and days take turns" : `startWith is "${village.next}"`})`,
          ]
        : DECISIONS[kind].flatMap((decision) => objection(village, move, decision) ?? []);
    counts[kind]++;
    if (broken.length) {
      throw new InputError(
        broken.map((rule) => ({ message: `phase ${index + 1} (${kind} ${counts[kind]}): ${rule}` })),
      );
    }
    const events = moderate(village, move);
    village = events.village;
    return { ...move, shot: events.shot };
  });
}

export function replayScript(script: Script, record: GameRecord, seed = 1): Replay {
  const moves = legalMoves(record);
  const random = seeded(seed);
  const simulator = new Simulator(script, random);
  const everyone = span(1, script.seats);
  const seen: Pick<Outcome, "learned"> = { learned: [] };
  const known: Knowledge = {
    rules: record.ruleset.rules,
    alive: everyone,
    firstNight: true,
    role: (seat) => roles.get(seat),
    wolves() {
      const wolf = everyone.find((seat) => roles.get(seat) === "werewolf") ?? 0;
      return ascending([wolf, ...readAnswer(seen, wolf, FACT.allies).values]);
    },
  };
  const roles = new Map<number, Role | undefined>();

  function run(move: Parameters<typeof honestPlayers>[1], deal?: number[]): Outcome {
    const players = honestPlayers(known, move);
    const outcome = simulator.run({
      answer: players.answer,
      deal,
      learn(seat, fact, value) {
        if (fact === FACT.role) roles.set(seat, ROLES[Number(value) - 1]);
        if (fact === FACT.allies) seen.learned.push({ seat, fact, value });
        players.learn?.(seat, fact, value);
      },
    });
    if (outcome.foul)
      throw new InputError(`the cards stop this game at step ${simulator.step}: ${outcome.foul}`);
    return outcome;
  }

  run({ lovers: record.lovers }, new Deals(script).giving(record.seats, random));
  const replay: Replay = { deaths: [], seerLearned: [], mediumLearned: [], winner: null };
  for (const [index, move] of moves.entries()) {
    const night = simulator.next === "night";
    const outcome = run(move);
    const heard = (role: Role, fact: string): boolean[] =>
      known.alive
        .filter((seat) => roles.get(seat) === role)
        .map((seat) => readAnswer(outcome, seat, fact).values.length > 0);
    if (move.seer) replay.seerLearned.push(...heard("seer", FACT.seer));
    if (moves[index - 1]?.out) replay.mediumLearned.push(...heard("medium", FACT.medium));
    const { deaths, winner } = readNews(outcome);
    replay.deaths.push(deaths);
    replay.winner = winner;
    known.alive = known.alive.filter((seat) => !deaths.includes(seat));
    known.firstNight &&= !night;
  }
  return replay;
}
