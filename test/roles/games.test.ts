/** The later roles and house rules, told as played games. */
import { describe, expect, test } from "vitest";
import { objections } from "../../src/games/werewolf/moderator/legal.js";
import { moderate } from "../../src/games/werewolf/moderator/moderator.js";
import { newVillage } from "../../src/games/werewolf/moderator/village.js";
import { answersAtNight } from "../../src/games/werewolf/referee/answers.js";
import { toldToAll } from "../../src/games/werewolf/referee/disclosures.js";
import { resolveRuleset } from "../../src/games/werewolf/ruleset/parse.js";
import { DECKS, play } from "../support/werewolf.js";

const night = (move = {}) => ({ night: move });
const day = (move = {}) => ({ day: move });
const village = (roles, villagers) => [roles, ...Array(villagers).fill("villager")].join(" ");
const byDay = { rules: { startWith: "day" } };

function seated(seats, { lovers = undefined, ...settings } = {}) {
  const list = seats.split(" ");
  const roles = Object.fromEntries(list.map((role) => [role, list.filter((other) => other === role).length]));
  return newVillage(resolveRuleset({ players: list.length, roles, ...settings }), list, lovers);
}

/** What `play` gives, from the moderator and without cards. */
function moderated(seats, phases, more = {}) {
  let state = seated(seats, more);
  const result = { deaths: [], seerLearned: [], sorceressLearned: [], mediumLearned: [], winner: null };
  for (const { night, day } of phases) {
    const broken = objections(state, night ?? day);
    if (broken.length) throw new Error(broken.join("\n"));
    const told = (fact) =>
      answersAtNight(state, night).flatMap((one) => (one.fact === fact ? [one.values.length > 0] : []));
    if (night?.seer) result.seerLearned.push(...told("seer"));
    if (night?.sorceress) result.sorceressLearned.push(...told("seek"));
    if (night) result.mediumLearned.push(...told("medium"));
    const events = moderate(state, night ?? day);
    state = events.village;
    result.deaths.push(events.deaths);
  }
  return { ...result, winner: state.winner };
}

const onCards =
  (deck) =>
  (seats, phases, more = {}) =>
    play(seats, phases, { deck, ...more });

