import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../cli/support.js";

/** Stands in for the command: it answers as the game's file says, for the protocol and deck or for all. */
const COMMAND = `
  const [, , , file, , , protocol, , deck] = process.argv;
  const game = JSON.parse(require("node:fs").readFileSync(file));
  const answer = game[protocol + " " + deck] ?? game[protocol] ?? game.answer;
  if (typeof answer === "string") console.error(answer), process.exitCode = 2;
  else console.log(JSON.stringify(answer));`;

const result = { deaths: [[1]], winner: null, mediumLearned: [true] };
const good = { expect: result, answer: result };

function replay(protocols: string, games: Record<string, object>) {
  const root = scratch();
  writeFileSync(join(root, "command.cjs"), COMMAND);
  const folders = Object.entries(games).map(([name, game], i) => {
    mkdirSync(join(root, `${i}`));
    writeFileSync(join(root, `${i}`, `${name}.json`), JSON.stringify(game));
    return join(root, `${i}`);
  });
  const args = ["--protocols", protocols, "--command", join(root, "command.cjs"), ...folders];
  return spawnSync(process.execPath, [".ci/replay-games.mjs", ...args], { encoding: "utf8" });
}

test("a protocol may pass over a game that it cannot play", () => {
  const { status, stdout } = replay("quick,table", {
    good,
    rare: { ...good, table: "table cannot play a Fox" },
    illegal: { answer: "phase 2: the seat is dead" },
  });
  expect([status, stdout]).toEqual([0, expect.stringContaining("games: 10 passed, 0 failed, 2 skipped")]);
});

test.each([
  ["quick", { good, rare: { ...good, quick: "quick cannot play a Fox" } }, "must play every game"],
  [
    "pocket",
    { rare: { ...good, pocket: "cannot play" }, illegal: { answer: "phase 1" } },
    "No game was played",
  ],
  ["table", { good, bad: { ...good, table: "no such role" } }, "exit 2"],
  [
    "table",
    { bad: { ...good, "table printed": { ...result, mediumLearned: [] } } },
    "printed deck: mediumLearned",
  ],
  ["table", { good, silent: { answer: result } }, "expects nothing"],
  ["table", { good, illegal: good }, "exit 0"],
])("the replay by %s fails: %#", (protocol, games, message) => {
  const { status, stderr } = replay(protocol, games);
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
});
