/**
 * Lets one player tamper in one phase of a simulated game. The game must then stop with a foul, or go on as if that
 * player had made some legal move. In a script with `honour`, an actor may also get away with breaking a listed rule.
 */
import { item } from "../../base/lists.js";
import { pick, type Random, seeded, shuffled } from "../../base/random.js";
import { ScriptError } from "../engine/layout.js";
import { Simulator } from "../engine/simulator.js";
import type { Outcome } from "../engine/types.js";
import type { Game } from "../game.js";
import { cheating, disorder, type Hand, ORDER, type Tampering, watched } from "./tampering.js";
import type { Finding, Limits } from "./types.js";

/** A tampering in the last of these moves. */
interface Attempt<State, Move> {
  moves: Move[];
  /** Before that move. */
  state: State;
  tampering: Tampering;
}

type Phase<State, Move> = Omit<Attempt<State, Move>, "tampering"> & { hands: Hand[] };

const DISORDERS_A_GAME = 8;
const CHEATS_A_RULE = 3;
/** How many times the usual games to play, while no breach of some listed rule has been found. */
const PERSISTENCE = 4;
/** Phases played on after a tampering, to catch an effect that shows only later. */
const AFTERMATH = 4;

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
  let tamperings = 0;
  for (let games = 0; games < (unfound() ? PERSISTENCE : 1) * usual; games++) {
    const phases = honestGame(game, limits.phases, random);
    const cheats = script.honour ? someCheats(game, phases, random) : [];
    for (const attempt of [...someDisorders(game, phases, random), ...cheats]) {
      const { moves, state, tampering } = attempt;
      const { seat, rule, step, deed } = tampering;
      const acts = referee.acts?.(state, moves.at(-1) as Move, seat) ?? true;
      sought.add(rule);
      if (breaches.has(rule) && (rule !== ORDER || games >= usual)) continue;
      tamperings++;
      const effect = unfairEffect(game, attempt, acts || script.honour !== undefined, random(2 ** 30));
      if (!effect) continue;
      const excused = acts && listed.includes(rule);
      const finding: Finding = {
        property: "fair",
        step,
        ...(script.honour && acts ? { rule } : {}),
        message: `seat ${seat}${acts || !script.honour ? "" : ", who has no say,"} ${deed}, and ${effect.words}`,
        games: [referee.describe(moves)],
      };
      if (!excused || effect.breakdown) return { tamperings, findings: [finding], onYourHonour: [] };
      if (!breaches.has(rule)) breaches.set(rule, finding);
    }
  }
  return { tamperings, findings: [], onYourHonour: listed.flatMap((rule) => breaches.get(rule) ?? []) };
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

/** What went wrong, if anything did. */
function unfairEffect<State, Move>(
  { script, referee }: Game<State, Move>,
  { moves, state, tampering }: Attempt<State, Move>,
  mayFoul: boolean,
  seed: number,
): { words: string; breakdown?: true } | undefined {
  const move = item(moves, moves.length - 1);
  const tampered = (): { simulator: Simulator; outcome: Outcome } => {
    const simulator = new Simulator(script, seeded(seed));
    let before = referee.start;
    for (const earlier of moves.slice(0, -1)) {
      simulator.run(referee.players(before, earlier), referee.next(before));
      before = referee.play(before, earlier).state;
    }
    const players = tampering.among(referee.players(state, move));
    return { simulator, outcome: simulator.run(players, referee.next(state)) };
  };
  const goesOnAs = (simulator: Simulator, from: State): boolean => {
    const random = seeded(seed + 1);
    for (let now = from, phase = 0; phase < AFTERMATH && referee.next(now) !== null; phase++) {
      const next = referee.sample(now, random);
      const outcome = simulator.run(referee.players(now, next), referee.next(now));
      if (outcome.foul) return mayFoul;
      const ruling = referee.play(now, next);
      if (referee.result(now, next, outcome) !== ruling.result) return false;
      now = ruling.state;
    }
    return true;
  };
  try {
    const { simulator, outcome } = tampered();
    if (outcome.foul)
      return mayFoul ? undefined : { words: "the game stops with a foul, though that player has no say" };
    if (tampering.earns) return { words: "is answered" };
    const alike = new Map<string, State>();
    for (const other of referee.alternatives?.(state, move, tampering.seat, outcome) ?? []) {
      const ruling = referee.play(state, other);
      if (ruling.result === referee.result(state, other, outcome))
        alike.set(referee.key(ruling.state), ruling.state);
    }
    if (alike.size === 0)
      return { words: `the cards give ${referee.result(state, move, outcome)}, as no legal move would` };
    const explained = [...alike.values()].some((after, i) =>
      goesOnAs(i ? tampered().simulator : simulator, after),
    );
    return explained ? undefined : { words: "later phases go as no legal move would have made them go" };
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    return { words: `the steps break down without a foul (${error.message})`, breakdown: true };
  }
}