describe.each([["the moderator", moderated], ...DECKS.map((deck) => [`the ${deck} deck`, onCards(deck)])])(
  "by %s",
  (_, game) => {
    const deaths = (...args) => game(...args).deaths;

    test("the Idiot survives one vote, of which the Medium hears nothing, and not a second", () => {
      const phases = [day({ out: 2 }), night({ attack: 4 }), day({ out: 2 }), night({ attack: 5 })];
      expect(game(village("werewolf idiot medium", 4), phases, byDay)).toMatchObject({
        deaths: [[], [4], [2], [5]],
        mediumLearned: [false],
      });
    });

    test("a spared Idiot still counts against the wolves, and dies of an attack", () => {
      expect(game("werewolf idiot villager", [day({ out: 2 }), night({ attack: 2 })], byDay)).toMatchObject({
        deaths: [[], [2]],
        winner: "werewolves",
      });
    });

    test("the Scapegoat dies of a tie, with his Lover, and was not voted out", () => {
      const phases = [
        day(),
        night({ attack: 5 }),
        day({ tie: true }),
        night({ attack: 6 }),
        day({ tie: true }),
      ];
      expect(
        game(village("werewolf scapegoat medium cupid", 4), phases, { ...byDay, lovers: [2, 4] }),
      ).toMatchObject({ deaths: [[], [5], [2, 4], [6], []], mediumLearned: [] });
    });

    test("a won duel ends the day, and is the Knight's only one", () => {
      const seats = village("werewolf werewolf knight", 5);
      const phases = [day({ duel: 1 }), night({ attack: 4 })];
      expect(deaths(seats, phases, byDay)).toEqual([[1], [4]]);
      expect(() => game(seats, [day({ duel: 1, out: 2 })], byDay)).toThrow(/ends the day/);
      expect(() => game(seats, [...phases, day({ duel: 2 })], byDay)).toThrow(/duels once a game/);
    });

    test("a Lycan does not fool the Knight, who dies, and the vote goes on", () => {
      const seats = village("werewolf lycan knight", 3);
      expect(game(seats, [day({ duel: 2, out: 1 })], byDay)).toMatchObject({
        deaths: [[1, 3]],
        winner: "village",
      });
      expect(() => game(seats, [day({ duel: 2, out: 3 })], byDay)).toThrow(/seat 3 has just died/);
    });

    test("a lost duel can end the game before the vote", () => {
      expect(game("werewolf knight villager", [day({ duel: 3 })], byDay).winner).toBe("werewolves");
      expect(() => game("werewolf knight villager", [day({ duel: 3, out: 1 })], byDay)).toThrow(
        /ended the game/,
      );
    });

    test("a lost duel takes the Knight's Lover, who shoots the Scapegoat before the tie", () => {
      const phases = [day({ duel: 5, shot: 4, tie: true })];
      expect(
        deaths(village("werewolf knight hunter scapegoat cupid", 3), phases, { ...byDay, lovers: [2, 3] }),
      ).toEqual([[2, 3, 4]]);
    });

    test("the Vigilante ignores guard and potion, and may choose the wolves' victim", () => {
      const phases = [
        night({ attack: 5, heal: true, vigilante: 5 }),
        day(),
        night({ attack: 6, vigilante: 7, guard: 7 }),
        day(),
        night({ attack: 8, vigilante: 8 }),
      ];
      const seats = village("werewolf vigilante bodyguard witch", 4);
      expect(deaths(seats, phases)).toEqual([[5], [], [6, 7], [], [8]]);
      expect(() => game(seats, [night({ attack: 5, vigilante: 2 })])).toThrow(/kills someone else/);
    });

    test("the Vigilante's kill silences a shooter as poison does, attacked or not", () => {
      const [seats, more] = [
        village("werewolf vigilante hunter", 4),
        { rules: { poisonedHunterShoots: false } },
      ];
      expect(deaths(seats, [night({ attack: 3, vigilante: 4, shot: 5 })], more)).toEqual([[3, 4, 5]]);
      for (const attack of [3, 4]) {
        expect(() => game(seats, [night({ attack, vigilante: 3, shot: 5 })], more)).toThrow(
          /poisoned Hunter/,
        );
      }
    });

    test("a disguise fools the Seer, and not the Medium", () => {
      const customRoles = { don: { like: "werewolf", seenAs: "villager" } };
      const phases = [
        night({ attack: 6, seer: 2 }),
        day({ out: 2 }),
        night({ attack: 7, seer: 3 }),
        day({ out: 3 }),
        night({ attack: 8 }),
      ];
      expect(game(village("werewolf don lycan seer medium", 5), phases, { customRoles })).toMatchObject({
        seerLearned: [false, true],
        mediumLearned: [true, false],
      });
    });

    test("the Lycan and the Angel are plain villagers, and the Jester is in neither group", () => {
      const more = { rules: { wolvesWin: "eitherGroup" } };
      const phases = [night({ attack: 6 }), day({ out: 2 }), night({ attack: 3 })];
      const seats = "werewolf lycan angel seer jester villager";
      expect(game(seats, phases.slice(0, 2), more).winner).toBe(null);
      expect(game(seats, phases, more).winner).toBe("werewolves");
      expect(game(seats, [night({ attack: 4 })], more).winner).toBe("werewolves");
    });

    test("the Wolf King shoots even as the last wolf, and victory is judged afterwards", () => {
      expect(game("wolf-king hunter villager", [day({ out: 1, kingShot: 2, shot: 3 })], byDay)).toMatchObject(
        {
          deaths: [[1, 2, 3]],
          winner: "nobody",
        },
      );
    });

    test("the Hunter shoots the Wolf King, who shoots back", () => {
      expect(
        deaths(village("werewolf wolf-king hunter", 5), [night({ attack: 3, shot: 2, kingShot: 8 })]),
      ).toEqual([[2, 3, 8]]);
    });

    test("of two shooters who die together the lower seat shoots first", () => {
      const move = night({ attack: 3, poison: 2, shot: 5, kingShot: 6 });
      const seats = village("werewolf wolf-king hunter witch twins twins", 4);
      expect(deaths(seats, [move])).toEqual([[2, 3, 5, 6]]);
      expect(() => game(seats, [night({ ...move.night, shot: 6 })])).toThrow(/seat 6 has just died/);
      expect(() => game(seats, [move], { rules: { poisonedHunterShoots: false } })).toThrow(
        /poisoned Wolf King/,
      );
    });

    test("the White Wolf King takes the Hunter along in place of the vote", () => {
      const seats = village("werewolf white-wolf-king hunter medium", 5);
      expect(game(seats, [day({ blast: 3, shot: 5 }), night({ attack: 6 })], byDay)).toMatchObject({
        deaths: [[2, 3, 5], [6]],
        mediumLearned: [],
      });
      expect(() => game(seats, [day({ blast: 3, out: 5 })], byDay)).toThrow(/takes the place of the vote/);
    });

    test("a blast may follow a lost duel, and neither an Idiot nor a Jester gains by it", () => {
      for (const role of ["idiot", "jester"]) {
        expect(
          game(village(`werewolf white-wolf-king knight ${role}`, 4), [day({ duel: 5, blast: 4 })], byDay),
        ).toMatchObject({ deaths: [[2, 3, 4]], winner: null });
      }
    });

    test("the Sorceress finds the Seer, who sees no wolf in her", () => {
      const phases = [night({ attack: 4, sorceress: 1, seer: 2 }), day(), night({ attack: 3, sorceress: 3 })];
      expect(game(village("werewolf sorceress seer", 3), phases)).toMatchObject({
        sorceressLearned: [false, true],
        seerLearned: [false],
      });
    });

    test("the Jester wins by the vote before his Lover can follow, and by nothing else", () => {
      const [seats, lovers] = [village("werewolf jester cupid", 3), [2, 3]];
      expect(game(seats, [night({ attack: 4 }), day({ out: 2 })], { lovers })).toMatchObject({
        deaths: [[4], [2]],
        winner: "jester",
      });
      expect(game(seats, [night({ attack: 2 })], { lovers })).toMatchObject({
        deaths: [[2, 3]],
        winner: null,
      });
    });

    test("the Angel's chances are the first night and the first day, whatever happens in them", () => {
      const seats = village("werewolf angel", 4);
      expect(game(seats, [night({ attack: 2 })]).winner).toBe("angel");
      expect(game(seats, [night({ attack: 3 }), day({ out: 2 })]).winner).toBe("angel");
      expect(game(seats, [day(), night({ attack: 3 }), day({ out: 2 })], byDay).winner).toBe(null);
      expect(
        game(seats, [night(), day(), night({ attack: 2 })], { rules: { firstNightAttack: false } }).winner,
      ).toBe(null);
    });

    test("an Angel who is healed, poisoned, or attacked and killed at once does not win", () => {
      for (const move of [
        { attack: 2, heal: true },
        { attack: 5, poison: 2 },
        { attack: 2, vigilante: 2 },
      ]) {
        expect(game(village("werewolf angel witch vigilante", 3), [night(move)]).winner).toBe(null);
      }
    });

    test("when the Angel wins at dawn the others who were struck die too, but do not shoot", () => {
      const [seats, move] = [village("werewolf angel witch hunter", 3), { attack: 2, poison: 4 }];
      expect(game(seats, [night(move)])).toMatchObject({ deaths: [[2, 4]], winner: "angel" });
      expect(() => game(seats, [night({ ...move, shot: 1 })])).toThrow(/ends at once/);
    });

    test("the Fox Spirit survives the attack, and no guard saves it from a check, poison or the Vigilante", () => {
      const seats = village("werewolf fox-spirit seer witch vigilante bodyguard", 2);
      expect(deaths(seats, [night({ attack: 2 })])).toEqual([[]]);
      for (const means of ["seer", "poison", "vigilante"]) {
        expect(deaths(seats, [night({ attack: 2, guard: 2, [means]: 2 })])).toEqual([[2]]);
      }
    });

    test("the Witch is shown the Fox Spirit as she would be a guarded victim, and her potion never harms it", () => {
      const [seats, healed] = [village("werewolf fox-spirit witch bodyguard", 2), { attack: 2, heal: true }];
      expect(() => game(seats, [night(healed)])).toThrow(/shown none/);
      for (const guard of [0, 2]) {
        expect(deaths(seats, [night({ ...healed, guard })], { rules: { guardAndHeal: "dies" } })).toEqual([
          [],
        ]);
      }
    });

    test("the Fox Spirit counts for neither side, and takes either side's win, and the Lovers'", () => {
      expect(game(village("werewolf fox-spirit", 3), [night({ attack: 3 }), day({ out: 4 })]).winner).toBe(
        "fox-spirit",
      );
      expect(game(village("werewolf fox-spirit", 3), [night({ attack: 3 }), day({ out: 2 })]).winner).toBe(
        null,
      );
      expect(
        game(village("werewolf fox-spirit cupid", 2), [day({ out: 1 })], { ...byDay, lovers: [3, 4] }).winner,
      ).toBe("fox-spirit");
    });

    test("with either, guard, potion or both save", () => {
      for (const move of [{ guard: 4 }, { heal: true }, { guard: 4, heal: true }]) {
        expect(
          deaths(village("werewolf witch bodyguard", 2), [night({ attack: 4, ...move })], {
            rules: { guardAndHeal: "either" },
          }),
        ).toEqual([[]]);
      }
    });

    test("wolves may attack themselves, be healed, and shoot", () => {
      const seats = village("werewolf wolf-king witch", 4);
      const phases = [night({ attack: 1, heal: true }), day(), night({ attack: 2, kingShot: 3 })];
      expect(deaths(seats, phases, { rules: { wolvesMayAttackWolves: true } })).toEqual([[], [], [2, 3]]);
      expect(() => game(seats, phases)).toThrow(/wolvesMayAttackWolves is false/);
    });

    test("a role of one's own wins alone under its own key", () => {
      const more = { ...byDay, customRoles: { clown: { like: "jester", onDeath: "shoot" } } };
      expect(game(village("werewolf clown", 3), [day({ out: 2 })], more).winner).toBe("clown");
    });
  },
);

test("the table learns how often a seat was struck, but not by what, and of a duel's target only its side", () => {
  const told = (seats, move, more = {}) => {
    const state = seated(seats, more);
    return toldToAll(
      move,
      moderate(state, move),
      state.seats.map(({ number }) => number),
    );
  };
  const seats = village("werewolf vigilante witch", 4);
  expect(told(seats, { attack: 4, vigilante: 5 })).toBe(told(seats, { attack: 5, poison: 4 }));
  expect(told(seats, { attack: 4, vigilante: 4 })).not.toBe(told(seats, { attack: 4 }));
  const duel = (pack) => told(village(`${pack} knight`, 4), { duel: 1 }, byDay);
  expect(duel("werewolf wolf-king")).toBe(duel("wolf-king werewolf"));
});

test("a shooter is told the cause only when the table cannot see it", () => {
  const state = seated(village("werewolf vigilante hunter", 3), { rules: { poisonedHunterShoots: false } });
  const told = (move) => answersAtNight(state, move).map(({ values }) => values);
  expect([{ attack: 3 }, { attack: 4, vigilante: 3 }, { attack: 3, vigilante: 3 }].map(told)).toEqual([
    [[1]],
    [[]],
    [],
  ]);
});
