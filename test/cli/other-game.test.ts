import { writeFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { nightdeck, scratch } from "./support.js";

test("a build says so when it replaces a different game in the default folder", async () => {
  await nightdeck("--version");
  const home = process.cwd();
  process.chdir(scratch());
  onTestFinished(() => process.chdir(home));
  const warning = async (...args: string[]) => {
    const { status, stderr } = await nightdeck(...args);
    expect(status).toBe(0);
    return /^warning: .*different game.*/m.exec(stderr)?.[0];
  };
  writeFileSync("a.json", JSON.stringify({ title: "Friday", players: 4, roles: { werewolf: 1 } }));
  writeFileSync("b.json", JSON.stringify({ title: "Friday", players: 4, roles: { werewolf: 1, seer: 1 } }));

  expect(await warning("build", "a.json")).toBeUndefined();
  expect(await warning("build", "a.json", "--deck", "printed", "--page", "letter")).toBeUndefined();
  expect(await warning("build", "b.json")).toMatch(/^warning: out: .*"Friday.*--out/);
  expect(await warning("explain", "and")).toContain("Friday");
  expect(await warning("explain", "and", "--out", "named")).toBeUndefined();
  expect(await warning("build", "a.json", "--out", "named")).toBeUndefined();
});
