/** For a game too large for exact probabilities: privacy is checked on a smaller one with the same steps. */

import { seeded } from "../../base/random.js";
import { playRandom } from "../engine/play.js";
import type { Game } from "../game.js";
import type { Finding, Verdict, VerifyOptions } from "./types.js";
import { verify } from "./verify.js";

const SIMULATED = { quick: 10, full: 100 };

function wrongResults<State, Move>(game: Game<State, Move>, games: number, seed: number): Finding[] {
  const { referee, script } = game;
  const random = seeded(seed);
  for (let played = 0; played < games; played++) {
    const phases = playRandom(game, random);
    for (const [index, { procedure, state, move, outcome }] of phases.entries()) {
      const [got, wanted] = [referee.result(state, move, outcome), referee.play(state, move).result];
      if (got === wanted) continue;
      const moves = phases.slice(0, index + 1).map((phase) => phase.move);
      const message = `the cards give ${got}, but the rules give ${wanted}`;
      return [
        {
          property: "correct",
          step: script.procedures[procedure]?.prefix ?? "",
          message,
          games: [referee.describe(moves)],
        },
      ];
    }
  }
  return [];
}

/** The game itself is still checked for right results, in `simulated` random games. */
export function verifyByStandIn<State, Move>(
  game: Game<State, Move>,
  standIn: Game<State, Move>,
  options: VerifyOptions,
): { verdict: Verdict; simulated: number } {
  const smaller = verify(standIn, options);
  const simulated = SIMULATED[options.effort ?? "full"];
  const findings = [...smaller.findings, ...wrongResults(game, simulated, options.seed ?? 1)];
  return { verdict: { ...smaller, ok: findings.length === 0, exhaustive: false, findings }, simulated };
}
