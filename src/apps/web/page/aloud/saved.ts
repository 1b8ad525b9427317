/** Games in progress. A game is its answers, all of them public. */
import { encodeRuleset } from "../../link.js";
import { draft } from "../draft.js";
import { keep, recall } from "../site.js";

const KEPT_GAMES = 8;

/** All of the draft that bears on the steps. Paper, title and names may change in the middle of a game. */
export function gameKey(): string {
  const { title: _title, author: _author, names: _names, page: _page, ...rules } = draft.ruleset;
  return encodeRuleset(sorted(rules));
}

/** A ruleset has its keys in another order when it comes from a link. */
function sorted(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  const entries = Object.entries(value).filter(([, inner]) => inner !== undefined && inner !== 0);
  return entries.sort(([a], [b]) => (a < b ? -1 : 1)).map(([key, inner]) => [key, sorted(inner)]);
}

function savedGames(): [key: string, answers: unknown[]][] {
  const saved = recall("games");
  return Array.isArray(saved) ? saved.filter((game) => Array.isArray(game?.[1])) : [];
}

export const savedAnswers = (key: string): unknown[] => new Map(savedGames()).get(key) ?? [];

/** A game that was only looked at does not push out one that is being played. */
export function saveAnswers(key: string, answers: readonly unknown[]): void {
  const others = savedGames().filter(([other]) => other !== key);
  keep("games", [...(answers.length ? [[key, answers]] : []), ...others].slice(0, KEPT_GAMES));
}
