import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { nightdeck, scratch } from "../cli/support.js";

function file(input) {
  const path = join(scratch(), "input.json");
  writeFileSync(path, JSON.stringify(input));
  return path;
}

const game = {
  ruleset: { players: 5, roles: { werewolf: 1, seer: 1 } },
  seats: ["villager", "seer", "werewolf", "villager", "villager"],
  phases: [{ night: { attack: 1, seer: 3 } }, { day: { out: 3 } }],
};

test("replay gives the cards' result under any seed, whatever the file expects", async () => {
  const path = file({ ...game, expect: { winner: "werewolves" } });
  for (const seed of ["1", "2"]) {
    const { status, stdout } = await nightdeck("replay", path, "--json", "--seed", seed);
    expect([status, JSON.parse(stdout)]).toMatchObject([
      0,
      { deaths: [[1], [3]], seerLearned: [true], winner: "village" },
    ]);
  }
  expect((await nightdeck("replay", path)).stdout).toBe(
    "Night 1: seat 1 died\nDay 1: seat 3 died\nThe Seer learned: werewolf\nWinner: village\n",
  );
});

test("replay refuses an illegal move by file, phase and rule", async () => {
  const path = file({ ...game, phases: [{ night: { attack: 1, seer: 2 } }] });
  const stderr = `${path}: phase 1 (night 1): the Seer checks someone else\n`;
  expect(await nightdeck("replay", path, "--json")).toEqual({ status: 2, stdout: "", stderr });
});

test("simulate --as tells one seat's secrets and no other's", async () => {
  const seats = async (...flags) => {
    const { stdout } = await nightdeck("simulate", "classic-8", ...flags);
    expect(stdout).toMatch(/=> the (village wins|Werewolves win)\n$/);
    return [...new Set([...stdout.matchAll(/seat (\d) (sees|secretly)/g)].map((match) => match[1]))].join("");
  };
  expect([await seats(), await seats("--as", "3")]).toEqual(["12345678", "3"]);
  expect(await nightdeck("simulate", "classic-8", "--as", "9")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("1 to 8"),
  });
});

test("verify says whether it covered every game or sampled", async () => {
  const small = await nightdeck(
    "verify",
    file({ players: 3, roles: { werewolf: 1, seer: 1 } }),
    "--quick",
    "--json",
  );
  expect([small.status, JSON.parse(small.stdout)]).toMatchObject([0, { ok: true, exhaustive: true }]);
  expect(await nightdeck("verify", "classic-8", "--quick")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("not a proof"),
  });
});

test("verify says when it had to leave wolves out", async () => {
  const { status, stdout } = await nightdeck(
    "verify",
    file({ players: 14, roles: { werewolf: 6 } }),
    "--quick",
  );
  expect([status, stdout]).toEqual([0, expect.stringMatching(/with 5 wolves.*\n.*privacy was not checked/)]);
});
