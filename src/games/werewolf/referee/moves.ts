/** Lists and samples the legal moves of a night or a day. */
import { repeated, span } from "../../../base/lists.js";
import { pick, type Random } from "../../../base/random.js";
import { objection } from "../moderator/legal.js";
import { type DecisionPoint, moderate } from "../moderator/moderator.js";
import {
  type Decision,
  type Decisions,
  inPack,
  isWolf,
  livingAs,
  type Village,
} from "../moderator/village.js";
import { talkRounds } from "../powers/attack.js";
import { nightChoice, type Secret } from "../powers/index.js";

/** The turn that follows the `done` turns which `move` has settled. */
const nextTurn = (village: Village, move: Decisions, done: number): DecisionPoint | undefined =>
  moderate(village, move).turns[done];

/** Legal, and not a shot that changes nothing, which honest players do not fire. */
function isPlayed(village: Village, move: Decisions, turn: DecisionPoint): boolean {
  return !objection(village, move, turn) && !turn.doomed?.includes(Number(move[turn.decision]));
}

/** `move` with each legal value for one more decision; "nobody" first. Talk is listed by `allTalk`. */
function options(village: Village, move: Decisions, turn: DecisionPoint): Decisions[] {
  const { decision, alive } = turn;
  // Where nobody dies of a tie, it is only another way to put nobody out.
  if (decision === "tie" && village.seats.every(({ onTie }) => onTie === "nothing")) return [move];
  const values = nightChoice(decision)?.takes === "yes" || decision === "tie" ? [true] : alive;
  return [move, ...values.map((value) => ({ ...move, [decision]: value }))].filter((option) =>
    isPlayed(village, option, turn),
  );
}

function* allTalk(village: Village, proposals: number[] = []): Generator<Decisions> {
  const [rounds, wolves] = [talkRounds(village), livingAs(village, inPack).length];
  if (rounds === 0) yield {};
  else if (proposals.length < rounds * wolves) {
    for (const seat of [0, ...village.alive]) yield* allTalk(village, [...proposals, seat]);
  } else
    yield { talk: span(0, rounds - 1).map((round) => proposals.slice(round * wolves, (round + 1) * wolves)) };
}

export function* allMoves(village: Village, move: Decisions = {}, done = 0): Generator<Decisions> {
  const turn = nextTurn(village, move, done);
  if (!turn) yield move;
  else {
    const next = turn.decision === "talk" ? allTalk(village) : options(village, move, turn);
    for (const option of next) yield* allMoves(village, option, done + 1);
  }
}

/** As `Choice.passes`, for the decisions that are made aloud. */
const PASSES: Record<Exclude<Decision, Secret>, number> = {
  shot: 1,
  kingShot: 1,
  out: 1,
  tie: 1,
  duel: 4,
  blast: 4,
};

const passesOf = (decision: Decision): number =>
  nightChoice(decision)?.passes ?? PASSES[decision as keyof typeof PASSES];

/** A random legal move; given `like`, one that keeps most of its decisions. */
export function sampleMove(village: Village, random: Random, like?: Decisions): Decisions {
  let move: Decisions = {};
  for (let done = 0; ; done++) {
    const turn = nextTurn(village, move, done);
    if (!turn) return move;
    const { decision } = turn;
    if (decision === "talk") {
      move = sampleTalk(village, random, like?.talk);
      continue;
    }
    const legal = options(village, move, turn);
    const keeping = (value: unknown): Decisions | undefined =>
      legal.find((option) => option[decision] === value);
    const keep = like !== undefined && random(4) > 0;
    // By chance alone, a shield would seldom meet the attack.
    const shields = nightChoice(decision)?.effect === "shield";
    const blocks = shields && (keep ? like[decision] === like.attack : random(4) === 0);
    const acting = legal.filter((option) => option[decision]);
    move =
      (blocks ? keeping(move.attack) : undefined) ??
      (keep ? keeping(like[decision]) : undefined) ??
      (random(6) < passesOf(decision) ? keeping(undefined) : undefined) ??
      pick(acting.length ? acting : legal, random);
  }
}

function sampleTalk(village: Village, random: Random, like: number[][] = []): Decisions {
  const [rounds, wolves] = [talkRounds(village), livingAs(village, inPack)];
  const seats = [0, ...village.alive];
  const propose = (kept = -1): number => (seats.includes(kept) && random(6) ? kept : pick(seats, random));
  const talk = span(0, rounds - 1).map((round) => wolves.map((_, wolf) => propose(like[round]?.[wolf])));
  return rounds ? { talk } : {};
}

/** Every legal move in which only this seat decides otherwise; the others keep their decisions while these stay legal. */
export function variations(
  village: Village,
  original: Decisions,
  seat: number,
  move: Decisions = {},
  done = 0,
): Decisions[] {
  const turn = nextTurn(village, move, done);
  if (!turn) return [move];
  const { decision } = turn;
  const kept = { ...move, [decision]: original[decision] };
  const next =
    decision === "talk" && isWolf(village, seat) && village.alive.includes(seat)
      ? talkVariations(village, original.talk ?? [], seat)
      : nightChoice(decision) && turn.seat === seat
        ? options(village, move, turn)
        : [isPlayed(village, kept, turn) ? kept : move];
  return next.flatMap((option) => variations(village, original, seat, option, done + 1));
}

/** Talk binds nobody, so a wolf may propose any seat at all. */
function talkVariations(village: Village, talk: number[][], seat: number): Decisions[] {
  const wolf = livingAs(village, inPack).indexOf(seat);
  const changed = talk.flatMap((round, at) =>
    repeated(round, village.seats.length + 1).map((same, target) => ({
      talk: talk.with(at, same.with(wolf, target)),
    })),
  );
  return [{ talk }, ...changed];
}
