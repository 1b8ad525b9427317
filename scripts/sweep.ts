/** `npm run sweep`: verifies the games of sweep-cases.ts on both decks, in a seeded order. See docs/reference/verify.md. */
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import yargs from "yargs";
import { InputError } from "../src/base/errors.js";
import { seeded, shuffled } from "../src/base/random.js";
import type { Game } from "../src/cards/game.js";
import { reportVerdict } from "../src/cards/verify/report.js";
import { compileWerewolf } from "../src/games/werewolf/compile.js";
import { ROLES } from "../src/games/werewolf/roles/declarations.js";
import { resolveRuleset } from "../src/games/werewolf/ruleset/parse.js";
import type { Ruleset } from "../src/games/werewolf/ruleset/types.js";
import { verifyWerewolf } from "../src/games/werewolf/verify.js";
import { smallestTable, sweepCases } from "./sweep-cases.js";

type Status = "passed" | "failed" | "refused";

const flags = yargs(process.argv.slice(2))
  .scriptName("npm run sweep --")
  .options({
    protocol: { array: true, choices: ["pocket", "quick", "table"], default: ["pocket", "quick"] },
    share: { type: "number", default: 1, describe: "The part of the games to verify, up to 1" },
    seed: { type: "number", default: 1, describe: "Picks the share, and the sampled games" },
    with: { array: true, choices: ROLES, default: [] as string[], describe: "Only casts with these roles" },
    quick: { type: "boolean", describe: "The effort of verify --quick" },
    log: { type: "string", describe: "Adds each result to this file, and skips the games that passed in it" },
  })
  .check(({ share }) => (share > 0 && share <= 1) || "--share must be above 0 and at most 1")
  .check(({ seed }) => Number.isInteger(seed) || "--seed must be a whole number")
  .version(false)
  .strict()
  .parseSync();
const effort = flags.quick ? "quick" : "full";

function passedBefore(): Set<string> {
  const lines = flags.log && existsSync(flags.log) ? readFileSync(flags.log, "utf8").split("\n") : [];
  const entries = lines.filter(Boolean).map((line) => JSON.parse(line));
  const enough = entries.filter(
    (entry) => entry.status === "passed" && [effort, "full"].includes(entry.effort),
  );
  return new Set(enough.map(({ input }) => JSON.stringify(input)));
}

function examine(input: object): { status: Status; report?: string } {
  let ruleset: Ruleset;
  let game: Game;
  try {
    ruleset = resolveRuleset(input);
    game = compileWerewolf(ruleset) as Game;
  } catch (error) {
    return error instanceof InputError ? { status: "refused" } : { status: "failed", report: `${error}` };
  }
  try {
    const { verdict } = verifyWerewolf(ruleset, game, { effort, seed: flags.seed });
    return verdict.ok ? { status: "passed" } : { status: "failed", report: reportVerdict(verdict) };
  } catch (error) {
    return { status: "failed", report: `${error}` };
  }
}

const games = sweepCases()
  .filter(({ roles }) => flags.with.every((role) => role in roles))
  .flatMap((one) =>
    flags.protocol.flatMap((protocol) => ["standard", "printed"].map((deck) => ({ ...one, protocol, deck }))),
  );
const chosen = shuffled(games, seeded(flags.seed)).slice(0, Math.ceil(flags.share * games.length));
const [passed, counts] = [passedBefore(), { passed: 0, failed: 0, refused: 0 }];
console.log(`Sweeping ${chosen.length} of ${games.length} games at ${effort} effort.`);
for (const one of chosen) {
  const input = { players: smallestTable(one), ...one };
  const started = performance.now();
  if (passed.has(JSON.stringify(input))) {
    counts.passed++;
    continue;
  }
  const { status, report } = examine(input);
  const seconds = Math.round(performance.now() - started) / 1000;
  counts[status]++;
  console.log(`${status} in ${seconds.toFixed(1)} s: ${JSON.stringify(input)}${report ? `\n${report}` : ""}`);
  if (flags.log) appendFileSync(flags.log, `${JSON.stringify({ input, effort, status, seconds, report })}\n`);
}
console.log(
  `${counts.passed} passed, ${counts.failed} failed, ${counts.refused} refused by the protocol or the rules.`,
);
process.exitCode = counts.failed || !counts.passed ? 1 : 0;
