/**
 * Two things that no rule excuses, short of a foul. Tampering may not show any seat more than the answers that the
 * rules allow it, and in a script with `honour` it may not show in public beyond its news. Which tamperings is
 * sampled; the views are exact.
 */
import { item, span } from "../../base/lists.js";
import { pick, type Random, shuffled } from "../../base/random.js";
import type { Outcome, Players } from "../engine/types.js";
import { FaceNeeded } from "./aliases.js";
import { family, firstWorld, type Transition, type World } from "./families.js";
import { type Runner, type Runs, TooManyWays, viewsOf } from "./runner.js";
import { cheating, disorder, type Hand, type Tampering, watched } from "./tampering.js";
import type { Finding, InquestCounts, Limits, Referee } from "./types.js";

/** A game about to play `move`, on the cards as they are and as honest play with the same news would have them. */
interface Case<State, Move> {
  state: State;
  moves: Move[];
  move: Move;
  runs: Runs;
  /** Undefined once no honest play has given the same news. */
  honest: Runs | undefined;
}

/** How far one tampering was examined, in any game of its family. */
type Reached = Set<"examined" | keyof InquestCounts>;

type Inquest<State, Move> = NonNullable<Referee<State, Move>["inquest"]>;

const TAMPERINGS_A_PHASE = 6;
/** The tampered phase and those after it, which reach the next night. */
const PHASES_FOLLOWED = 3;
const FAMILY_PHASES = 6;

export function checkOverreach<State, Move>(
  runner: Runner<State, Move>,
  limits: Limits,
  random: Random,
): { examined: number; counts: InquestCounts; findings: Finding[] } {
  const { referee } = runner.game;
  const budget = runner.work + limits.work / 4;
  const counts = { judgedForControl: 0, followedLater: 0, fouls: 0, dropped: 0 };
  let examined = 0;
  const more = (): boolean =>
    examined + counts.fouls + counts.dropped < limits.tamperings / 2 && runner.work < budget;
  for (let families = 0; referee.inquest && families < limits.tamperings && more(); families++) {
    const start = firstWorld(runner.game);
    const runs = new Map<World<State, Move>, Runs>([[start, runner.start(shuffled(runner.ranks, random))]]);
    const sizes = { familySize: limits.familySize, phases: Math.min(limits.phases, FAMILY_PHASES) };
    for (const worlds of family(referee, start, sizes, random)) {
      if (!more()) break;
      const cases = worlds.map((world): Case<State, Move> => {
        const { world: earlier, move, ruling } = world.turn as Transition<State, Move>;
        const before = runs.get(earlier) as Runs;
        runs.set(world, runner.play(before, earlier.state, move, ruling));
        return { state: earlier.state, moves: earlier.moves, move, runs: before, honest: before };
      });
      for (const { tampering, among } of someTamperings(runner, cases, random)) {
        if (!more()) break;
        const reached: Reached = new Set();
        let finding: Finding | undefined;
        try {
          finding = follow(runner, referee.inquest, among, tampering, random, reached);
        } catch (error) {
          // Such a tampering is left to the simulated check.
          if (!(error instanceof FaceNeeded || error instanceof TooManyWays)) throw error;
          reached.clear();
        }
        if (reached.has("examined")) examined++;
        else counts[reached.has("fouls") && !reached.has("dropped") ? "fouls" : "dropped"]++;
        for (const further of ["judgedForControl", "followedLater"] as const)
          if (reached.has(further)) counts[further]++;
        if (finding) return { examined, counts, findings: [finding] };
      }
    }
  }
  return { examined, counts, findings: [] };
}

/** Each with the games in which its seat has seen the same so far, and so could do the same. */
function someTamperings<State, Move>(
  runner: Runner<State, Move>,
  cases: readonly Case<State, Move>[],
  random: Random,
): { tampering: Tampering; among: Case<State, Move>[] }[] {
  const { referee, script } = runner.game;
  const [lead, hands] = [pick(cases, random), [] as Hand[]];
  const { state, move } = lead;
  runner.unfold(lead.runs, referee.next(state) as string, watched(referee.players(state, move), hands));
  const counting = hands.filter(({ question }) => referee.acts?.(state, move, question.seat) ?? true);
  const cheats = script.honour ? (referee.cheats?.(state, move, random) ?? []) : [];
  const count = counting.length ? TAMPERINGS_A_PHASE : Math.min(hands.length, 1);
  return span(1, count).map(() => {
    const cheat = cheats.length && random(3) === 0 ? pick(cheats, random) : undefined;
    const hand = pick(counting.length && random(4) ? counting : hands, random);
    const tampering = (cheat && cheating(cheat, hands)) ?? disorder(hand, hands, random);
    const seen = ({ runs }: Case<State, Move>): number => viewsOf(runs).fingerprint(tampering.seat);
    return { tampering, among: cases.filter((one) => seen(one) === seen(lead)) };
  });
}

