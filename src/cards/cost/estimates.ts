/** The times that no procedure states: packing, learning, and a whole game. All are in seconds. */
import { span, sum } from "../../base/lists.js";
import type { Script } from "../script/types.js";
import { cardCount } from "./inventory.js";
import { survey } from "./survey.js";
import { TIME_MODEL } from "./time-model.js";

const DECK_SIZE = 54;

/** One person sorts every card, stacks it in its bundle, and puts each bundle in an envelope. */
export const repacking = (script: Script): number =>
  cardCount(script) * (TIME_MODEL.sort + TIME_MODEL.move) + script.bundles.length * TIME_MODEL.packet;

/** From new decks, the cards that are not needed have to be dealt aside too. Cutting printed cards out is not counted. */
export const packing = (script: Script, decks: number | null): number =>
  repacking(script) + Math.max(0, (decks ?? 0) * DECK_SIZE - cardCount(script)) * TIME_MODEL.move;

/** What a new group takes over something that a practised one does in `seconds`. */
export const unpractised = (seconds: number, words: number): number =>
  seconds * TIME_MODEL.unpractised + (60 * words) / TIME_MODEL.wordsPerMinute;

export function settingUp(script: Script): number {
  const { procedures } = survey(script);
  return sum(script.flow.first.map((name) => procedures.get(name)?.seconds ?? 0));
}

/** Set-up, and then rounds that each kill one by night and one by day, until at most two are left. */
export function wholeGame(script: Script): number {
  const { procedures, death } = survey(script);
  const handling = sum(script.flow.repeat.map((name) => procedures.get(name)?.seconds ?? 0));
  const talkers = span(1, Math.ceil(script.seats / 2) - 1).map((round) => script.seats + 1 - 2 * round);
  const rounds = talkers.map((living) => handling + 2 * (death?.seconds ?? 0) + living * TIME_MODEL.talk);
  return settingUp(script) + sum(rounds);
}
