/** Costs in words, for a terminal. */
import { figure } from "../../base/text.js";
import type { Cost, CostItem, Counts } from "../../cards/cost/cost.js";
import type { TimeModel } from "../../cards/cost/time-model.js";
import { formatDuration, roundedTime, type TimeUnit } from "./intl.js";
import { knownText } from "./word-count.js";
import type { Wording } from "./wording.js";

const SHORT_UNITS: Record<TimeUnit, string> = { second: "s", minute: "min", hour: "h" };

/** "40 s", "1.3 min", "14 min" or "3.5 h". */
export function duration(seconds: number): string {
  const [amount, unit] = roundedTime(seconds);
  return `${figure(amount)} ${SHORT_UNITS[unit]}`;
}

/** The same for a sentence of the command's: "1.3 minutes". */
export const spokenDuration = (seconds: number): string => formatDuration("en", seconds);

/** The first column is set to the left and the others to the right. */
export function columns(rows: string[][]): string[] {
  const widths = (rows[0] ?? []).map((_, i) => Math.max(...rows.map((row) => row[i]?.length ?? 0)));
  return rows.map((row) =>
    row
      .map((cell, i) => (i ? cell.padStart(widths[i] ?? 0) : cell.padEnd(widths[i] ?? 0)))
      .join("  ")
      .trimEnd(),
  );
}

const ASSUMPTIONS: Record<Exclude<keyof TimeModel, "unpractised" | "wordsPerMinute">, string> = {
  step: "for the pause at each step",
  line: "to read a step's line aloud, where the booklet gives it one",
  move: "to deal, stack, unstack or pass a card, or a pile as one block",
  turn: "to turn a card",
  sort: "for each card that is sorted",
  packet: "to fill an envelope and later empty it",
  bag: "to mix a bag of envelopes and draw from it",
  shuffle: "to shuffle or cut one pile",
  choose: "for a secret choice",
  pick: "to find one card in a hand, by sight",
  switch: "to keep one of two cards, by touch",
  peek: "for a private look",
  talk: "for each living player's talk in a day, which only a whole game includes",
};

/** `nights` says whether the report has figures for a new group and a whole game. */
export function assumptions(model: TimeModel, nights: boolean): string[] {
  return [
    "Times are an estimate, not a measurement. What players do side by side counts",
    "once, and what one helper does counts each time. For a practised group they assume:",
    ...Object.entries(ASSUMPTIONS)
      .filter(([kind]) => nights || kind !== "talk")
      .map(([kind, words]) => `${String(model[kind as keyof TimeModel]).padStart(5)} s ${words}`),
    ...(nights
      ? [
          `A new group takes ${model.unpractised} times as long, and reads ${model.wordsPerMinute} words a minute.`,
        ]
      : []),
  ];
}

const row = (label: string, { shuffles, cardsHandled, seconds }: Counts): string[] => [
  label,
  figure(shuffles),
  figure(cardsHandled),
  duration(seconds),
];

const figures = (rows: [label: string, value: number | null][]): string[][] =>
  rows.flatMap(([label, value]) => (value === null ? [] : [[label, figure(value)]]));

/** How many levels of headings and calls are listed under a procedure. JSON has them all. */
const LEVELS = 2;

/** `wording` is the script's own, for the names of its procedures and headings. */
export function formatCost(cost: Cost, wording: Wording): string {
  const rows = (part: CostItem, level: number): string[][] => {
    const times = part.times > 1 ? ` × ${figure(part.times)}` : "";
    const label = "  ".repeat(level) + (knownText(wording, part.title) ?? part.title.key) + times;
    return [
      row(label, part),
      ...(level < LEVELS ? part.parts.flatMap((inner) => rows(inner, level + 1)) : []),
    ];
  };
  const night = cost.shufflesPerNight !== null;
  return [
    ...columns([
      ["Protocol", cost.protocol],
      ["Players", figure(cost.players)],
      ["Cards", figure(cost.cards)],
      ["Decks", cost.decks === null ? "printed" : figure(cost.decks)],
      ["Envelopes", figure(cost.envelopes)],
      ...figures([
        ["Shuffles a night", cost.shufflesPerNight],
        ["Steps a night", cost.stepsPerNight],
        ["Words a night", cost.wordsPerNight],
        ["Cards handled a night", cost.cardsHandledPerNight],
        ["Minutes a night (estimate)", cost.minutesPerNight],
        ["  the first night", cost.minutesFirstNight],
        ["  a day, without its talk", cost.minutesPerDay],
        [night ? "  to set up" : "Minutes to set up (estimate)", cost.minutesToSetUp],
        ["  to the first day, for a new group", cost.minutesToFirstDay],
        ["  to pack", cost.minutesToPack],
        ["  for a host to pack a deal", cost.minutesToPreDeal],
        ["  from one game to the next", cost.minutesToReset],
        ["  a whole game, with talk", cost.minutesPerGame],
        ["  the first game", cost.minutesFirstGame],
      ]),
    ]),
    "",
    ...columns([
      [
        night ? "At its dearest, with everyone alive" : "At its dearest",
        "Shuffles",
        "Cards handled",
        "Estimate",
      ],
      ...Object.values(cost.procedures).flatMap((part) => rows(part, 0)),
      ...(cost.death ? [row("Settling a death, on top of these", cost.death)] : []),
    ]),
    "",
    ...assumptions(cost.timeModel, night),
  ].join("\n");
}
