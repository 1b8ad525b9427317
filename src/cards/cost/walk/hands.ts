/** Time for work that is shared. `hands` is a number of players: jobs done side by side take as long as the busiest one. */
import type { Op, Place } from "../../script/types.js";
import { TIME_MODEL } from "../time-model.js";
import type { Run, Walk } from "./state.js";

/** A numbered step, whose work `hands` players share once its line has been read out, in `lineSeconds`. */
export function numbered(work: Run, hands: number, lineSeconds = 0): Run {
  return (walk) => {
    const before = walk.spent;
    walk.hands = hands;
    if (walk.opened.size) walk.opened.clear();
    walk.spend(0, TIME_MODEL.step + lineSeconds);
    work(walk);
    walk.hands = 1;
    walk.book(walk.since(before));
  };
}

/** The seconds until the busiest player is done, when jobs of these lengths are handed round. */
export function shared(jobs: readonly number[], hands: number): number {
  const loads: number[] = [];
  let next = 0;
  for (const job of jobs) {
    if (job === 0) continue;
    const hand = next++ % hands;
    loads[hand] = (loads[hand] ?? 0) + job;
  }
  return Math.max(0, ...loads);
}

/** Does `count` jobs that need not wait for each other. With more players than jobs, several share each job. */
export function sideBySide(walk: Walk, count: number, run: (job: number) => void): void {
  const { hands, seconds } = walk;
  const jobs: number[] = [];
  walk.hands = Math.max(1, Math.floor(hands / Math.max(1, count)));
  for (let job = 0; job < count && !walk.ended; job++) {
    const start = walk.seconds;
    run(job);
    if (hands > 1) jobs.push(walk.seconds - start);
  }
  walk.hands = hands;
  if (hands > 1) walk.seconds = seconds + shared(jobs, hands);
}

/** What an operation that takes one player ties up: that player, or a pile. */
function tiedUp(op: Op): string | undefined {
  if (op.op === "peek" || op.op === "choose") return JSON.stringify(op.who);
  if (op.op === "move") return JSON.stringify(op.from);
  return op.op === "shuffle" ? JSON.stringify(op.place) : undefined;
}

/** Neighbouring operations of one kind, on different piles or by different players, can be done side by side. */
export function batches(ops: readonly Op[]): Op[][] {
  const found: Op[][] = [];
  let busy = new Set<string | undefined>();
  for (const op of ops) {
    const [batch, needs] = [found.at(-1), tiedUp(op)];
    if (batch?.[0]?.op === op.op && needs !== undefined && !busy.has(needs)) batch.push(op);
    else {
      found.push([op]);
      busy = new Set();
    }
    busy.add(needs);
    if (op.op === "move") busy.add(JSON.stringify(op.to));
  }
  return found;
}

/** The moves that bring cards to a peek or a choice and take them back. They are free, as the time of that operation includes them. */
export function partOfSecret(ops: readonly Op[]): Set<Op> {
  const moves = ops.flatMap((op, at) => {
    const places = op.op === "peek" ? op.places : op.op === "choose" ? [op.place] : [];
    return places.flatMap((place) => {
      const isHere = (other: Place): boolean => JSON.stringify(other) === JSON.stringify(place);
      const there = ops.slice(0, at).filter((other) => other.op === "move" && isHere(other.to));
      const back = ops.slice(at).filter((other) => other.op === "move" && isHere(other.from));
      return there.length && back.length ? [...there, ...back] : [];
    });
  });
  return new Set(moves);
}

export function untimed(run: Run): Run {
  return (walk) => {
    const { seconds } = walk;
    run(walk);
    walk.seconds = seconds;
  };
}
