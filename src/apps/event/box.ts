/** One box of cards, for one player count or for a range of them. */

import { InputError } from "../../base/errors.js";
import { item, remembered, sum } from "../../base/lists.js";
import { bundleSize, checkKitSize, countFaces, inventory } from "../../cards/cost/inventory.js";
import type { Game } from "../../cards/game.js";
import { say } from "../../cards/script/build.js";
import { faceKey } from "../../cards/script/faces.js";
import type { CardKind, Say, Script } from "../../cards/script/types.js";
import { compileWerewolf } from "../../games/werewolf/compile.js";
import type { Ruleset } from "../../games/werewolf/ruleset/types.js";

export interface Size {
  ruleset: Ruleset;
  game: Game;
}

/** So many cards of one face. */
export interface Heap extends CardKind {
  count: number;
}

export interface Box {
  /** Smallest first. The box is packed for that one, and the cards left over are its spares. */
  sizes: Size[];
  /** The packing list of the whole box, to count and print its cards by. A range's is not a game to play. */
  contents: Script;
}

/** Returns a maker of boxes that compiles equal rulesets once, and gives equal tables the same box. */
export function boxMaker(): (rulesets: readonly Ruleset[]) => Box {
  const [sizes, boxes] = [new Map<string, Size>(), new Map<string, Box>()];
  const compiled = (ruleset: Ruleset): Size =>
    remembered(sizes, rulesetKey(ruleset), () => {
      const game = compileWerewolf(ruleset) as Game;
      checkKitSize(game.script);
      return { ruleset, game };
    });
  return (rulesets) =>
    remembered(boxes, rulesets.map(rulesetKey).join(), () => {
      const made = (rulesets.length > 1 ? rulesets.map(forRange) : rulesets).map(compiled);
      const contents = covering(made);
      checkKitSize(contents);
      return { sizes: made, contents };
    });
}

/** The changes from one count to another are worked out only for the table protocol's bundles. */
function forRange(ruleset: Ruleset): Ruleset {
  if (ruleset.protocol === "auto" || ruleset.protocol === "table") return { ...ruleset, protocol: "table" };
  throw new InputError("a range of players needs the table protocol; give one count, or --protocol table");
}

/** Equal for equal rulesets, in whatever order their keys stand. */
export function rulesetKey(ruleset: Ruleset): string {
  const { customRoles, ...rest } = ruleset;
  const keys = Object.keys({ ...rest, ...rest.roles, ...rest.rules }).sort();
  return JSON.stringify(rest, keys) + (customRoles ? JSON.stringify(customRoles) : "");
}

/** A script's cards by `faceKey`. */
export function heapsOf(script: Script): Map<string, Heap> {
  return new Map(
    countFaces(script).map(({ face, kinds, count }) => [
      faceKey(face),
      { face, name: (script.cards[item(kinds, 0)] as CardKind).name, count },
    ]),
  );
}

/** The cards that `whole` has and `part` has not. */
export function beyond(whole: Script, part: Script): Heap[] {
  const had = heapsOf(part);
  return [...heapsOf(whole)]
    .map(([key, heap]) => ({ ...heap, count: heap.count - (had.get(key)?.count ?? 0) }))
    .filter(({ count }) => count > 0);
}

/** Of each face, as many as the count that needs most of it. */
function covering(sizes: readonly Size[]): Script {
  const [smallest, largest] = [item(sizes, 0), item(sizes, sizes.length - 1)];
  if (smallest === largest) return smallest.game.script;
  const heaps = new Map<string, Heap>();
  for (const [key, heap] of sizes.toReversed().flatMap(({ game }) => [...heapsOf(game.script)])) {
    if (heap.count > (heaps.get(key)?.count ?? 0)) heaps.set(key, heap);
  }
  const { title } = smallest.ruleset;
  const range = { first: smallest.ruleset.players, last: largest.ruleset.players };
  const shared = title === largest.ruleset.title ? title : undefined;
  const piles = [...heaps].map(([key, { count }]) => ({ area: "box", cards: [key], times: count }));
  return {
    ...largest.game.script,
    title: say("event.range.title", { ...range, title: shared ?? "" }),
    cards: Object.fromEntries([...heaps].map(([key, { face, name }]) => [key, { face, name }])),
    bundles: [{ owner: "table", name: say("event.spares"), piles }],
  };
}

export const isRange = ({ sizes }: Box): boolean => sizes.length > 1;

/** The script that the box is packed for. */
export const packedFor = ({ sizes }: Box): Script => item(sizes, 0).game.script;

export const sparesOf = (box: Box): Heap[] => beyond(box.contents, packedFor(box));

export const playersOf = (box: Box): { first: number; last: number } => ({
  first: packedFor(box).seats,
  last: box.contents.seats,
});

/** What a rubber band holds together, and so what may have a label. */
export type Band = { name: Say; cards: number } | { name: Say; envelopes: number };

/** The role envelopes share one band, since any mark on one of them would give its role away. */
export function bandsOf(box: Box): Band[] {
  const { bundles } = packedFor(box);
  const open = bundles.filter(({ owner }) => owner !== "role");
  const spares = sum(sparesOf(box).map(({ count }) => count));
  return [
    { name: say("event.roles"), envelopes: bundles.length - open.length },
    ...open.map((bundle) => ({ name: bundle.name, cards: bundleSize(bundle) })),
    { name: say("event.spares"), cards: spares },
  ].filter((band) => !("cards" in band) || band.cards !== 0);
}

/** Where a range keeps the booklet and packing list of one count. */
export const sizeFolder = (players: number): string => `${players}-players`;

/** Enough for every count. No face is needed more often in the box than at some count, so neither are decks. */
export function suppliesOf({ sizes }: Box): { decks: number; envelopes: number } {
  const stocks = sizes.map(({ game }) => inventory(game.script));
  return {
    decks: Math.max(...stocks.map(({ decks }) => decks ?? 0)),
    envelopes: Math.max(...stocks.map(({ envelopes }) => envelopes)),
  };
}
