import { landmarksOf } from "../script/landmarks.js";
import type { Script } from "../script/types.js";
import {
  packing,
  preDealing,
  repacking,
  settingUp,
  toFirstTalk,
  unpractised,
  wholeGame,
} from "./estimates.js";
import { inventory } from "./inventory.js";
import { type CountWords, reading, total } from "./reading.js";
import { survey } from "./survey.js";
import { TIME_MODEL, type TimeModel } from "./time-model.js";
import type { CostItem, Counts } from "./walk/ledger.js";

export type { CostItem, Counts, CountWords };

/** Figures "per night" are for the dearest night with everyone alive, and null in a game without nights. */
export interface Cost {
  protocol: string;
  players: number;
  cards: number;
  /** Null when the cards are printed. */
  decks: number | null;
  envelopes: number;
  shufflesPerNight: number | null;
  /** For settling a death and judging victory, which no night's or day's figure includes. */
  shufflesPerDeath: number | null;
  /** For all the procedures that run once. */
  shufflesAtSetup: number;
  cardsHandledPerNight: number | null;
  /** An estimate from `timeModel`, as are all seconds. */
  minutesPerNight: number | null;
  /** The numbered steps on the night's pages. */
  stepsPerNight: number | null;
  /** The words of those steps. Null too when their wording is not known, as are the figures for a new group. */
  wordsPerNight: number | null;
  minutesFirstNight: number | null;
  /** A day's card handling with one death, without the talk. */
  minutesPerDay: number | null;
  minutesToSetUp: number;
  /** For a new group, from the packed box to the first day's talk, with its reading and practice. */
  minutesToFirstDay: number | null;
  /** For one person, from whole decks or from cards that are already cut out. */
  minutesToPack: number;
  /** For a host to pack one deal. Null unless the game is pre-dealt. */
  minutesToPreDeal: number | null;
  /** Between two games: the script's own procedure for that, or else packing every card again; and a host's deal. */
  minutesToReset: number;
  /** From set-up to a late end, with the days' talk. */
  minutesPerGame: number | null;
  /** The same for a group that is new to the set-up and the first night. */
  minutesFirstGame: number | null;
  /** Each procedure of the flow, itemised by heading and by called procedure. */
  procedures: Record<string, CostItem>;
  death: Counts | null;
  timeModel: TimeModel;
}

/** To a tenth. */
export const minutes = (seconds: number): number => Math.round(seconds / 6) / 10;

export function cost(script: Script, countWords?: CountWords): Cost {
  const { cards, decks, envelopes } = inventory(script);
  const { procedures, reset, death } = survey(script);
  const { secretPhase = "", openPhase = "" } = landmarksOf(script);
  const night = procedures.get(secretPhase);
  const setUp = settingUp(script);
  const day = procedures.get(openPhase);
  const page = night && reading(script, secretPhase, countWords);
  const setUpWords = total(script.flow.first.map((name) => reading(script, name, countWords).explanation));
  const nightWords = page?.explanation ?? null;
  const firstNight = night && nightWords !== null ? unpractised(night.seconds, nightWords) : null;
  const firstSetUp = setUpWords === null ? null : unpractised(setUp, setUpWords);
  const firstDay = countWords ? toFirstTalk(script, countWords) : null;
  const hostDeal = preDealing(script);
  return {
    protocol: script.protocol,
    players: script.seats,
    cards,
    decks,
    envelopes,
    shufflesPerNight: night?.shuffles ?? null,
    shufflesPerDeath: death?.shuffles ?? (night ? 0 : null),
    shufflesAtSetup: script.flow.first.reduce(
      (total, name) => total + (procedures.get(name)?.shuffles ?? 0),
      0,
    ),
    cardsHandledPerNight: night?.cardsHandled ?? null,
    minutesPerNight: night ? minutes(night.seconds) : null,
    stepsPerNight: page?.steps ?? null,
    wordsPerNight: page?.words ?? null,
    minutesFirstNight: firstNight === null ? null : minutes(firstNight),
    minutesPerDay: day ? minutes(day.seconds + (death?.seconds ?? 0)) : null,
    minutesToSetUp: minutes(setUp),
    minutesToFirstDay: firstDay === null ? null : minutes(firstDay),
    minutesToPack: minutes(packing(script, decks)),
    minutesToPreDeal: hostDeal === null ? null : minutes(hostDeal),
    minutesToReset: minutes((reset?.seconds ?? repacking(script)) + (hostDeal ?? 0)),
    minutesPerGame: night ? minutes(wholeGame(script)) : null,
    minutesFirstGame:
      night && firstNight !== null && firstSetUp !== null
        ? minutes(wholeGame(script) + firstNight - night.seconds + firstSetUp - setUp)
        : null,
    procedures: Object.fromEntries([...procedures].map(([name, part]) => [name, rounded(part)])),
    death: death ? { ...death, seconds: Math.round(death.seconds) } : null,
    timeModel: TIME_MODEL,
  };
}

const rounded = (part: CostItem): CostItem => ({
  ...part,
  seconds: Math.round(part.seconds),
  parts: part.parts.map(rounded),
});

/** Every part with this name, at any depth. */
export function findParts(part: CostItem, name: string): CostItem[] {
  return part.parts.flatMap((inner) => (inner.name === name ? [inner] : findParts(inner, name)));
}
