/** What `verify` does with this protocol, which promises secrecy only to players who handle the cards honestly. */
import { InputError } from "../../../../base/errors.js";
import type { Game } from "../../../../cards/game.js";
import type { Verdict, VerifyOptions } from "../../../../cards/verify/types.js";
import { verify } from "../../../../cards/verify/verify.js";

/** An action scrambles n + 1 rows and then the columns, so the verifier has to follow all (n + 1)! orders. */
const MOST_PLAYERS = 5;

/** Each run carries hundreds of cards, so the usual effort would take minutes. */
const FULL_EFFORT = { work: 3e7, familySize: 6 };

export function verifyOriginal<State, Move>(
  game: Game<State, Move>,
  options: VerifyOptions = {},
): { verdict: Verdict; remarks: string[] } {
  const { script, referee } = game;
  if (script.seats > MOST_PLAYERS) {
    throw new InputError(
      `the original protocol can be verified for at most ${MOST_PLAYERS} players, not ${script.seats}: its scrambles have too many outcomes for exact probabilities. The steps are the same at every size, so verify a smaller game with the same roles and rules.`,
    );
  }
  const limits = { ...(options.effort === "quick" ? {} : FULL_EFFORT), ...options.limits };
  const honest = verify(
    { script, referee: { ...referee, alternatives: undefined, inquest: undefined } },
    { ...options, limits },
  );
  const tampered = verify(
    { script, referee: { ...referee, inquest: undefined } },
    { ...options, limits: { ...limits, exhaustive: 0, families: 0 } },
  );
  return {
    verdict: { ...honest, onYourHonour: tampered.findings },
    remarks: tampered.findings.map(
      ({ step, message }) =>
        `On your honour: without that assumption, a cheat gets through. At step ${step}, ${message}.`,
    ),
  };
}
