import { EMBLEMS } from "./emblems.js";
import { box, circle, fromSet, type Icon, INK, ink, paper, placed, RED, star, turned } from "./pen.js";
import { HEART } from "./suit-icons.js";

const DISC = circle(50, 50, 48);
const RING = ink(circle(50, 50, 43), 9);
const PLUS = "M43 18L57 18L57 43L82 43L82 57L57 57L57 82L43 82L43 57L18 57L18 43L43 43Z";
const FLASK = "M38 14L62 14L62 34C100 50 94 98 62 98L38 98C6 98 0 50 38 34Z";
const WARNING = [ink("M50 3L100 93L0 93Z"), paper("M43 33L57 33L54 67L46 67Z"), paper(circle(50, 79, 6.5))];

const DRAWINGS = {
  mark: {
    layers: [
      ink(circle(50, 50, 35), 10),
      ink(circle(50, 50, 14)),
      ...[0, 90, 180, 270].map((angle) => ink(turned("M44 0L56 0L54 29L46 29Z", angle))),
    ],
  },
  pass: { layers: [ink(box(4, 38, 52, 24)), ink("M52 12L98 50L52 88Z")] },
  ballot: {
    layers: [
      ink(turned(box(28, 8, 36, 46), 10), 5),
      ink(turned("M36 28L44 36L57 19", 10), 5),
      ink(box(4, 52, 92, 12) + box(11, 68, 78, 29)),
      paper(box(38, 78, 24, 7)),
    ],
  },
  ticket: {
    layers: [
      ink("M1 20L99 20L99 39C85 39 85 61 99 61L99 80L1 80L1 61C15 61 15 39 1 39Z"),
      paper(box(20, 29, 60, 42), 3),
      paper(star(50, 51, 16, 6.5)),
    ],
  },
  side: { layers: [ink(DISC), paper("M50 10A40 40 0 0 1 50 90Z")] },
  fang: { layers: fromSet("fangs") },
  king: { layers: fromSet("crown", 50, 50, 1.12) },
  moon: { layers: [ink("M58 3A48 48 0 1 0 97 66A39 39 0 0 1 58 3Z"), ink(star(78, 30, 16, 6))] },
  paw: {
    layers: [
      ink("M50 50C63 50 68 62 76 70C88 82 78 98 64 95Q50 91 36 95C22 98 12 82 24 70C32 62 37 50 50 50Z"),
      ...[-52, -18, 18, 52].map((angle) =>
        ink(placed(turned("M50 -12L54 4C64 12 62 32 50 32C38 32 36 12 46 4Z", angle), 50, 63, 0.98)),
      ),
    ],
  },
  /** A seat's number in a hand: the cottage where that player sleeps. */
  hand: {
    layers: [
      ink(box(68, 12, 13, 30)),
      ink("M50 6L100 52L87 52L87 94L13 94L13 52L0 52Z"),
      paper(box(25, 58, 20, 36) + box(57, 58, 19, 17)),
    ],
  },
  claw: {
    layers: [-30, 0, 30].map((x) =>
      ink(placed("M74 0Q66 56 26 100Q40 46 74 0Z", 50 + x, 50 + x * 0.12, x ? 0.88 : 1)),
    ),
  },
  shield: { layers: [ink(EMBLEMS.shield.d), paper("M50 14Q66 22 81 22L81 50Q79 73 50 88Z")] },
  eye: {
    layers: [ink("M0 50Q50 -10 100 50Q50 110 0 50Z"), paper(circle(50, 50, 22)), ink(circle(50, 50, 12))],
  },
  seat: { layers: [ink(circle(50, 28, 23)), ink("M8 97C8 46 92 46 92 97Z")] },
  safe: { layers: fromSet("sheep", 50, 50, 1.15) },
  alarm: { layers: WARNING },
  foul: { layers: WARNING },
  blank: { layers: [ink(box(18, 44, 64, 12))] },
  clear: {
    layers: [
      ink(circle(50, 50, 22), 8),
      ...[0, 45, 90, 135, 180, 225, 270, 315].map((angle) => ink(turned("M50 0L57 19L43 19Z", angle))),
    ],
  },
  nobody: { layers: [RING, ink(turned(box(45, 7, 10, 86), 45))] },
  yes: { layers: [ink(DISC), paper("M21 53L31 43L43 55L70 26L80 36L43 76Z")] },
  no: { layers: [ink(turned(placed(PLUS, 50, 50, 1.6), 45))] },
  heal: {
    layers: [ink(box(33, 1, 34, 10)), ink(placed(FLASK, 50, 49, 0.96), 7), ink(placed(PLUS, 50, 66, 0.62))],
  },
  poison: {
    layers: [
      ink(box(33, 1, 34, 10)),
      ink(FLASK),
      paper(circle(50, 63, 19) + box(40, 74, 20, 15)),
      ink(circle(42, 64, 5.5) + circle(58, 64, 5.5) + box(45, 81, 2.5, 9) + box(52.5, 81, 2.5, 9)),
    ],
  },
  bond: { layers: [ink(circle(32, 50, 27), 9), ink(circle(68, 50, 27), 9)] },
  love: {
    layers: [
      ink(placed(HEART, 36, 40, 0.76)),
      paper(placed(HEART, 66, 63, 0.82)),
      ink(placed(HEART, 66, 63, 0.68)),
    ],
  },
  shot: { layers: [ink(star(50, 50, 50, 26, 9)), paper(circle(50, 50, 12))] },
  tally: { layers: [...[16, 36, 56, 76].map((x) => ink(box(x, 12, 9, 76))), ink("M2 74L98 26", 9)] },
  flag: {
    layers: [
      ink(box(12, 6, 8, 93) + circle(16, 7, 7)),
      ink("M24 16C46 2 66 30 94 14L94 58C66 74 46 46 24 60Z"),
    ],
  },
  star: { layers: [ink(star(50, 54, 52, 21))] },
  gavel: {
    layers: [
      ink(turned(box(32, 8, 36, 28) + box(20, 4, 9, 36) + box(71, 4, 9, 36) + box(45, 36, 10, 68), -45)),
      ink(box(8, 82, 38, 7) + box(2, 91, 50, 8)),
    ],
  },
  piece: {
    layers: [
      ink(circle(50, 20, 18)),
      ink("M30 38L70 38L70 46L60 46Q61 70 76 82L24 82Q39 70 40 46L30 46Z"),
      ink(box(16, 86, 68, 12)),
    ],
  },
} satisfies Record<string, Icon>;

