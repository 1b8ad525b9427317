import { seeded } from "../../base/random.js";
import type { Game } from "../game.js";
import { aliasedIfSound } from "./aliases.js";
import { checkEveryGame } from "./exhaustive.js";
import { checkFairness } from "./fair.js";
import { checkOverreach } from "./overreach.js";
import { Runner } from "./runner.js";
import { checkSomeGames } from "./sampled.js";
import type { Limits, Verdict, VerifyOptions } from "./types.js";
import { checkPlayingAgain } from "./whole-games.js";

const EFFORTS: Record<"quick" | "full", Limits> = {
  quick: { exhaustive: 3_000, families: 6, familySize: 6, phases: 7, tamperings: 80, work: 4e6 },
  full: { exhaustive: 60_000, families: 150, familySize: 12, phases: 12, tamperings: 1_000, work: 6e7 },
};

/** Families played after covering every game, since that covers one order of turning up scrambled packets. */
const ORDER_FAMILIES = 10;

/** Checks that a script is correct, private and fair. It stops at the first fault. See docs/reference/verify.md. */
export function verify<State, Move>(game: Game<State, Move>, options: VerifyOptions = {}): Verdict {
  return aliasedIfSound((aliased) => verifyWith(new Runner(game, { aliased }), options));
}

function verifyWith<State, Move>(runner: Runner<State, Move>, options: VerifyOptions): Verdict {
  const { game } = runner;
  const limits = { ...EFFORTS[options.effort ?? "full"], ...options.limits };
  const random = seeded(options.seed ?? 1);
  const every = checkEveryGame(runner, limits);
  const families = every?.findings.length ? 0 : Math.min(limits.families, every ? ORDER_FAMILIES : Infinity);
  const some = checkSomeGames(runner, { ...limits, families, work: limits.work / 2 }, random);
  const findings = [...(every?.findings ?? []), ...some.findings];
  const left = (): Limits => (findings.length ? { ...limits, tamperings: 0 } : limits);
  const fair = checkFairness(game, left(), random);
  findings.push(...fair.findings);
  const { phases } = runner;
  const inquest = checkOverreach(runner, left(), random);
  findings.push(...inquest.findings);
  const again = checkPlayingAgain(
    runner,
    findings.length ? { ...limits, families: 0 } : limits,
    options.seed,
  );
  findings.push(...again.findings);
  return {
    ok: findings.length === 0,
    exhaustive: every !== undefined,
    phases,
    comparisons: (every?.comparisons ?? 0) + some.comparisons,
    games: some.games,
    tamperings: fair.tamperings,
    inquests: inquest.examined,
    inquestCounts: inquest.counts,
    wholeGames: again.wholeGames,
    resets: again.resets,
    secondGames: again.secondGames,
    findings,
    onYourHonour: fair.onYourHonour,
  };
}
