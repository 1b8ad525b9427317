import { describe, expect, it } from "vitest";
import { cost, findParts } from "../../src/cards/cost/cost.js";
import { BASE, gameOf } from "./support.js";

function counted(players: number, extra: object = {}) {
  const total = cost(gameOf({ players, roles: BASE, supply: "packed", ...extra }).script);
  const under = (phase: string, name: string) => {
    const part = total.procedures[phase];
    return part && findParts(part, name).reduce((shuffles, found) => shuffles + found.shuffles, 0);
  };
  return { ...total, under };
}

describe.each([4, 8, 12])("with %i players", (n) => {
  const action = 2 * n * n + n + 2;
  const [owners, count, sharing] = [1, n * n + 1, 2 * n + 2];
  const night = 5 * n * n + 3 * n + 6;

  it("the paper's parts take the shuffles of its steps", () => {
    const { under, shufflesPerNight, shufflesPerDeath } = counted(n);
    expect(under("setup", "share")).toBe(sharing);
    expect(under("night", "original.seer")).toBe(n);
    expect(under("night", "original.guard")).toBe(action + owners);
    expect(under("night", "original.attack")).toBe(action + count);
    expect(under("night", "restore")).toBe(owners);
    expect(under("night", "count")).toBe(count);
    expect(shufflesPerNight).toBe(night);
    expect(shufflesPerDeath).toBe(n - 1);
  });

  it("each round of wolf talk is one sharing", () => {
    const { under } = counted(n, { roles: { werewolf: 2 }, rules: { wolfTalk: 3 } });
    expect(under("night", "original.talk")).toBe(3 * sharing);
  });

  it("recycling adds a wash and a copy of each pile, under its own name", () => {
    const { under, shufflesPerNight } = counted(n, { supply: "recycled" });
    expect(under("night", "restock")).toBe(1 + 3 * n);
    expect(shufflesPerNight).toBe(night + 1 + 3 * n);
  });

  it("the Witch's steps are itemised", () => {
    const { under } = counted(n, { roles: { werewolf: 1, bodyguard: 1, witch: 1 } });
    expect(under("night", "original.attack")).toBe(action + count + owners + n);
    expect(under("night", "original.victim")).toBe(2 * n);
    expect(under("night", "original.heal")).toBe(2 * n);
    expect(under("night", "original.poison")).toBe(action + owners);
  });

  it("so are the other roles'", () => {
    const { under, shufflesPerDeath } = counted(n, {
      roles: { werewolf: 1, fanatic: 1, cupid: 1, medium: 1 },
    });
    expect(under("setup", "original.meet.pack")).toBe(sharing + n);
    expect(under("setup", "original.cupid")).toBe(2 * (action + owners) + n);
    expect(under("setup", "original.meet.lover")).toBe(sharing);
    expect(under("night", "original.medium")).toBe(2);
    expect(shufflesPerDeath).toBe(n - 1 + (n + 1));
  });
});
