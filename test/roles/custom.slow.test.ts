import fc from "fast-check";
import { expect, test } from "vitest";
import { rolesChapter } from "../../src/games/werewolf/protocols/common/chapters.js";
import { ROLE_INFO, ROLES } from "../../src/games/werewolf/roles/declarations.js";
import { castOf, describeCast } from "../../src/games/werewolf/ruleset/cast.js";
import { parseGame, parseRuleset, preset } from "../../src/index.js";
import { loadTemplates } from "../../src/print/wording/files.js";
import { createWording, plainText } from "../../src/print/wording/wording.js";
import { faultsOf } from "../input/support.js";
import { rulesets } from "../ruleset/arbitrary.js";

const withOwn = (customRoles, roles = {}) =>
  parseRuleset({
    players: 12,
    roles: { werewolf: 1, ...Object.fromEntries(Object.keys(customRoles).map((id) => [id, 1])), ...roles },
    customRoles,
  });

const wording = createWording(loadTemplates());
const chapterOf = (ruleset) => rolesChapter(ruleset).body.map(wording.text).join("\n");

test("a role takes all that it does not state from its model", () => {
  const [, don] = castOf(withOwn({ "old-don": { like: "Wolf King", seenAs: "Villager" } }));
  expect(don).toMatchObject({
    name: "Old Don",
    plural: "Old Dons",
    pack: true,
    onDeath: "shoot",
    seenAs: "villager",
    points: -8,
    card: { index: "Ol", icon: "wolf-king", playing: "J♦" },
  });
});

test("its key wins over another name of a built-in role, in the ruleset and in a game", () => {
  const seats = ["Mafia", "mafia", "Cop", "doctor", "Townie", "villager", "villager"];
  expect(parseGame({ ruleset: "mafia-7", seats, phases: [] }).seats.slice(0, 5)).toEqual([
    "mafia",
    "mafia",
    "cop",
    "doctor",
    "villager",
  ]);
  expect(
    describeCast(parseRuleset("players: 5\nextensions: [Goon]\ncustom roles: {goon: {like: wolf}}")),
  ).toBe("1 Goon, 4 Villagers");
});

test("cards are the spare ones, then those of absent roles, unless stated", () => {
  const cast = castOf(
    withOwn({ a: {}, b: { card: { playing: "AC", index: "Aa" } }, c: {}, 村長: {} }, { "fox-spirit": 1 }),
  );
  expect(cast.filter(({ own }) => own).map(({ card }) => `${card.index} ${card.playing}`)).toEqual([
    "Ab J♦",
    "Aa A♣",
    "Cc Q♥",
    "Xa 2♦",
  ]);
});

test("a stored ruleset may give its own role a card that a built-in role has since moved to", () => {
  const cast = castOf(withOwn({ mine: { card: { playing: "J♥" } } }, { bodyguard: 1, "wolf-king": 1 }));
  const cards = Object.fromEntries(cast.map(({ id, card }) => [id, card.playing]));
  expect(cards).toMatchObject({ mine: "J♥", bodyguard: "J♣", "wolf-king": "6♣" });
});

test("role cards of one rank and colour belong to two pairs of roles, each on one side", () => {
  const glance = (id) => ROLE_INFO[id].card.playing.replace(/[♠♣]/, " black").replace(/[♥♦]/, " red");
  const alike = ROLES.filter((id) => ROLES.some((other) => other !== id && glance(other) === glance(id)));
  expect(alike).toEqual(["werewolf", "wolf-king", "witch", "medium"]);
});

