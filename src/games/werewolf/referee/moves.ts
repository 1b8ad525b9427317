/** Lists and samples the legal moves of a night or a day. */
import { repeated, span } from "../../../base/lists.js";
import { pick, type Random } from "../../../base/random.js";
import { DECIDERS, DECISIONS, type Decision, objection, talkRounds } from "../moderator/legal.js";
import { type Decisions, moderate } from "../moderator/moderator.js";
import { livingAs, type Village } from "../moderator/village.js";

function isLegal(village: Village, move: Decisions, decision: Decision): boolean {
  if (objection(village, move, decision)) return false;
  return decision !== "shot" || !move.shot || moderate(village, move).shot > 0;
}

/** `move` with each legal value for one more decision; "nobody" first. Talk is listed by `allTalk`. */
function options(village: Village, move: Decisions, decision: Decision): Decisions[] {
  const role = DECIDERS[decision];
  if (role && livingAs(village, role).length === 0) return [move];
  const values = decision === "heal" ? [true] : village.alive;
  return [move, ...values.map((value) => ({ ...move, [decision]: value }))].filter((option) =>
    isLegal(village, option, decision),
  );
}

function* allTalk(village: Village, proposals: number[] = []): Generator<Decisions> {
  const [rounds, wolves] = [talkRounds(village), livingAs(village, "werewolf").length];
  if (rounds === 0) yield {};
  else if (proposals.length < rounds * wolves) {
    for (const seat of [0, ...village.alive]) yield* allTalk(village, [...proposals, seat]);
  } else
    yield { talk: span(0, rounds - 1).map((round) => proposals.slice(round * wolves, (round + 1) * wolves)) };
}

export function* allMoves(village: Village, move: Decisions = {}, done = 0): Generator<Decisions> {
  const decision = DECISIONS[village.next][done];
  if (!decision) yield move;
  else {
    const next = decision === "talk" ? allTalk(village) : options(village, move, decision);
    for (const option of next) yield* allMoves(village, option, done + 1);
  }
}

/** In how many cases of six a decision that may be "nobody" is, so that random games resemble real ones. */
const PASSES: Record<Decision, number> = {
  talk: 1,
  attack: 1,
  seer: 1,
  guard: 1,
  heal: 3,
  poison: 4,
  shot: 1,
  out: 1,
};

/** A random legal move; given `like`, one that keeps most of its decisions. */
export function sampleMove(village: Village, random: Random, like?: Decisions): Decisions {
  let move: Decisions = {};
  for (const decision of DECISIONS[village.next]) {
    if (decision === "talk") {
      move = sampleTalk(village, random, like?.talk);
      continue;
    }
    const legal = options(village, move, decision);
    const keeping = (value: unknown): Decisions | undefined =>
      legal.find((option) => option[decision] === value);
    const keep = like !== undefined && random(4) > 0;
    const blocks = decision === "guard" && (keep ? like.guard === like.attack : random(4) === 0);
    const acting = legal.filter((option) => option[decision]);
    move =
      (blocks ? keeping(move.attack) : undefined) ??
      (keep ? keeping(like[decision]) : undefined) ??
      (random(6) < PASSES[decision] ? keeping(undefined) : undefined) ??
      pick(acting.length ? acting : legal, random);
  }
  return move;
}

function sampleTalk(village: Village, random: Random, like: number[][] = []): Decisions {
  const [rounds, wolves] = [talkRounds(village), livingAs(village, "werewolf")];
  const seats = [0, ...village.alive];
  const propose = (kept = -1): number => (seats.includes(kept) && random(6) ? kept : pick(seats, random));
  const talk = span(0, rounds - 1).map((round) => wolves.map((_, wolf) => propose(like[round]?.[wolf])));
  return rounds ? { talk } : {};
}

/** Every legal move in which only this seat decides otherwise; the others keep their decisions while these stay legal. */
export function variations(village: Village, original: Decisions, seat: number): Decisions[] {
  const role = village.alive.includes(seat) ? village.seats[seat - 1] : undefined;
  let moves: Decisions[] = [{}];
  for (const decision of DECISIONS[village.next]) {
    const own = role !== undefined && DECIDERS[decision] === role && decision !== "shot";
    moves = moves.flatMap((move) => {
      if (own && decision === "talk") return talkVariations(village, original.talk ?? [], seat);
      if (own && (decision !== "attack" || livingAs(village, "werewolf")[0] === seat)) {
        return options(village, move, decision);
      }
      const kept = { ...move, [decision]: original[decision] };
      return [isLegal(village, kept, decision) ? kept : move];
    });
  }
  return moves;
}

/** Talk binds nobody, so a wolf may propose any seat at all. */
function talkVariations(village: Village, talk: number[][], seat: number): Decisions[] {
  const wolf = livingAs(village, "werewolf").indexOf(seat);
  const changed = talk.flatMap((round, at) =>
    repeated(round, village.seats.length + 1).map((same, target) => ({
      talk: talk.with(at, same.with(wolf, target)),
    })),
  );
  return [{ talk }, ...changed];
}
