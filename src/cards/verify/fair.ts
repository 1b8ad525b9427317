/**
 * Lets one player tamper in one phase of a simulated game. The game must then stop with a foul, or go on as if that
 * player had made some legal move. In a script with `honour`, an actor may also get away with breaking a listed rule,
 * and the worst that each breach does is kept.
 */
import { pick, type Random, shuffled } from "../../base/random.js";
import { Simulator } from "../engine/simulator.js";
import type { Game } from "../game.js";
import { type Attempt, unfairEffect } from "./attempt.js";
import { admissionOf, isWorse } from "./harms.js";
import { cheating, disorder, type Hand, ORDER, watched } from "./tampering.js";
import type { Finding, Limits } from "./types.js";

type Phase<State, Move> = Omit<Attempt<State, Move>, "tampering"> & { hands: Hand[] };

const DISORDERS_A_GAME = 8;
const CHEATS_A_RULE = 3;
/** How many times the usual games to play, while no breach of some listed rule has been found. */
const PERSISTENCE = 4;
/** The share of the tamperings that each rule but `order` gets, in looking for a worse breach than the first. */
const SHARE_A_RULE = 1 / 10;

export function checkFairness<State, Move>(
  game: Game<State, Move>,
  limits: Limits,
  random: Random,
): { tamperings: number; findings: Finding[]; onYourHonour: Finding[] } {
  const { referee, script } = game;
  const listed = script.honour?.map(({ rule }) => rule) ?? [];
  const [breaches, sought] = [new Map<string, Finding>(), new Set([ORDER])];
  const unfound = (): boolean => listed.some((rule) => sought.has(rule) && !breaches.has(rule));
  const usual = referee.alternatives ? limits.tamperings / DISORDERS_A_GAME : 0;
  const tries = new Map<string, number>();
  let tamperings = 0;
  for (let games = 0; games < (unfound() ? PERSISTENCE : 1) * usual; games++) {
    const phases = honestGame(game, limits.phases, random);
    const cheats = script.honour ? someCheats(game, phases, random) : [];
    for (const attempt of [...someDisorders(game, phases, random), ...cheats]) {
      const { rule } = attempt.tampering;
      const tried = tries.get(rule) ?? 0;
      const enough = games >= usual || (rule !== ORDER && tried >= SHARE_A_RULE * limits.tamperings);
      sought.add(rule);
      if (breaches.has(rule) && enough) continue;
      tries.set(rule, tried + 1);
      tamperings++;
      const judged = judge(game, attempt, listed, random(2 ** 30));
      if (!judged) continue;
      const { finding, excused } = judged;
      if (!excused) return { tamperings, findings: [finding], onYourHonour: [] };
      const worst = breaches.get(rule);
      if (!worst || isWorse(finding.effect ?? "legal", worst.effect ?? "legal")) breaches.set(rule, finding);
    }
  }
  return { tamperings, findings: [], onYourHonour: listed.flatMap((rule) => breaches.get(rule) ?? []) };
}

/** Undefined if the attempt ends in a foul or amounts to a legal move. `listed` has the rules left to honour. */
function judge<State, Move>(
  game: Game<State, Move>,
  attempt: Attempt<State, Move>,
  listed: readonly string[],
  seed: number,
): { finding: Finding; excused: boolean } | undefined {
  const { referee, script } = game;
  const { moves, state, tampering } = attempt;
  const { seat, rule, step, deed } = tampering;
  const acts = referee.acts?.(state, moves.at(-1) as Move, seat) ?? true;
  const effect = unfairEffect(game, attempt, acts || script.honour !== undefined, seed);
  if (!effect) return undefined;
  const { words, harm, role, breakdown } = effect;
  const admission = harm && role && admissionOf(harm, role);
  const unlisted = [rule, admission].find((needed) => needed && !listed.includes(needed));
  const finding: Finding = {
    property: "fair",
    step,
    ...(script.honour && acts ? { rule: unlisted ?? rule } : {}),
    ...(harm && role ? { effect: harm, role } : {}),
    message: `seat ${seat}${acts || !script.honour ? "" : ", who has no say,"} ${deed}, and ${words}`,
    games: [referee.describe(moves)],
  };
  return { finding, excused: acts && !unlisted && !breakdown };
}

function honestGame<State, Move>(
  { script, referee }: Game<State, Move>,
  most: number,
  random: Random,
): Phase<State, Move>[] {
  const simulator = new Simulator(script, random);
  const phases: Phase<State, Move>[] = [];
  for (let state = referee.start; phases.length < most && referee.next(state) !== null; ) {
    const [move, hands] = [referee.sample(state, random), [] as Hand[]];
    simulator.run(watched(referee.players(state, move), hands), referee.next(state));
    phases.push({ state, hands, moves: [...(phases.at(-1)?.moves ?? []), move] });
    state = referee.play(state, move).state;
  }
  return phases;
}

/** Three in four are by players whose cards count. */
function someDisorders<State, Move>(
  { referee }: Game<State, Move>,
  phases: readonly Phase<State, Move>[],
  random: Random,
): Attempt<State, Move>[] {
  const held = phases.flatMap((phase) => phase.hands.map((hand) => ({ ...phase, hand })));
  const counting = held.filter(
    ({ state, moves, hand }) => referee.acts?.(state, moves.at(-1) as Move, hand.question.seat) ?? true,
  );
  return Array.from({ length: held.length && DISORDERS_A_GAME }, () => {
    const { state, moves, hands, hand } = pick(counting.length && random(4) ? counting : held, random);
    return { state, moves, tampering: disorder(hand, hands, random) };
  });
}

function someCheats<State, Move>(
  { referee }: Game<State, Move>,
  phases: readonly Phase<State, Move>[],
  random: Random,
): Attempt<State, Move>[] {
  const all = phases.flatMap(({ state, moves, hands }) =>
    (referee.cheats?.(state, moves.at(-1) as Move, random) ?? []).flatMap((cheat) => {
      const tampering = cheating(cheat, hands);
      return tampering ? [{ state, moves: moves.with(-1, cheat.move), tampering }] : [];
    }),
  );
  const taken: string[] = [];
  return shuffled(all, random).filter(({ tampering: { rule } }) => {
    taken.push(rule);
    return taken.filter((other) => other === rule).length <= CHEATS_A_RULE;
  });
}
