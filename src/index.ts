/** The library. Whatever is exported here stays, with its meaning, in every later release. See docs/reference/library.md. */

import { InputError } from "./base/errors.js";
import { checkedSeed } from "./base/random.js";
import { cost as costOfScript, type Cost as FullCost } from "./cards/cost/cost.js";
import type { Game as Playable } from "./cards/game.js";
import type { Script } from "./cards/script/types.js";
import type { Finding } from "./cards/verify/types.js";
import { compileWerewolf } from "./games/werewolf/compile.js";
import { type Replay, replayScript } from "./games/werewolf/referee/replay.js";
import type { FirstRole } from "./games/werewolf/roles/declarations.js";
import { loadPresets } from "./games/werewolf/ruleset/files.js";
import { parseGameFile, resolveGame } from "./games/werewolf/ruleset/game-file.js";
import { parseRuleset as readRuleset, resolveRuleset } from "./games/werewolf/ruleset/parse.js";
import { findPreset } from "./games/werewolf/ruleset/presets.js";
import type { GameRecord as FullRecord } from "./games/werewolf/ruleset/record.js";
import { statedRuleset } from "./games/werewolf/ruleset/restate.js";
import type { Ruleset as FullRuleset } from "./games/werewolf/ruleset/types.js";
import { verifyWerewolf, type WerewolfVerdict } from "./games/werewolf/verify.js";
import type { ReadOptions, Source } from "./input/decode.js";
import { didYouMean, excerpt } from "./input/spelling.js";
import type { DealOptions } from "./print/sheets/deals.js";
import type { SheetOptions } from "./print/sheets/options.js";
import { ownWording } from "./print/wording/files.js";
import { wordCounter } from "./print/wording/word-count.js";

export { type Fault, InputError } from "./base/errors.js";
export { parseScript } from "./cards/script/read.js";
export type { Finding, ReadOptions, Replay, Script };

type LaterRule = "wolvesMayAttackWolves" | "openDawn";
type LaterSetting = "language" | "preDealt";

/** One that is read has every built-in role, rule and setting. One that a program builds may leave the later ones out. */
export interface Ruleset
  extends Omit<FullRuleset, "roles" | "rules" | LaterSetting>,
    Partial<Pick<FullRuleset, LaterSetting>> {
  roles: Record<FirstRole, number> & Record<string, number>;
  rules: Omit<FullRuleset["rules"], LaterRule> & Partial<Pick<FullRuleset["rules"], LaterRule>>;
}

export interface GameRecord extends Omit<FullRecord, "ruleset"> {
  ruleset: Ruleset;
}

declare const compiled: unique symbol;

/** A compiled game. Only `compile` makes one, and its script must not be changed. */
export interface Game {
  readonly script: Script;
  readonly [compiled]: true;
}

export type Cost = Omit<FullCost, "procedures" | "death" | "timeModel">;

export type Verdict = Pick<
  WerewolfVerdict,
  "ok" | "exhaustive" | "games" | "findings" | "onYourHonour" | "reduced"
>;

export interface RenderOptions extends Partial<SheetOptions>, DealOptions {
  /** Paths of font files, for characters that the built-in font lacks. */
  fonts?: readonly string[];
  /** Whose forms of Chinese characters to print. By default, the game's own text decides. */
  cjk?: "sc" | "tc" | "jp" | "kr";
  /** Renders just these files, such as "booklet.pdf". */
  only?: readonly string[];
  /** Hears of each title or name that cannot be printed whole. */
  warn?: ReadOptions["warn"];
}

const internals = new WeakMap<Game, { game: Playable; ruleset: FullRuleset }>();

function opened(game: Game): { game: Playable; ruleset: FullRuleset } {
  const found = internals.get(game);
  if (!found) throw new TypeError("expected a game, as compile() returns it");
  return found;
}

const isSource = (input: unknown): input is Source => typeof input === "string" || ArrayBuffer.isView(input);

/** Reads a ruleset from the text or bytes of a JSON or YAML file, or from an object shaped like one. */
export function parseRuleset(input: string | Uint8Array | object, options: ReadOptions = {}): Ruleset {
  return isSource(input)
    ? readRuleset(input, options)
    : resolveRuleset(input, { file: options.file, warn: options.warn });
}

/** Reads a game file, given in the same ways. */
export function parseGame(input: string | Uint8Array | object, options: ReadOptions = {}): GameRecord {
  const reading = { ...options, presets: loadPresets() };
  return isSource(input) ? parseGameFile(input, reading) : resolveGame(input, reading);
}

/** A ruleset that ships with the package, such as "classic-8". */
export function preset(name: string): Ruleset {
  const ruleset = findPreset(loadPresets(), name);
  if (ruleset) return ruleset;
  throw new InputError(`"${excerpt(name)}" is not a preset; ${didYouMean(name, [...loadPresets().keys()])}`);
}

/** The ruleset is checked again, so a changed copy such as `{ ...ruleset, deck: "printed" }` is safe to pass. */
export function compile(ruleset: Ruleset): Game {
  const checked = resolveRuleset(statedRuleset(ruleset));
  const game = compileWerewolf(checked) as Playable;
  const handle = Object.freeze({ script: game.script }) as Game;
  internals.set(handle, { game, ruleset: checked });
  return handle;
}

/** Plays a recorded game on simulated cards. An illegal move is an InputError. */
export function replay(record: GameRecord, options: { seed?: number } = {}): Replay {
  const checked = resolveGame({ ...record, ruleset: statedRuleset(record.ruleset) });
  return replayScript(compileWerewolf(checked.ruleset).script, checked, checkedSeed("seed", options.seed));
}

/** Checks that a game's script is correct, private and fair. This blocks until it is done. */
export function verify(game: Game, options: { effort?: "quick" | "full"; seed?: number } = {}): Verdict {
  const { effort = "full", seed } = options;
  if (effort !== "quick" && effort !== "full") throw new InputError('effort: give "quick" or "full"');
  const { ruleset, game: playable } = opened(game);
  const { verdict } = verifyWerewolf(ruleset, playable, { effort, seed: checkedSeed("seed", seed) });
  const { ok, exhaustive, games, findings, onYourHonour, reduced } = verdict;
  return { ok, exhaustive, games, findings, onYourHonour, ...(reduced ? { reduced } : {}) };
}

/** The files of the game's kit, by path. Nothing is written to disk. */
export async function render(
  game: Game,
  options: RenderOptions = {},
): Promise<Map<string, Uint8Array | string>> {
  const { game: playable, ruleset } = opened(game);
  const [{ renderKit }, { loadAssets }, { printWarnings }] = await Promise.all([
    import("./print/kit.js"),
    import("./print/files.js"),
    import("./print/printable.js"),
  ]);
  const assets = loadAssets({ fonts: options.fonts, cjk: options.cjk });
  for (const message of printWarnings(assets.fonts, [playable.script])) options.warn?.({ message });
  return renderKit(playable, assets, {
    ...options,
    page: options.page ?? ruleset.page,
  });
}

/** Counts the cards, decks, shuffles, steps and words of a script, and estimates its minutes. */
export function cost(script: Script): Cost {
  const countWords = wordCounter(ownWording(script));
  const { procedures, death, timeModel, ...figures } = costOfScript(script, countWords);
  return figures;
}
