import type { Script } from "../script/types.js";
import { inventory } from "./inventory.js";
import { survey } from "./survey.js";
import { TIME_MODEL, type TimeModel } from "./time-model.js";
import type { Counts, Part } from "./walk/ledger.js";

export type { Counts, Part };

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
  /** Each procedure of the flow, itemised by heading and by called procedure. */
  procedures: Record<string, Part>;
  death: Counts | null;
  timeModel: TimeModel;
}

export function cost(script: Script): Cost {
  const { cards, decks, envelopes } = inventory(script);
  const { procedures, death } = survey(script);
  const night = procedures.get("night");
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
    minutesPerNight: night ? Math.round(night.seconds / 6) / 10 : null,
    procedures: Object.fromEntries([...procedures].map(([name, part]) => [name, rounded(part)])),
    death: death ? { ...death, seconds: Math.round(death.seconds) } : null,
    timeModel: TIME_MODEL,
  };
}

const rounded = (part: Part): Part => ({
  ...part,
  seconds: Math.round(part.seconds),
  parts: part.parts.map(rounded),
});

/** Every part with this name, at any depth. */
export function findParts(part: Part, name: string): Part[] {
  return part.parts.flatMap((inner) => (inner.name === name ? [inner] : findParts(inner, name)));
}
