// Replays the games in folders like ../shared/games through the built command, on both decks and by each protocol.
//   node .ci/replay-games.mjs [--protocols quick,table] [--open-dawn] [--command dist/cli/main.js] FOLDER...
import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { isDeepStrictEqual, parseArgs } from "node:util";

const { values: options, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    protocols: { type: "string", default: "pocket,quick,table" },
    "open-dawn": { type: "boolean" },
    command: { type: "string", default: "dist/cli/main.js" },
  },
});
const PLAYS_EVERY_GAME = "quick";
const protocols = options.protocols.split(",");

const scratch = mkdtempSync(join(tmpdir(), "nightdeck-games-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** A copy of the game with the rule `openDawn`, which must change no result. */
function withOpenDawn({ ruleset, ...game }) {
  const file = join(scratch, `${readdirSync(scratch).length}.json`);
  const rules = { ...ruleset.rules, openDawn: true };
  writeFileSync(file, JSON.stringify({ ...game, ruleset: { ...ruleset, rules } }));
  return file;
}

const games = folders.flatMap((folder) => {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".json"));
  if (names.length === 0) throw new Error(`${folder} has no games`);
  return names.sort().map((name) => {
    const file = join(folder, name);
    const game = JSON.parse(readFileSync(file, "utf8"));
    return {
      file,
      played: options["open-dawn"] ? withOpenDawn(game) : file,
      illegal: name.startsWith("illegal"),
      expect: game.expect,
    };
  });
});
const runs = games.flatMap((game) =>
  protocols.flatMap((protocol) => ["standard", "printed"].map((deck) => ({ ...game, protocol, deck }))),
);

const replay = ({ played, protocol, deck }) =>
  new Promise((resolve) => {
    const args = [options.command, "replay", played, "--json", "--protocol", protocol, "--deck", deck];
    execFile(process.execPath, args, { timeout: 120_000 }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.signal ?? error.code) : 0, stdout, stderr }),
    );
  });

/** Gives "played", "refused" (an illegal move, rightly) or "skipped", or throws what is wrong. */
function judge({ protocol, illegal, expect }, { status, stdout, stderr }) {
  if (status === 2 && stderr.includes("cannot play")) {
    if (protocol !== PLAYS_EVERY_GAME) return "skipped";
    throw new Error(`this protocol must play every game\n${stderr}`);
  }
  if (illegal && status === 2 && /phase \d/.test(stderr)) return "refused";
  if (illegal || status !== 0) throw new Error(`exit ${status}\n${stdout}${stderr}`);

  const [got, keys] = [JSON.parse(stdout), Object.keys(expect ?? {})];
  if (keys.length === 0) throw new Error("the game expects nothing");
  const wrong = keys
    .filter((key) => !isDeepStrictEqual(got[key], expect[key]))
    .map((key) => `${key} is ${JSON.stringify(got[key])}, not ${JSON.stringify(expect[key])}`);
  if (wrong.length > 0) throw new Error(wrong.join("; "));
  return "played";
}

const queue = runs.values();
async function work() {
  for (const run of queue) {
    try {
      run.outcome = judge(run, await replay(run));
    } catch ({ message }) {
      run.outcome = "failed";
      console.error(`${run.file}, ${run.protocol} protocol, ${run.deck} deck: ${message}`);
    }
  }
}
await Promise.all(Array.from({ length: availableParallelism() }, work));

const count = (some, ...outcomes) => some.filter(({ outcome }) => outcomes.includes(outcome)).length;
let failed = count(runs, "failed");
for (const protocol of protocols) {
  const own = runs.filter((run) => run.protocol === protocol);
  const tally = ["played", "refused", "skipped", "failed"].map(
    (outcome) => `${count(own, outcome)} ${outcome}`,
  );
  console.log(`By the ${protocol} protocol: ${tally.join(", ")}`);
  if (count(own, "played") > 0) continue;
  console.error(`No game was played by the ${protocol} protocol.`);
  failed++;
}
console.log(
  `games: ${count(runs, "played", "refused")} passed, ${failed} failed, ${count(runs, "skipped")} skipped`,
);
process.exitCode = failed ? 1 : 0;
