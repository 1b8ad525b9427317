/** Role interactions, told as played games. Each is replayed on both decks. */
import { describe, expect, test } from "vitest";
import { DECKS, play } from "../support/werewolf.js";

const night = (move = {}) => ({ night: move });
const day = (out = undefined, shot = undefined) => ({ day: { out, shot } });
const village = (roles, villagers) => [roles, ...Array(villagers).fill("villager")].join(" ");

const SETTINGS = ["table", "auto"].flatMap((protocol) => DECKS.map((deck) => [protocol, deck]));

describe.each(SETTINGS)("under %s, with the %s deck", (protocol, deck) => {
  const game = (seats, phases, more = {}) => play(seats, phases, { protocol, deck, ...more });

  test("the Bodyguard blocks an attack, and the Seer finds both wolves", () => {
    const phases = [
      night({ attack: 5, guard: 5, seer: 1 }),
      day(1),
      night({ attack: 3, guard: 6, seer: 2 }),
      day(2),
    ];
    expect(game(village("werewolf werewolf seer bodyguard", 4), phases)).toMatchObject({
      deaths: [[], [1], [3], [2]],
      seerLearned: [true, true],
      winner: "village",
    });
  });

  test("a dead Bodyguard protects nobody the next night", () => {
    const phases = [night({ attack: 2, guard: 3 }), day(4), night({ attack: 3 })];
    expect(game(village("werewolf bodyguard", 5), phases)).toMatchObject({
      deaths: [[2], [4], [3]],
      winner: null,
    });
  });

  test("guarded and healed at once, the victim dies only under that rule", () => {
    const [seats, rules] = [village("werewolf witch bodyguard", 3), { guardAndHeal: "dies" }];
    expect(game(seats, [night({ attack: 4, guard: 4, heal: true })], { rules }).deaths).toEqual([[4]]);
    expect(game(seats, [night({ attack: 4, guard: 4 })], { rules }).deaths).toEqual([[]]);
    expect(game(seats, [night({ attack: 4, heal: true })], { rules }).deaths).toEqual([[]]);
  });

  test("poison ignores the Bodyguard, even on a victim whom he saved", () => {
    const seats = village("werewolf witch bodyguard hunter", 3);
    expect(game(seats, [night({ attack: 2, guard: 5, poison: 5 })]).deaths).toEqual([[2, 5]]);
    for (const poisonedHunterShoots of [true, false]) {
      expect(
        game(seats, [night({ attack: 5, guard: 5, poison: 5 })], { rules: { poisonedHunterShoots } }).deaths,
      ).toEqual([[5]]);
    }
  });

  test("an attacked Witch still acts, and may save herself", () => {
    const phases = [night({ attack: 2, heal: true, seer: 4 }), day(1)];
    expect(game(village("werewolf witch seer", 3), phases)).toMatchObject({
      deaths: [[], [1]],
      seerLearned: [false],
      winner: "village",
    });
  });

  test("dead Lovers do not win, and living ones do", () => {
    const [seats, phases] = [village("werewolf cupid", 4), [night({ attack: 6 }), day(1)]];
    expect(game(seats, phases, { lovers: [4, 1] })).toMatchObject({
      deaths: [[6], [1, 4]],
      winner: "village",
    });
    expect(game(seats, phases, { lovers: [2, 3] }).winner).toBe("lovers");
    expect(game(seats, phases, { lovers: [2, 3], rules: { loversWin: "lastTwo" } }).winner).toBe("village");
  });

  test("a wolf and his Lover win as the last two", () => {
    const options = { lovers: [1, 2], rules: { loversWin: "lastTwo" } };
    expect(game(village("werewolf cupid", 2), [night({ attack: 3 }), day(4)], options).winner).toBe("lovers");
  });

  test("the last three kill each other, and nobody wins", () => {
    const phases = [night({ attack: 4 }), day(5), night({ attack: 2, poison: 3, shot: 1 })];
    expect(game(village("werewolf witch hunter", 2), phases)).toMatchObject({
      deaths: [[4], [5], [1, 2, 3]],
      winner: "nobody",
    });
  });

  test("a death runs through a Twin, a Lover and the Hunter's shot", () => {
    const seats = village("werewolf twins twins hunter cupid", 4);
    expect(game(seats, [night({ attack: 2, shot: 9 })], { lovers: [3, 4] }).deaths).toEqual([[2, 3, 4, 9]]);
  });

  test("the Medium hears of each vote, and the wolves' helpers read as harmless", () => {
    const seats = village("werewolf werewolf medium seer fanatic madman", 5);
    const phases = [
      night({ attack: 11, seer: 5 }),
      day(1),
      night({ attack: 10, seer: 6 }),
      day(5),
      night({ attack: 3 }),
      day(9),
      night({ attack: 8 }),
    ];
    expect(game(seats, phases)).toMatchObject({ seerLearned: [false, false], mediumLearned: [true, false] });
  });

  test.each([true, false])(
    "eitherGroup ends with a group's last member (revealOnDeath %s)",
    (revealOnDeath) => {
      const [seats, rules] = [
        village("werewolf seer hunter madman", 3),
        { wolvesWin: "eitherGroup", revealOnDeath },
      ];
      expect(game(seats, [night({ attack: 2 }), day(5), night({ attack: 4 })], { rules }).winner).toBe(null);
      expect(game(seats, [night({ attack: 2 }), day(3)], { rules }).winner).toBe("werewolves");
      expect(game(seats, [night({ attack: 5 }), day(6), night({ attack: 7 })], { rules }).winner).toBe(
        "werewolves",
      );
    },
  );

  test("parity ends a game that wipeOut plays on", () => {
    const [seats, phases] = [village("werewolf", 3), [night({ attack: 2 }), day(3)]];
    expect(game(seats, phases).winner).toBe("werewolves");
    expect(game(seats, phases, { rules: { wolvesWin: "wipeOut" } }).winner).toBe(null);
  });

  test("a game may start by day, and with a quiet night", () => {
    const rules = { startWith: "day", firstNightAttack: false };
    const phases = [day(5), night({ seer: 1, guard: 2 }), day(), night({ attack: 2 })];
    expect(game(village("werewolf seer bodyguard", 3), phases, { rules })).toMatchObject({
      deaths: [[5], [], [], [2]],
      seerLearned: [true],
    });
  });
});

