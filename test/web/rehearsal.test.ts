import { describe, expect, test } from "vitest";
import { Book } from "../../src/apps/web/core/book.js";
import { Rehearsal } from "../../src/apps/web/core/rehearsal.js";
import { followed, seenBy } from "../../src/apps/web/core/sight.js";
import { traceGame } from "../../src/apps/web/core/trace.js";
import { seeded } from "../../src/base/random.js";
import { playRandom } from "../../src/cards/engine/play.js";
import type { CardView, Frame, Happening } from "../../src/cards/engine/types.js";
import type { Game } from "../../src/cards/game.js";
import { stepNumbers } from "../../src/cards/script/steps.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { resolveRuleset } from "../../src/games/werewolf/ruleset/parse.js";
import { loadAssets } from "../../src/print/files.js";

const gameOf = (input: object) => compileWerewolf(resolveRuleset(input)) as Game;
const game = gameOf({
  players: 6,
  roles: { werewolf: 1, seer: 1, bodyguard: 1 },
  deck: "printed",
  protocol: "table",
});

describe("a trace", () => {
  test("is the simulator's game, with the calls between its steps", () => {
    const { visits, whole } = traceGame(game, 5);
    const frames = playRandom(game, seeded(5), { record: () => true }).flatMap((phase) => phase.frames);
    const numbers = stepNumbers(game.script);
    const steps = visits.filter(({ node }) => node.node === "step");
    expect(whole).toBe(true);
    expect(steps.map(({ frame }) => frame)).toEqual(frames);
    expect(steps.map(({ node }) => numbers.get(node))).toEqual(frames.map(({ step }) => step));
    const death = visits.findIndex(({ news }) => news.some(({ what }) => what === "death"));
    expect(visits[death - 1].node).toMatchObject({ node: "call", procedure: "deaths" });
  });

  test("of a very large game stops after a whole night, and says so", () => {
    const { visits, whole } = traceGame(gameOf({ players: 60, roles: { werewolf: 9 }, deck: "printed" }), 1);
    expect(whole).toBe(false);
    expect(visits.map(({ procedure }) => procedure)).toContain("day");
  });
});

describe("a seat follows a card that it has seen", () => {
  const place = (area: string) => ({ area, at: [] });
  const card: CardView = { id: 7, kind: "seer", up: false };
  const before = [{ ...place("a"), cards: [card] }];
  const frame = (...happenings: Happening[]): Frame => ({ step: "", happenings, before, after: before });
  const look = (seat: number): Happening => ({ type: "see", seat, places: [place("a")], cards: [card] });
  const choose = (seat: number): Happening => ({
    type: "answer",
    question: { name: "target", seat, about: 0 },
    value: 1,
  });
  const move: Happening = { type: "move", from: place("a"), to: place("b"), cards: 1 };
  const mix = (area: string): Happening => ({ type: "mix", places: [place(area)], packets: 2 });

  test.each([
    ["through a move", [move], true],
    ["past a mix of other cards", [mix("c")], true],
    ["through its own choice", [look(1), choose(1)], true],
    ["not through a mix", [mix("a")], false],
    ["not into a mix that it is moved to", [move, mix("b")], false],
    ["not through a shuffle", [{ type: "shuffle", places: [place("a")] } as Happening], false],
    ["not through another seat's hands", [look(2), choose(2)], false],
  ])("%s", (_, happenings, known) => {
    expect(followed([frame(look(1)), frame(...happenings)], 1).has(7)).toBe(known);
  });

  test("and nobody else is told even which card it is", () => {
    const shown = (viewer: "table" | "all" | number) => seenBy(viewer, [frame(look(1))])[0].cards[0];
    for (const viewer of [1, "all"] as const) expect(shown(viewer)).toEqual({ ...card, up: true });
    for (const viewer of [2, "table"] as const)
      expect(shown(viewer)).toEqual({ id: -1, kind: "", up: false });
  });
});

describe("a rehearsal", () => {
  const book = new Book(game, loadAssets());

  test("looks the same to the table whatever is dealt, until the first card is turned up", () => {
    const [one, other] = [1, 2].map((seed) => new Rehearsal(book, seed));
    const shown = (rehearsal: Rehearsal, index: number, viewer: "table" | "all") => {
      const { step, zones, seen, faces } = rehearsal.moment(index, viewer);
      return { step, zones, seen, faces };
    };
    const first = traceGame(game, 1).visits.findIndex(({ frame }) =>
      frame.happenings.some(({ type }) => type === "turn"),
    );
    expect(first).toBeGreaterThan(1);
    for (let index = 0; index < first; index++) {
      expect(shown(one, index, "table")).toEqual(shown(other, index, "table"));
      expect(shown(one, index, "all")).not.toEqual(shown(other, index, "all"));
    }
  });

  test.each(["pocket", "quick"])(
    "under %s, shows a private look to its looker alone, with its meaning",
    (protocol) => {
      const fast = gameOf({ players: 6, roles: { werewolf: 1, seer: 1 }, protocol });
      const rehearsal = new Rehearsal(new Book(fast, loadAssets()), 1);
      const { visits } = traceGame(fast, 1);
      const index = visits.findIndex(({ frame }) =>
        frame.happenings.some((one) => one.type === "see" && one.seat),
      );
      const [table, own] = (["table", 2] as const).map((viewer) => rehearsal.moment(index, viewer));
      expect([table.example, table.seen, table.faces.join().match(/Seer|Werewolf|Villager/)]).toEqual([
        true,
        [],
        null,
      ]);
      expect(own.seen).toEqual([expect.stringMatching(/^Seat 2 sees: .*, so seat 2 has the role \w+\.$/)]);
    },
  );

  test("tells a secret choice only to its maker", () => {
    const { visits } = traceGame(game, 1);
    const chose = (one: Happening) => one.type === "answer" && one.question.seat > 0 && one.value !== 0;
    const index = visits.findIndex(({ frame }) => frame.happenings.some(chose));
    const { question } = visits[index].frame.happenings.find(chose) as Extract<Happening, { type: "answer" }>;
    const rehearsal = new Rehearsal(book, 1);
    const told = (viewer: "table" | "all" | number) =>
      JSON.stringify(rehearsal.moment(index, viewer)).includes(`Seat ${question.seat} secretly`);
    expect([question.seat, "all" as const].map(told)).toEqual([true, true]);
    expect([(question.seat % 6) + 1, "table" as const].map(told)).toEqual([false, false]);
    expect(rehearsal.moment(index, "table").example).toBe(true);
  });

  test.each([
    { players: 7, roles: { werewolf: 2, seer: 1, witch: 1, cupid: 1, hunter: 1 }, rules: { wolfTalk: 1 } },
    { players: 8, roles: { werewolf: 2, seer: 1, knight: 1, idiot: 1 } },
    { players: 4, roles: { werewolf: 1, seer: 1 }, protocol: "original", deck: "printed" },
  ])("draws the first hundred steps of %j", (input) => {
    const rehearsal = new Rehearsal(new Book(gameOf(input), loadAssets()), 3);
    const { length } = rehearsal.moment(0, "table");
    for (let index = 0; index < Math.min(length, 100); index++) {
      const { zones, step } = rehearsal.moment(index, (["table", "all", 2] as const)[index % 3]);
      expect(step.text.length).toBeGreaterThan(0);
      expect(zones.length).toBeGreaterThan(0);
      expect(zones.map(({ svg }) => svg).join()).not.toMatch(/NaN|undefined/);
    }
  });
});
