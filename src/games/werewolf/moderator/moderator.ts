/** Plays a night or a day. */
import { ascending } from "../../../base/lists.js";
import { NIGHT_CHOICES, nightPowerOf } from "../powers/index.js";
import type { Effects } from "../powers/power.js";
import { carriedOn, effectsOf, struckAtNight } from "./night.js";
import { judge } from "./victory.js";
import {
  boundSeats,
  type Decision,
  type Decisions,
  isWolf,
  livingAs,
  partner,
  roleOf,
  type Village,
} from "./village.js";

export type { Decisions };

/** A decision that came up. Which ones do depends on those before: nobody shoots who has not died. */
export interface DecisionPoint {
  decision: Decision;
  /** Whose it is; 0 for the table's. */
  seat: number;
  /** The seats that it may name. */
  alive: readonly number[];
  /** Those of them who are already following someone in death, so that a shot at them changes nothing. */
  doomed?: readonly number[];
}

/** Deaths that are settled together, before victory is judged. */
export interface Fall {
  /** Killed outright, in seat order: a seat once for each thing that kills it. */
  struck: number[];
  /** The shots that changed something, in the order fired. */
  shots: { by: number; at: number }[];
  /** The struck, and all who followed or were shot, in seat order. */
  deaths: number[];
}

/** What came of a night or a day. */
export interface Events {
  village: Village;
  turns: DecisionPoint[];
  /** A day has two when a lost duel is followed by a vote. */
  falls: Fall[];
  /** Of all falls, in seat order. */
  deaths: number[];
  /** The seats that showed their cards to use a power. */
  shown: number[];
  /** Of a night. */
  effects?: Effects;
}

/** Plays a move. Only of a legal one does the result mean anything, but `turns` serves to judge any. */
export function moderate(before: Village, move: Decisions): Events {
  const events: Events = { village: { ...before }, turns: [], falls: [], deaths: [], shown: [] };
  if (before.next === "night") playNight(events, move);
  else playDay(events, move);
  return events;
}

function playNight(events: Events, move: Decisions): void {
  const { village, turns } = events;
  const { alive } = village;
  for (const { field, power } of NIGHT_CHOICES) {
    const [seat] = livingAs(village, power.heldBy);
    if (seat) turns.push({ decision: field, seat, alive });
  }
  const effects = effectsOf(move);
  events.effects = effects;
  const struck = struckAtNight(village, effects);
  const martyr = struck.find(
    (seat) => roleOf(village, seat)?.wins === "firstToFall" && !effects.poison.includes(seat),
  );
  if (martyr && village.firstNight) winAlone(events, martyr, struck);
  else settle(events, move, struck);
  village.next = "day";
  village.firstNight = false;
  village.carried = carriedOn(village, move);
  village.executed = 0;
}

function playDay(events: Events, move: Decisions): void {
  const { village } = events;
  if (!duel(events, move) && !blast(events, move)) vote(events, move);
  village.next = "night";
  village.firstDay = false;
}

/** Whether it ends the day. */
function duel(events: Events, move: Decisions): boolean {
  const { village } = events;
  const [seat] = livingAs(village, ({ day }) => day === "duel");
  if (!seat || village.duelled) return false;
  events.turns.push({ decision: "duel", seat, alive: village.alive });
  if (!move.duel) return false;
  const won = isWolf(village, move.duel);
  village.duelled = true;
  events.shown.push(seat);
  settle(events, move, [won ? move.duel : seat]);
  return won || village.winner !== null;
}

/** Whether it ends the day. */
function blast(events: Events, move: Decisions): boolean {
  const [seat] = livingAs(events.village, ({ day }) => day === "blast");
  if (!seat) return false;
  events.turns.push({ decision: "blast", seat, alive: events.village.alive });
  if (!move.blast) return false;
  events.shown.push(seat);
  settle(events, move, ascending([seat, move.blast]));
  return true;
}

function vote(events: Events, move: Decisions): void {
  const { village, turns, shown } = events;
  const { out = 0 } = move;
  const role = roleOf(village, out);
  turns.push({ decision: "out", seat: 0, alive: village.alive });
  if (!role) {
    turns.push({ decision: "tie", seat: 0, alive: village.alive });
    const blamed = move.tie ? livingAs(village, ({ onTie }) => onTie === "dies") : [];
    shown.push(...blamed);
    settle(events, move, blamed);
  } else if (role.wins === "votedOut" || (role.wins === "firstToFall" && village.firstDay)) {
    winAlone(events, out, [out]);
  } else if (role.votedOut === "spared" && !village.spared) {
    village.spared = true;
    shown.push(out);
  } else {
    if (village.seats.some((one) => nightPowerOf(one)?.learns?.about === "executed")) village.executed = out;
    settle(events, move, [out]);
  }
}

function bury(events: Events, fall: Fall): void {
  events.falls.push(fall);
  events.deaths = ascending([...events.deaths, ...fall.deaths]);
  events.village.alive = events.village.alive.filter((seat) => !fall.deaths.includes(seat));
}

/** The game ends before anyone follows or shoots. */
function winAlone(events: Events, seat: number, struck: number[]): void {
  bury(events, { struck, shots: [], deaths: [...new Set(struck)] });
  events.shown.push(seat);
  events.village.winner = roleOf(events.village, seat)?.id ?? null;
}

/** The struck die, their followers with them, and the dead shoot, lowest seat first; then victory is judged. */
function settle(events: Events, move: Decisions, struck: number[]): void {
  if (struck.length === 0) return;
  const { village } = events;
  const killed = [...struck];
  const shots: Fall["shots"] = [];
  let armed = livingAs(village, ({ onDeath }) => onDeath === "shoot");
  let deaths = withFollowers(village, killed);
  for (;;) {
    const seat = armed.find((shooter) => deaths.includes(shooter));
    if (!seat) break;
    armed = armed.filter((other) => other !== seat);
    const decision = isWolf(village, seat) ? "kingShot" : "shot";
    const alive = village.alive.filter((other) => other !== seat && !killed.includes(other));
    events.turns.push({ decision, seat, alive, doomed: deaths });
    const at = move[decision];
    if (!at || deaths.includes(at)) continue;
    shots.push({ by: seat, at });
    events.shown.push(seat);
    killed.push(at);
    deaths = withFollowers(village, killed);
  }
  bury(events, { struck, shots, deaths });
  village.winner = judge(village);
}

/** These seats, with the living bound partners and Lovers who follow them. */
function withFollowers(village: Village, seats: readonly number[]): number[] {
  const bound = boundSeats(village);
  const dead = new Set(seats);
  for (const seat of dead) {
    for (const other of [partner(bound, seat), partner(village.lovers, seat)]) {
      if (village.alive.includes(other)) dead.add(other);
    }
  }
  return ascending(dead);
}
