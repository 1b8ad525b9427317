import { afterEach, expect, test, vi } from "vitest";
import { run } from "../../src/apps/cli/run.js";

async function cost(...args: string[]) {
  const [out, err] = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, "write").mockReturnValue(true),
  );
  await run(["cost", ...args]);
  const [stdout, stderr] = [out, err].map((spy) => spy.mock.calls.map(([text]) => text).join(""));
  vi.restoreAllMocks();
  return { stdout, stderr, status: process.exitCode ?? 0 };
}

afterEach(() => {
  process.exitCode = undefined;
});

test.each([
  ["classic-8", 3],
  ["classic-12", 6],
])("%s takes at most 7 shuffles a night and %i decks", async (preset, decks) => {
  const found = JSON.parse((await cost(preset, "--json", "--deck", "standard")).stdout);
  expect(found.shufflesPerNight).toBeLessThanOrEqual(7);
  expect(found.decks).toBeLessThanOrEqual(decks);
  expect(found.decks * 54).toBeGreaterThanOrEqual(found.cards);
  expect(JSON.parse((await cost(preset, "--json", "--deck", "printed")).stdout).decks).toBeNull();
});

test("--compare takes counts and ranges", async () => {
  const rows = JSON.parse((await cost("--compare", "--players", "5-6, 8", "--json")).stdout);
  expect(rows.map(({ table, original }) => [table.players, original.protocol])).toEqual(
    [5, 6, 8].map((players) => [players, "original"]),
  );
});

test.each([
  [[], /Name a ruleset/],
  [["--compare", "--players", "9-5"], /"9-5" is not a count or a rising range/],
  [["--compare", "--players", "101"], /from 3 to 100/],
  [["--compare", "--protocol", "table"], /leave out --protocol/],
  [["classic-8", "--players", "9"], /only with --compare/],
])("%j is refused", async (args, message) => {
  expect(await cost(...args)).toMatchObject({
    stdout: "",
    stderr: expect.stringMatching(message),
    status: 2,
  });
});