test("no two roles of a cast share a card, an index or a number, and each has a rule", () => {
  const property = fc.property(rulesets(20), (ruleset) => {
    const cast = castOf(ruleset);
    for (const look of [({ card }) => card.playing, ({ card }) => card.index, ({ number }) => number]) {
      expect(new Set(cast.map(look)).size).toBe(cast.length);
    }
    expect(cast.map(({ card }) => card.playing).join(" ")).toMatch(/^(([AJQ2-8]|10)[♠♥♦♣] ?)+$/);
    expect(chapterOf(ruleset).match(/^- \*\*\d+ .*\*\* [A-Z].*\.$/gm)).toHaveLength(cast.length);
    expect(chapterOf(ruleset)).not.toMatch(/\b(false|(?<!come )true|undefined)\b| [.,]/);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("a name and a text are printed as typed", () => {
  const text = chapterOf(withOwn({ star: { like: "seer", name: "**{{x}}", text: "<b>2 * 3\n- 1</b>" } }));
  expect(plainText(text)).toMatch(/^- 1 \*\*\{\{x\}\}\. Each night you may check .* <b>2 \* 3 - 1<\/b>$/m);
});

test("the rules of a Mafia game speak of no werewolf", () => {
  expect(chapterOf(preset("mafia-7"))).not.toMatch(/wol[fv]|Seer|Bodyguard/i);
});

test.each([
  [{ like: "werewolf", side: "village" }, /wins with the wolves, so its side/],
  [{ like: "werewolf", meets: "nobody" }, /has to know who attacks/],
  [{ like: "werewolf", night: "check" }, /spends the night on the attack/],
  [{ like: "werewolf", attackProof: true }, /cannot be attackProof/],
  [{ like: "werewolf", wins: "votedOut" }, /cannot win alone/],
  [{ like: "werewolf", day: "duel" }, /cannot duel/],
  [{ day: "blast" }, /needs pack: true/],
  [{ like: "madman", special: true }, /only a role on the village's side/],
  [{ wins: "surviving" }, /so its side is "none"/],
  [{ side: "none" }, /could not win/],
  [{ like: "seer", attackProof: true }, /attackProof role cannot have night "check"/],
  [{ like: "jester", wins: "surviving", night: "kill" }, /cannot have night "kill"/],
  [{ diesWhenChecked: true }, /needs attackProof/],
  [{ like: "fox-spirit", onDeath: "shoot" }, /cannot shoot/],
  [{ like: "angel", attackProof: true, diesWhenChecked: true }, /cannot win by "firstToFall"/],
  [{ like: "jester", votedOut: "spared" }, /the vote spares cannot win/],
  [{ like: "twins", night: "guard" }, /only one seat may guard a player, and a role that is bound has more/],
  [{ like: "wolf-cub" }, /^like: expected werewolf/],
  [{ nigth: "check" }, /^nigth: did you mean night\?/],
  [{ card: { playing: "K♠" } }, /^playing: expected J♦/],
  [{ card: { playing: "J♠" } }, /werewolf and mine have the same playing card/],
  [{ card: { index: "W" } }, /same card index/],
  [{ name: "Villager" }, /mine and villager have the same name/],
  [{ name: "x".repeat(41) }, /at most 40 characters/],
])("%j is refused with its one reason", (mine, reason) => {
  expect(faultsOf(() => withOwn({ mine }))).toEqual([expect.stringMatching(reason)]);
});

test.each([
  [{ mine: { like: "seer" } }, { seer: 1 }, /seer and mine cannot play together, as only one seat may check/],
  [{ mine: { like: "hunter" } }, { mine: 2 }, /2 Mines are not supported; use 0 or 1/],
  [{ mine: { like: "twins" } }, { mine: 2, twins: 2 }, /only one role may be bound/],
  [{ mine: { like: "mason" } }, {}, /need each other/],
  [{ seer: { name: "Cop" } }, {}, /"seer" is a built-in role; give yours another key, with "like": "seer"/],
  [{ lovers: {} }, {}, /reserved word/],
  [{ "a.b": {} }, {}, /cannot be a key/],
])("%j beside %j is refused", (own, roles, reason) => {
  expect(faultsOf(() => withOwn(own, roles))).toEqual([expect.stringMatching(reason)]);
});

test.each(["__proto__", "constructor"])("the key %s is refused", (key) => {
  expect(faultsOf(() => parseRuleset(`players: 5\nroles: {wolf: 1}\ncustomRoles: {${key}: {}}`))).toEqual([
    expect.stringContaining("reserved word"),
  ]);
});