type Token = keyof typeof DRAWINGS;

const [BLUE, GREEN, GOLD, PURPLE, TEAL] = ["#1a56a0", "#1f6b3a", "#946200", "#5f3296", "#0b6a72"];
const [ORANGE, PINK, BROWN, SLATE, CRIMSON] = ["#b5500a", "#b82a72", "#6b4a22", "#505a68", "#701028"];

/** Kinds that meet in one game differ in shape. A blank has none. */
const KINDS: Record<Token, [colour: string, emblem?: keyof typeof EMBLEMS]> = {
  hand: [BLUE, "circle"],
  ballot: [BLUE, "circle"],
  piece: [BLUE, "circle"],
  seat: [GREEN, "house"],
  king: [PURPLE, "crown"],
  moon: ["#27346e", "oval"],
  paw: ["#d0161e", "burst"],
  claw: [CRIMSON, "tooth"],
  shield: [BLUE, "shield"],
  eye: [PURPLE, "hexagon"],
  mark: [RED, "shield"],
  fang: [CRIMSON, "tooth"],
  safe: [INK, "square"],
  side: [INK, "square"],
  gavel: [BROWN, "square"],
  alarm: ["#d0161e", "burst"],
  shot: [ORANGE, "burst"],
  star: [GOLD, "star"],
  bond: [TEAL, "hexagon"],
  love: [PINK, "heart"],
  tally: [BROWN, "diamond"],
  clear: ["#4f7410", "clover"],
  yes: [RED, "flower"],
  no: [INK, "octagon"],
  pass: [TEAL, "arrow"],
  ticket: [PURPLE, "ticket"],
  foul: [ORANGE, "triangle"],
  nobody: [SLATE, "oval"],
  heal: [GREEN, "cross"],
  poison: [PURPLE, "drop"],
  flag: [RED, "pennant"],
  blank: ["#767676"],
};

export const TOKEN_ICONS = Object.fromEntries(
  Object.entries(KINDS).map(([name, [colour, emblem]]): [string, Icon] => [
    name,
    { ...DRAWINGS[name as Token], colour, emblem: emblem && EMBLEMS[emblem] },
  ]),
) as Record<Token, Icon>;