describe("illegal moves are refused by phase and rule", () => {
  const seats = village("werewolf werewolf seer bodyguard witch hunter", 4);
  const quiet = [night({ attack: 7, guard: 8, heal: true, poison: 9 }), day()];
  test.each([
    [[night({ attack: 7, guard: 4 })], {}, /phase 1 \(night 1\).*guardSelf/],
    [[...quiet, night({ attack: 7, heal: true })], {}, /phase 3 \(night 2\).*healing potion is spent/],
    [[...quiet, night({ attack: 7, poison: 8 })], {}, /poison is spent/],
    [[...quiet, night({ attack: 9 })], {}, /living seats/],
    [[...quiet, night({ attack: 7, guard: 8 })], { guardRepeat: false }, /guardRepeat/],
    [quiet, { witchBothPotions: false }, /witchBothPotions/],
    [quiet, { firstNightAttack: false }, /firstNightAttack/],
    [quiet, { startWith: "day" }, /startWith/],
    [[night()], {}, /wolvesMayPass/],
    [[night({ attack: 2 })], {}, /do not attack wolves/],
    [[night({ attack: 7, seer: 3 })], {}, /someone else/],
    [[night({ attack: 7, poison: 7 })], {}, /victim that the Witch was shown/],
    [[night({ attack: 7, guard: 7, heal: true })], {}, /shown none/],
    [[night({ attack: 5, heal: true })], { witchSelfHeal: "never" }, /witchSelfHeal/],
    [
      [night({ attack: 7 }), day(), night({ attack: 5, heal: true })],
      { witchSelfHeal: "firstNight" },
      /witchSelfHeal/,
    ],
    [[night({ attack: 7, poison: 6, shot: 1 })], { poisonedHunterShoots: false }, /poisonedHunterShoots/],
    [[night({ attack: 7, shot: 1 })], {}, /just died may shoot/],
    [[night({ attack: 3 }), day(), night({ attack: 7, seer: 1 })], {}, /living seer/],
    [[night({ attack: 7, poison: 1 }), day(2), night()], {}, /phase 3.*already over/],
    [[night({ attack: 7 }), night({ attack: 8 })], {}, /take turns/],
  ])("%j with %j", (phases, rules, message) => {
    expect(() => play(seats, phases, { rules })).toThrow(message);
  });
});
