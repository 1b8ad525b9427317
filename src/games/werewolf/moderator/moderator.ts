import { ascending } from "../../../base/lists.js";
import type { DayMove, NightMove } from "../ruleset/record.js";
import { judge } from "./victory.js";
import { livingAs, partner, seatsOf, type Village } from "./village.js";

export type Decisions = NightMove & DayMove;

/** What came of a night or a day. */
export interface Events {
  village: Village;
  /** Killed by the attack, the poison or the vote, in seat order. */
  struck: number[];
  /** Those, and all who followed or were shot, in seat order. */
  deaths: number[];
  /** The Hunter's victim, or 0 if the shot changed nothing. */
  shot: number;
}

/** The victim that the Witch is shown, or 0. */
export function shownVictim({ ruleset }: Village, { attack = 0, guard }: Decisions): number {
  return attack === guard && ruleset.rules.guardAndHeal === "lives" ? 0 : attack;
}

export function struckBy(village: Village, move: Decisions): number[] {
  if (village.next === "day") return move.out ? [move.out] : [];
  const saved = (move.guard === move.attack) !== Boolean(move.heal);
  return ascending(new Set([saved ? 0 : (move.attack ?? 0), move.poison ?? 0])).filter(Boolean);
}

/** These seats, with the living Twins and Lovers who follow them. */
function withFollowers(village: Village, seats: readonly number[]): number[] {
  const twins = seatsOf(village, "twins");
  const dead = new Set(seats);
  for (const seat of dead) {
    for (const other of [partner(twins, seat), partner(village.lovers, seat)]) {
      if (village.alive.includes(other)) dead.add(other);
    }
  }
  return ascending(dead);
}

/** Plays a legal move. */
export function moderate(village: Village, move: Decisions): Events {
  const { rules, roles } = village.ruleset;
  const struck = struckBy(village, move);
  const doomed = withFollowers(village, struck);
  const shot = move.shot && !doomed.includes(move.shot) ? move.shot : 0;
  const deaths = shot ? withFollowers(village, [...doomed, shot]) : doomed;
  const night = village.next === "night";
  const after: Village = {
    ...village,
    alive: village.alive.filter((seat) => !deaths.includes(seat)),
    next: night ? "day" : "night",
    firstNight: village.firstNight && !night,
    potions: { heal: village.potions.heal && !move.heal, poison: village.potions.poison && !move.poison },
    guarded: night ? (rules.guardRepeat ? 0 : (move.guard ?? 0)) : village.guarded,
    executed: roles.medium ? (move.out ?? 0) : 0,
  };
  if (deaths.length) after.winner = judge(after);
  return { village: after, struck, deaths, shot };
}

/** The Hunter's seat if he dies in this phase before any shot; else 0. */
export function fallenHunter(village: Village, move: Decisions): number {
  const [hunter = 0] = livingAs(village, "hunter");
  return hunter && withFollowers(village, struckBy(village, move)).includes(hunter) ? hunter : 0;
}
