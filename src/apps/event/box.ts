/** One box of cards, for one player count or for a range of them. */

import { InputError } from "../../base/errors.js";
import { item, remembered, sum } from "../../base/lists.js";
import { bundleSize, checkKitSize, countFaces, inventory } from "../../cards/cost/inventory.js";
import type { Game } from "../../cards/game.js";
import { say } from "../../cards/script/build.js";
import type { Say, Script } from "../../cards/script/types.js";
import { compileWerewolf } from "../../games/werewolf/compile.js";
import type { Ruleset } from "../../games/werewolf/ruleset/types.js";
import { keepsBundles, runsOf } from "../../games/werewolf/shared-box.js";
import { beyond, everyBundle, everyFace, type Heap } from "./contents.js";

export interface Size {
  ruleset: Ruleset;
  game: Game;
}

export interface Box {
  /** Smallest first. */
  sizes: Size[];
  /**
   * Under pocket and quick, the sizes that share each set of bundles; all of them are packed, and none is secret.
   * Without it, the box is packed for the smallest size, and the cards left over are its spares.
   */
  sets?: Size[][];
  /** The packing list of the whole box, to count and print its cards by. A range's is not a game to play. */
  contents: Script;
}

/** Returns a maker of boxes that compiles equal games once, and gives equal tables the same box. */
export function boxMaker(): (rulesets: readonly Ruleset[]) => Box {
  const [sizes, boxes] = [new Map<string, Size>(), new Map<string, Box>()];
  const compiled = (ruleset: Ruleset, box?: Ruleset): Size =>
    remembered(sizes, gameKey(ruleset, box), () => {
      const game = compileWerewolf(ruleset, box) as Game;
      checkKitSize(game.script);
      return { ruleset, game };
    });
  return (rulesets) =>
    remembered(boxes, gameKeys(rulesets).join(), () => {
      if (rulesets.length > 1 && rulesets.some(({ protocol }) => protocol === "original")) {
        throw new InputError(
          "the original protocol repacks every bundle for each count, so it has no range of players; give one count, or --protocol auto",
        );
      }
      const sets = runsOf(rulesets).map((run) => run.rulesets.map((ruleset) => compiled(ruleset, run.box)));
      const made = { sizes: sets.flat(), ...(rulesets.every(keepsBundles) && { sets }) };
      const contents = contentsOf(made);
      checkKitSize(contents);
      return { ...made, contents };
    });
}

/** Equal for equal rulesets, in whatever order their keys stand. */
function rulesetKey(ruleset: Ruleset): string {
  const { customRoles, ...rest } = ruleset;
  const keys = Object.keys({ ...rest, ...rest.roles, ...rest.rules }).sort();
  return JSON.stringify(rest, keys) + (customRoles ? JSON.stringify(customRoles) : "");
}

const gameKey = (ruleset: Ruleset, box?: Ruleset): string =>
  rulesetKey(ruleset) + (box ? rulesetKey(box) : "");

/** One for each count of a table. Counts with equal keys have the same kit. */
export const gameKeys = (rulesets: readonly Ruleset[]): string[] =>
  runsOf(rulesets).flatMap((run) => run.rulesets.map((ruleset) => gameKey(ruleset, run.box)));

function contentsOf({ sizes, sets }: Omit<Box, "contents">): Script {
  const [smallest, largest] = [item(sizes, 0), item(sizes, sizes.length - 1)];
  if (smallest === largest) return smallest.game.script;
  const scripts = (some: readonly Size[]): Script[] => some.map(({ game }) => game.script);
  const { title } = smallest.ruleset;
  const range = { first: smallest.ruleset.players, last: largest.ruleset.players };
  const shared = title === largest.ruleset.title ? title : undefined;
  return {
    ...(sets ? everyBundle(sets.map(scripts)) : everyFace(scripts(sizes))),
    title: say("event.range.title", { ...range, title: shared ?? "" }),
  };
}

export const isRange = ({ sizes }: Box): boolean => sizes.length > 1;

/** The packing list that the box's bundles are made from. */
export const packedFor = ({ sizes, sets, contents }: Box): Script =>
  sets ? contents : item(sizes, 0).game.script;

/** The cards that are in no bundle. */
export const sparesOf = (box: Box): Heap[] => beyond(box.contents, packedFor(box));

export const playersOf = ({ sizes, contents }: Box): { first: number; last: number } => ({
  first: item(sizes, 0).ruleset.players,
  last: contents.seats,
});

/** What a rubber band holds together, and so what may have a label. */
export type Band = { name: Say; cards: number } | { name: Say; envelopes: number };

/** Secret role bundles share one band, since any mark on one of their envelopes would give its role away. */
export function bandsOf(box: Box): Band[] {
  const { bundles } = packedFor(box);
  const open = bundles.filter(({ owner }) => box.sets || owner !== "role");
  const spares = sum(sparesOf(box).map(({ count }) => count));
  return [
    { name: say("event.roles"), envelopes: bundles.length - open.length },
    ...open.map((bundle) => ({ name: bundle.name, cards: bundleSize(bundle) })),
    { name: say("event.spares"), cards: spares },
  ].filter((band) => ("cards" in band ? band.cards : band.envelopes) !== 0);
}

/** Where a range keeps the booklet and packing list of one count. */
export const sizeFolder = (players: number): string => `${players}-players`;

/** Enough for every count. */
export function suppliesOf({ sizes, contents }: Box): { decks: number; envelopes: number } {
  return {
    decks: contents.deck === "printed" ? 0 : Math.max(...countFaces(contents).map(({ count }) => count)),
    envelopes: Math.max(...sizes.map(({ game }) => inventory(game.script).envelopes)),
  };
}