function follow<State, Move>(
  runner: Runner<State, Move>,
  inquest: Inquest<State, Move>,
  among: readonly Case<State, Move>[],
  tampering: Tampering,
  random: Random,
  reached: Reached,
): Finding | undefined {
  const { referee, script } = runner.game;
  const unfair = (effect: string, ...cases: Case<State, Move>[]): Finding => ({
    property: "fair",
    step: tampering.step,
    message: `in phase ${item(among, 0).moves.length} after the deal, seat ${tampering.seat} ${tampering.deed}, and with no foul ${effect}`,
    games: cases.map(({ moves, move }) => referee.describe([...moves, move])),
  });
  let cases = among;
  for (let phase = 0; phase < PHASES_FOLLOWED; phase++) {
    const models = new Map<string, { seen: number; from: Case<State, Move> }>();
    const next: Case<State, Move>[] = [];
    for (const one of cases) {
      const { state, move } = one;
      const players = referee.players(state, move);
      const played = playOut(runner, one, phase ? players : tampering.among(players));
      if (typeof played === "string") {
        if (phase === 0) reached.add(played);
        continue;
      }
      reached.add(phase ? "followedLater" : "examined");
      const [before, after] = [viewsOf(one.runs), viewsOf(played.runs)];
      const shown = after.fingerprint(0);
      const twin = honestTwin(runner, inquest, one, played.outcome, shown);
      const judged = twin && script.honour && inquest.isPlain(state, played.outcome);
      if (judged && phase === 0) reached.add("judgedForControl");
      if (judged && twin === "none alike")
        return unfair("everyone sees what no honest game with the same deaths shows", one);
      for (const seat of span(1, script.seats)) {
        const heeded = inquest.heeded(state, move, seat, played.outcome);
        const known = `${seat} ${before.fingerprint(seat)} ${shown} ${played.answers.get(seat)} ${heeded}`;
        const model = models.get(known) ?? { seen: after.fingerprint(seat), from: one };
        models.set(known, model);
        if (model.seen !== after.fingerprint(seat)) {
          const effect = `seat ${seat} gets an extra answer, which tells these two games apart`;
          return { ...unfair(effect, model.from, one), observer: `seat ${seat}` };
        }
      }
      const later =
        typeof twin === "object"
          ? twin.state
          : referee.harm?.(state, move, tampering.seat, played.outcome).after[0];
      if (later === undefined || referee.next(later) === null) continue;
      const honest = typeof twin === "object" ? twin.honest : undefined;
      const [moves, runs] = [[...one.moves, move], runner.settled(played.runs)];
      next.push({ state: later, honest, moves, runs, move: referee.sample(later, random, next[0]?.move) });
    }
    cases = next;
  }
  return undefined;
}

/** "fouls" if every run ends in one, and "dropped" if the outcome is left to chance. `answers` has each seat's secret ones. */
function playOut<State, Move>(
  runner: Runner<State, Move>,
  { state, runs: before }: Case<State, Move>,
  players: Players,
): { runs: Runs; outcome: Outcome; answers: Map<number, string> } | "fouls" | "dropped" {
  const answers = new Map<number, string>();
  const answer: Players["answer"] = (question) => {
    const [value, earlier] = [players.answer(question), answers.get(question.seat) ?? ""];
    const note = `${question.name} ${question.about} ${value};`;
    if (!earlier.includes(note)) answers.set(question.seat, earlier + note);
    return value;
  };
  const procedure = runner.game.referee.next(state) as string;
  const runs = runner.unfold(before, procedure, Object.assign(Object.create(players), { answer }), true);
  if (runs.every((run) => run.outcome.foul)) return "fouls";
  const { outcome } = item(runs, 0);
  const settled = runs.every(
    (run) => JSON.stringify(run.outcome.announced) === JSON.stringify(outcome.announced),
  );
  return settled && runs.every((run) => !run.outcome.foul) ? { runs, outcome, answers } : "dropped";
}

/** An honest phase with the same news and the same public view. Undefined if no move near this one has that news. */
function honestTwin<State, Move>(
  runner: Runner<State, Move>,
  { explains }: Inquest<State, Move>,
  { state, move, honest }: Case<State, Move>,
  outcome: Outcome,
  shown: number,
): { state: State; honest: Runs } | "none alike" | undefined {
  const { referee, script } = runner.game;
  if (!honest) return undefined;
  const tried = new Set<string>();
  for (const seat of span(0, script.seats)) {
    for (const other of seat ? (referee.alternatives?.(state, move, seat, outcome) ?? []) : [move]) {
      if (tried.has(JSON.stringify(other)) || !explains(state, other, outcome)) continue;
      tried.add(JSON.stringify(other));
      const runs = runner.unfold(honest, referee.next(state) as string, referee.players(state, other), true);
      if (viewsOf(runs).fingerprint(0) === shown)
        return { state: referee.play(state, other).state, honest: runner.settled(runs) };
    }
  }
  return tried.size ? "none alike" : undefined;
}
