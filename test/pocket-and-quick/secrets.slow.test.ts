/** Casts in which quick once leaked, or let a cheat through with no foul. */
import { expect, test } from "vitest";
import { seeded } from "../../src/base/random.js";
import { Simulator } from "../../src/cards/engine/simulator.js";
import { allNodes } from "../../src/cards/script/steps.js";
import { verify } from "../../src/cards/verify/verify.js";
import { compile, DECKS, mutant } from "../support/werewolf.js";

const quick = (players, roles, rules = {}) => ({ protocol: "quick", players, roles, rules });

test("an Angel who dies after the first night is not told the cause, though a Hunter would be", () => {
  const input = { ...quick(5, { werewolf: 1, vigilante: 1, angel: 1, hunter: 1 }), deck: "printed" };
  input.rules = { poisonedHunterShoots: false };
  const limits = { exhaustive: 1_500_000, proof: 5e8, tamperings: 0 };
  expect(verify(compile(input), { limits })).toMatchObject({ ok: true, exhaustive: true });
  const everyNight = mutant(input, ({ procedures }) => {
    allNodes(procedures.cause.body).find(({ say }) => say?.key === "fast.if.firstNight").test = 1;
  });
  expect(verify(everyNight, { limits }).findings).toMatchObject([{ property: "private" }]);
});

test.each(DECKS)("no order of a poisoner's strip gives the dead an extra answer (%s)", (deck) => {
  const game = compile({ ...quick(4, { werewolf: 1, witch: 1, vigilante: 1, angel: 1 }), deck });
  expect(verify(game, { limits: { exhaustive: 0, families: 0 } }).findings).toEqual([]);
});

/** The first night of a game in which `role` puts their cards in `order` at the question `asked`. */
function tamperedNight({ script, referee }, role, asked, order, move) {
  const simulator = new Simulator(script, seeded(1));
  const deal = { deal: [1, 2, 3, 4, 5, 6], lovers: [] };
  simulator.run(referee.players(null, deal));
  const { state } = referee.play(null, deal);
  const cheat = state.village.seats.findIndex(({ id }) => id === role) + 1;
  const tamper = ({ seat, name }, size) => (seat === cheat && name === asked ? order(size) : undefined);
  return simulator.run({ ...referee.players(state, move), tamper });
}

const positions = (size) => Array.from({ length: size }, (_, i) => i + 1);

test.each(DECKS)(
  "a Bodyguard who swaps two numbers causes a foul though the wolves may pass (%s)",
  (deck) => {
    const game = compile({ ...quick(6, { werewolf: 1, bodyguard: 1 }, { wolvesMayPass: true }), deck });
    const swapped = (size) => positions(size).with(1, 7).with(6, 2);
    expect(tamperedNight(game, "bodyguard", "hand", swapped, { attack: 6 }).foul).toBe("handOrder");
  },
);

test("a Witch who pours by touch cannot throw in two numbers of her own", () => {
  const game = compile(quick(6, { werewolf: 1, witch: 1, vigilante: 1 }));
  const cut = (size) => [...positions(size).slice(-2), ...positions(size).slice(0, -2)];
  const { announced, foul } = tamperedNight(game, "witch", "potions", cut, { attack: 6, poison: 5 });
  expect({ foul, announced }).toEqual({ foul: undefined, announced: [{ what: "death", value: 5 }] });
});
