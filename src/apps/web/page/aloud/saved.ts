/** Games in progress. A game is its answers, all of them public. */
import type { Cue } from "../../core/aloud/speech.js";
import { encodeRuleset } from "../../link.js";
import { draft } from "../draft.js";
import { keep, recall } from "../site.js";

const KEPT_GAMES = 8;

export interface SavedGame {
  answers: unknown[];
  /** When each answer was given, in milliseconds since 1970, or 0. The first release kept none. */
  times?: number[];
}

/**
 * All of the draft that bears on the steps. Paper, title, names and language may change in the middle of a game.
 * An option that the first release lacked is left out while it is off, so that its games keep their keys.
 */
export function gameKey(): string {
  const {
    title: _title,
    author: _author,
    names: _names,
    page: _page,
    language: _language,
    ...game
  } = draft.ruleset;
  const rules = { ...game.rules, openDawn: game.rules.openDawn || undefined };
  return encodeRuleset(sorted({ ...game, rules, preDealt: game.preDealt || undefined }));
}

/** A ruleset has its keys in another order when it comes from a link. */
function sorted(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  const entries = Object.entries(value).filter(([, inner]) => inner !== undefined && inner !== 0);
  return entries.sort(([a], [b]) => (a < b ? -1 : 1)).map(([key, inner]) => [key, sorted(inner)]);
}

function savedGames(): [key: string, answers: unknown[], times?: number[]][] {
  const saved = recall("games");
  return Array.isArray(saved) ? saved.filter((game) => Array.isArray(game?.[1])) : [];
}

export function savedGame(key: string): SavedGame | undefined {
  const [, answers, times] = savedGames().find(([other]) => other === key) ?? [];
  return answers && { answers, times: Array.isArray(times) ? times : undefined };
}

/** A game that was only looked at does not push out one that is being played. */
export function saveGame(key: string, { answers, times }: SavedGame): void {
  const others = savedGames().filter(([other]) => other !== key);
  keep("games", [...(answers.length ? [[key, answers, times]] : []), ...others].slice(0, KEPT_GAMES));
}

/** What is left of a countdown. `screen` tells the game and the place in it. */
export const saveCountdown = (screen: string, cues: readonly Cue[]): void =>
  keep("countdown", { screen, cues });

export function savedCountdown(screen: string): Cue[] {
  const saved = recall("countdown") as { screen?: string; cues?: Cue[] } | null;
  return saved?.screen === screen && Array.isArray(saved.cues) ? saved.cues : [];
}
