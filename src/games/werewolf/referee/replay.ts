/** Plays a recorded game on the cards. The moderator only refuses illegal moves; every result is read from cards. */

import { InputError } from "../../../base/errors.js";
import { ascending, item, span } from "../../../base/lists.js";
import { seeded } from "../../../base/random.js";
import { Simulator } from "../../../cards/engine/simulator.js";
import type { Outcome } from "../../../cards/engine/types.js";
import type { Script } from "../../../cards/script/types.js";
import { objections } from "../moderator/legal.js";
import { moderate } from "../moderator/moderator.js";
import { type Decisions, newVillage, type Village } from "../moderator/village.js";
import { NIGHT_POWERS, type NightReports } from "../powers/index.js";
import { FACT, roleNumber } from "../protocols/common/contract.js";
import { type CastRole, PLAIN } from "../roles/traits.js";
import { castOf } from "../ruleset/cast.js";
import { asPlayed } from "../ruleset/dawn.js";
import type { GameRecord, Winner } from "../ruleset/record.js";
import { readAnswer } from "./answers.js";
import { Deals } from "./deals.js";
import { type Memory, remember, withNewLooks, withoutRepeats } from "./memory.js";
import { commonKnowledge, honestPlayers, type Knowledge } from "./players.js";
import { readNews } from "./referee.js";

/** With, for each power that learns yes or no, its answers in order. */
export interface Replay extends NightReports {
  /** One sorted list a phase. */
  deaths: number[][];
  /** Null while the game goes on. */
  winner: Winner | null;
}

/** An empty list of answers for each power that `replay` reports in a game of this cast. */
function emptyReports(cast: readonly CastRole[]): NightReports {
  const always = NIGHT_POWERS.filter(({ learns }) => learns?.report?.always);
  const inPlay = NIGHT_POWERS.filter(({ heldBy }) => cast.some(heldBy));
  const keys = [...always, ...inPlay].flatMap(({ learns }) => learns?.report?.key ?? []);
  return Object.fromEntries(keys.map((key) => [key, [] as boolean[]])) as NightReports;
}

/** Each move without the shots that change nothing, and the village that it is played in. */
function legalMoves(start: Village, { phases }: GameRecord): [Village, Decisions][] {
  let village = start;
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
        : objections(village, move);
    counts[kind]++;
    if (broken.length) {
      throw new InputError(
        broken.map((rule) => ({ message: `phase ${index + 1} (${kind} ${counts[kind]}): ${rule}` })),
      );
    }
    const [before, events] = [village, moderate(village, move)];
    village = events.village;
    const idle = events.turns.filter(({ decision, doomed }) => doomed?.includes(Number(move[decision])));
    return [before, { ...move, ...Object.fromEntries(idle.map(({ decision }) => [decision, 0])) }];
  });
}

export function replayScript(script: Script, record: GameRecord, seed = 1): Replay {
  const cast = castOf(record.ruleset);
  const start = newVillage(record.ruleset, record.seats, record.lovers, cast);
  const moves = legalMoves(start, record);
  const random = seeded(seed);
  const simulator = new Simulator(script, random);
  const everyone = span(1, script.seats);
  const seen: Pick<Outcome, "learned"> = { learned: [] };
  let alive = everyone;
  const known: Pick<Knowledge, "rules" | "role" | "wolves"> = {
    rules: asPlayed(record.ruleset, script.protocol).rules,
    role: (seat) => roles.get(seat),
    wolves() {
      const wolf = everyone.find((seat) => roles.get(seat)?.pack) ?? 0;
      return ascending([wolf, ...readAnswer(seen, wolf, FACT.allies).values]);
    },
  };
  const roles = new Map<number, CastRole | undefined>();

  function run(village: Village, move: Parameters<typeof honestPlayers>[1], deal?: number[]): Outcome {
    const players = honestPlayers({ ...commonKnowledge(village, move), ...known, alive }, move);
    const outcome = simulator.run({
      answer: players.answer,
      deal,
      learn(seat, fact, value) {
        if (fact === FACT.role)
          roles.set(
            seat,
            cast.find((role) => roleNumber(role) === Number(value)),
          );
        if (fact === FACT.allies) seen.learned.push({ seat, fact, value });
        players.learn?.(seat, fact, value);
      },
    });
    if (outcome.foul)
      throw new InputError(`the cards stop this game at step ${simulator.step}: ${outcome.foul}`);
    return outcome;
  }

  run(start, { lovers: record.lovers }, new Deals(script).giving(record.seats, random));
  const replay: Replay = { deaths: [], ...emptyReports(cast), winner: null };
  let executed = false;
  let memory: Memory | undefined;
  const recalled = new Map<string, boolean[]>();
  for (const [village, move] of moves) {
    const handled = withNewLooks(script, village, withoutRepeats(move, memory), memory, (seats) =>
      item(seats, 0),
    );
    const outcome = run(village, handled);
    memory = remember(script, memory, handled);
    for (const { learns, heldBy } of NIGHT_POWERS) {
      if (!learns?.report || !learns.about) continue;
      const { fact, about, report } = learns;
      const holders = alive.filter((seat) => heldBy(roles.get(seat) ?? PLAIN));
      const heard = holders.map((seat) => readAnswer(outcome, seat, fact).values.length > 0);
      if (about === "executed") replay[report.key]?.push(...(executed ? heard : []));
      else {
        if (handled[about]) recalled.set(`${fact} ${handled[about]}`, heard);
        replay[report.key]?.push(...(recalled.get(`${fact} ${move[about]}`) ?? []));
      }
    }
    const { deaths, winner } = readNews(outcome, cast);
    replay.deaths.push(deaths);
    replay.winner = winner;
    alive = alive.filter((seat) => !deaths.includes(seat));
    executed = deaths.includes(move.out ?? 0);
  }
  return replay;
}
