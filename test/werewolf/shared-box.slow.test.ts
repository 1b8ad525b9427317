import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { rulesetsFor } from "../../src/apps/event/resize.js";
import { InputError } from "../../src/base/errors.js";
import { remembered, span } from "../../src/base/lists.js";
import { seeded } from "../../src/base/random.js";
import { Simulator } from "../../src/cards/engine/simulator.js";
import { faceKey } from "../../src/cards/script/faces.js";
import { verify } from "../../src/cards/verify/verify.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { resolveRuleset } from "../../src/games/werewolf/ruleset/parse.js";
import { runsOf } from "../../src/games/werewolf/shared-box.js";
import { anyRuleset, DECKS } from "../support/werewolf.js";

/** From one size to the next, a Villager, a wolf or a guard sits down, or a first attack comes with a Villager. */
function grown(input, arrivals) {
  const sizes = [resolveRuleset(input)];
  for (const role of arrivals) {
    const { players, roles, rules, ...rest } = sizes.at(-1);
    const { villager, ...others } = roles;
    const more = role === "werewolf" || role === "bodyguard" ? { [role]: roles[role] + 1 } : {};
    const attack = role === "attack" ? { firstNightAttack: !rules.firstNightAttack } : {};
    try {
      sizes.push(
        resolveRuleset({
          ...rest,
          players: players + 1,
          roles: { ...others, ...more },
          rules: { ...rules, ...attack },
        }),
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return sizes;
}

const anyRange = (seats) =>
  fc
    .tuple(
      anyRuleset(2, { everyRole: true, seats }),
      fc.constantFrom("auto", "auto", "quick"),
      fc.array(fc.constantFrom("villager", "villager", "werewolf", "bodyguard", "attack"), {
        minLength: 1,
        maxLength: 3,
      }),
    )
    .map(([input, protocol, arrivals]) => grown({ ...input, protocol }, arrivals));

const sharing = (sizes) =>
  runsOf(sizes).flatMap(({ rulesets, box }) =>
    box ? [rulesets.map((size) => compileWerewolf(size, box))] : [],
  );

function grouped(items, keyOf) {
  const groups = new Map();
  for (const one of items) remembered(groups, keyOf(one), () => []).push(one);
  return groups;
}

const faces = (script, kinds) => kinds.map((kind) => faceKey(script.cards[kind].face)).join(" ");

/** A role bundle may lie at any seat. */
const bundlesOf = (script) =>
  script.bundles.map(({ owner, name, piles }) =>
    JSON.stringify([
      name,
      piles.map(({ area, at, cards }) => [area, owner !== "role" && at, faces(script, cards)]),
    ]),
  );

function differByWholeBundles(games) {
  const lists = games.map(({ script }) =>
    grouped(bundlesOf(script), (bundle) => JSON.stringify(JSON.parse(bundle)[0])),
  );
  for (const [one, other] of lists.flatMap((list) => lists.map((next) => [list, next]))) {
    for (const [name, bundles] of one) {
      const same = (other.get(name) ?? []).slice(0, bundles.length);
      expect(bundles.slice(0, same.length)).toEqual(same);
    }
  }
  // The deal names every pile that the bundles have.
  for (const { script } of games) {
    const { roles, seats } = script.procedures.setup.intro.args;
    for (const { owner, piles } of script.bundles.filter(({ owner }) => owner !== "table")) {
      const named = (owner === "role" ? roles : seats).map(({ area, args }) => area ?? args.pile.area);
      expect(named).toEqual(expect.arrayContaining(piles.map(({ area }) => area)));
    }
  }
}

function playsAndRepacks({ script, referee }, seed) {
  const random = seeded(seed);
  const simulator = new Simulator(script, random);
  const roleAreas = new Set(
    script.bundles.flatMap(({ owner, piles }) => (owner === "role" ? piles.map(({ area }) => area) : [])),
  );
  const table = () => {
    const piles = simulator.piles().filter(({ cards }) => cards.length);
    const lying = grouped(piles, ({ area, at }) => (roleAreas.has(area) ? `role ${at}` : `${area} ${at}`));
    const shown = ({ kind, up }) => `${faces(script, [kind])}${up ? " up" : ""}`;
    const worded = ({ area, cards }) => `${area}: ${cards.map(shown).join(" ")}`;
    return [...lying]
      .map(([where, own]) => `${where.startsWith("role ") ? "" : where} ${own.map(worded).sort()}`)
      .sort();
  };
  const packed = table();
  let [state, players] = [referee.start, undefined];
  for (let ended = false; !ended; ) {
    const move = referee.sample(state, random);
    players = referee.players(state, move);
    const outcome = simulator.run(players, referee.next(state));
    const ruling = referee.play(state, move);
    expect(referee.result(state, move, outcome)).toBe(ruling.result);
    [state, ended] = [ruling.state, outcome.ended];
  }
  simulator.run(players, "reset");
  expect(table()).toEqual(packed);
}

const LIGHT = { exhaustive: 0, families: 1, familySize: 4, phases: 4, tamperings: 8 };

test("the sizes of a run differ by whole bundles, play as the moderator does, and pack up again", () => {
  let runs = 0;
  const holds = (sizes, seed) => {
    for (const games of sharing(sizes)) {
      runs++;
      differByWholeBundles(games);
      for (const game of games) playsAndRepacks(game, seed);
    }
  };
  fc.assert(fc.property(anyRange(11), fc.nat(), holds), { seed: 1, numRuns: 60 });
  expect(runs).toBeGreaterThan(40);
});

test("a size with empty seats passes the verifier", () => {
  const passes = (sizes, seed) => {
    for (const [smallest] of sharing(sizes))
      expect(verify(smallest, { seed, limits: LIGHT }).findings).toEqual([]);
  };
  fc.assert(fc.property(anyRange(6), fc.nat(), passes), { seed: 2, numRuns: 12 });
});

describe.each(DECKS)("suggested setups on a %s deck", (deck) => {
  const sizes = (first, last, roles = undefined) =>
    rulesetsFor({ counts: span(first, last), roles, settings: { deck } });
  const shape = (range) =>
    runsOf(range).map(
      ({ rulesets, box }) =>
        `${rulesets.map(({ players }) => players)} ${compileWerewolf(rulesets[0], box).script.protocol}`,
    );

  test("share one box, of the fastest protocol that plays them all", () => {
    expect(shape(sizes(4, 6))).toEqual(["4,5,6 pocket"]);
    expect(shape(sizes(5, 9))).toEqual(["5,6,7,8,9 quick"]);
    for (const [first, last] of [
      [3, 6],
      [3, 13],
      [6, 7],
      [17, 20],
    ]) {
      const [games, ...others] = sharing(sizes(first, last));
      expect([games.length, others]).toEqual([last - first + 1, []]);
      differByWholeBundles(games);
      for (const game of games) playsAndRepacks(game, 1);
    }
  });

  test("are split where a guard joins a Witch", () => {
    expect(shape(sizes(5, 8, { witch: 1 }))).toEqual(["5,6 quick", "7,8 quick"]);
  });

  test("play with any of the box's Villager bundles", () => {
    const [games] = sharing(sizes(5, 10));
    const villagers = ({ script }) => script.bundles.filter(({ role }) => role === "villager");
    const [small, spare] = [games[0], villagers(games.at(-1)).reverse()];
    const own = villagers(small);
    const bundles = small.script.bundles.map((bundle) => {
      const other = spare[own.indexOf(bundle)];
      return other
        ? { ...bundle, piles: other.piles.map((pile) => ({ ...pile, at: bundle.piles[0].at })) }
        : bundle;
    });
    playsAndRepacks({ ...small, script: { ...small.script, bundles } }, 1);
  });

  test("tell each size its own roles and moves", () => {
    const range = sizes(5, 7).map((size) => ({ ...size, protocol: "quick" }));
    const told = ({ script }) =>
      new Set(
        Object.values(script.cards).flatMap(({ name, rule, move }) =>
          move ? JSON.stringify([name, rule, move]) : [],
        ),
      );
    expect(sharing(range)[0].map(told)).toEqual(range.map((size) => told(compileWerewolf(size))));
  });
});
