import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeRuleset, encodeRuleset, fragment, readAddress } from "../../src/apps/web/link.js";
import { InputError } from "../../src/base/errors.js";

const code = encodeRuleset({ players: ["Zoë", "太郎", "<b>"], roles: { werewolf: 1 } });

test("a link carries any text", () => {
  const carries = fc.property(fc.string({ unit: "binary" }), (title) => {
    const link = `file:///a%23b/page.html${fragment({ view: "aloud", game: encodeRuleset({ title }) })}`;
    const { view, game = "" } = readAddress(link);
    expect([view, JSON.parse(decodeRuleset(game))]).toEqual(["aloud", { title }]);
  });
  fc.assert(carries, { seed: 1 });
});

test("a link survives a line break, and the full stop of a sentence", () => {
  const { game = "" } = readAddress(`page.html#game=${code.slice(0, 20)}\n ${code.slice(20)}.`);
  expect(decodeRuleset(game)).toBe(decodeRuleset(code));
});

test("a link that is cut, or changed at any place, is refused", () => {
  for (let at = 0; at < code.length; at++) {
    const changed = code.slice(0, at) + (code[at] === "a" ? "b" : "a") + code.slice(at + 1);
    for (const damaged of [code.slice(0, at), changed])
      expect(() => decodeRuleset(damaged)).toThrow(InputError);
  }
});
