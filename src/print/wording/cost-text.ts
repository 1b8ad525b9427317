/** Costs in words, for a terminal. */
import { figure } from "../../base/text.js";
import type { Cost, Counts, Part } from "../../cards/cost/cost.js";
import { TIME_MODEL, type TimeModel } from "../../cards/cost/time-model.js";
import { knownText } from "./word-count.js";
import type { Wording } from "./wording.js";

/** "40 s", "1.3 min", "14 min" or "3.5 h": no finer than an estimate deserves. */
export function duration(seconds: number): string {
  if (seconds <= 55) return `${Math.ceil(seconds / 5) * 5} s`;
  if (seconds < 597) return `${Math.round(seconds / 6) / 10} min`;
  if (seconds < 7200) return `${Math.round(seconds / 60)} min`;
  return `${figure(Math.round(seconds / 360) / 10)} h`;
}

/** The first column is set to the left and the others to the right. */
function columns(rows: string[][]): string[] {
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
  move: "to deal, stack, unstack or pass a card, or a pile as one block",
  turn: "to turn a card",
  sort: "for each card that is sorted",
  packet: "to fill an envelope and later empty it",
  bag: "to mix a bag of envelopes and draw from it",
  shuffle: "to shuffle or cut one pile",
  choose: "for a secret choice",
  peek: "for a private look",
  talk: "for each living player's talk in a day, which only a whole game includes",
};

/** `nights` says whether the report has figures for a new group and a whole game. */
function assumptions(model: TimeModel, nights: boolean): string[] {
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
  const rows = (part: Part, level: number): string[][] => {
    const times = part.times > 1 ? ` × ${figure(part.times)}` : "";
    const label = "  ".repeat(level) + (knownText(wording, part.title) ?? part.title.key) + times;
    return [
      row(label, part),
      ...(level < LEVELS ? part.parts.flatMap((inner) => rows(inner, level + 1)) : []),
    ];
  };
  const night = cost.procedures.night;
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
        ["  to pack", cost.minutesToPack],
        ["  to reset for another game", cost.minutesToReset],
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
    ...assumptions(cost.timeModel, night !== undefined),
  ].join("\n");
}

/** One size of table: its cost in each protocol, or why the protocol cannot play it. */
export interface Comparison {
  players: number;
  /** The original protocol's card supply. */
  supply: string;
  table: Cost | { refused: string };
  original: Cost | { refused: string };
}

export function formatComparison(sizes: Comparison[]): string {
  const cells = (side: Comparison["table"]): string[] =>
    "refused" in side
      ? ["-", "-", "-"]
      : [figure(side.cards), figure(side.shufflesPerNight ?? 0), duration((side.minutesPerNight ?? 0) * 60)];
  const heads = ["cards", "shuffles", "estimate"];
  const refusals = sizes.flatMap((size) =>
    (["table", "original"] as const).flatMap((protocol) => {
      const side = size[protocol];
      return "refused" in side ? [`${size.players} players, ${protocol}: ${side.refused}`] : [];
    }),
  );
  return [
    "Cards in the kit, and the shuffles and time of the dearest night with everyone alive.",
    `Both use printed cards. The original's supply is ${sizes[0]?.supply} (see --supply).`,
    "",
    ...columns([
      ["", "Table", "", "", "    Original", "", ""],
      ["Players", ...heads, ...heads],
      ...sizes.map(({ players, table, original }) => [String(players), ...cells(table), ...cells(original)]),
    ]),
    ...(refusals.length ? ["", ...refusals] : []),
    "",
    ...assumptions(TIME_MODEL, false),
  ].join("\n");
}
