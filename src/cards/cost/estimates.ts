/** The times that no procedure states: packing, learning, and a whole game. All are in seconds. */
import { span, sum } from "../../base/lists.js";
import { seeded } from "../../base/random.js";
import { hostDealer, listedPiles } from "../engine/host-deal.js";
import { isPreDealt, isReadAloud, landmarksOf } from "../script/landmarks.js";
import { allNodes, allOps } from "../script/steps.js";
import type { Op, Script, Step } from "../script/types.js";
import { cardCount } from "./inventory.js";
import { type CountWords, longestMove, proseBefore, reading, total } from "./reading.js";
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

const doesAny = ({ ops }: Step, wanted: (op: Op) => boolean): boolean => allOps(ops).some(wanted);
const showsCards = (step: Step): boolean => doesAny(step, (op) => op.op === "turn" && op.side === "up");
const isChoice = (step: Step): boolean => doesAny(step, ({ op }) => op === "choose" || op === "pick");

/** What a new group practises: the secret phase's first step that turns cards up, and the steps since the last secret choice before it. */
function practice(script: Script, secretPhase: string): number {
  const { stepSeconds } = survey(script);
  const steps = allNodes(script.procedures[secretPhase]?.body ?? []).filter((node) => node.node === "step");
  const upToShowing = steps.slice(0, steps.findIndex(showsCards) + 1);
  const gesture = upToShowing.slice(Math.max(0, upToShowing.findLastIndex(isChoice)));
  const line = isReadAloud(script) ? TIME_MODEL.line : 0;
  return sum(gesture.map((step) => line + (stepSeconds.get(step) ?? 0)));
}

/**
 * A new group, from the packed box to the first talk. It reads the booklet that far and practises once, and then does
 * the set-up and any secret phase that comes first, with one death. Null when the wording is not known.
 */
export function toFirstTalk(script: Script, countWords: CountWords): number | null {
  const { secretPhase, openPhase, elimination } = landmarksOf(script);
  if (secretPhase === undefined || openPhase === undefined) return null;
  const { procedures, death } = survey(script);
  const { first, repeat } = script.flow;
  const secretFirst = repeat.indexOf(secretPhase) < repeat.indexOf(openPhase);
  const playing = secretFirst ? (procedures.get(secretPhase)?.seconds ?? 0) + (death?.seconds ?? 0) : 0;
  const read = [...first, secretPhase, ...(secretFirst && elimination ? [elimination] : [])];
  const words = total([
    proseBefore(script, openPhase, countWords),
    longestMove(script, countWords),
    ...read.map((name) => reading(script, name, countWords).explanation),
  ]);
  return words === null
    ? null
    : unpractised(practice(script, secretPhase) + settingUp(script) + playing, words);
}

/**
 * A host finds and stacks each role bundle, and each card that the deal lists.
 * Every deal lists equally many. Null unless the script is pre-dealt.
 */
export function preDealing(script: Script): number | null {
  if (!isPreDealt(script)) return null;
  const { seats, table } = hostDealer(script)(seeded(1));
  const listed = [...seats.flatMap(listedPiles), ...table];
  const things = sum(listed.map((pile) => (pile === "role bundle" || pile.asPacked ? 1 : pile.cards.length)));
  return things * (TIME_MODEL.sort + TIME_MODEL.move);
}
