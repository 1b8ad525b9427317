/**
 * Plays whole games on simulated cards as a table would: in the order of the script's `flow`, and then its reset.
 * A reset that restores the packing leaves no trace of its game but where the role bundles lie, so second games are
 * sampled, with exact views, from bundles that lie so.
 */
import { type Random, seeded } from "../../base/random.js";
import { ScriptError } from "../engine/layout.js";
import { Simulator } from "../engine/simulator.js";
import type { Game } from "../game.js";
import { landmarksOf } from "../script/landmarks.js";
import type { Script } from "../script/types.js";
import { repacked } from "./repacked.js";
import { Runner } from "./runner.js";
import { checkSomeGames } from "./sampled.js";
import type { Limits, Verdict } from "./types.js";

/** A random game may never end. */
const MOST_PHASES = 60;
const MOST_GAMES = 40;
/** One reset in so many is followed by a family of second games, of so many phases. */
const SECOND = { every: 8, phases: 3 };

type Checked = Pick<Verdict, "findings" | "wholeGames" | "resets" | "secondGames">;

export function checkPlayingAgain<State, Move>(
  { game, aliased }: Runner<State, Move>,
  limits: Limits,
  seed = 1,
): Checked {
  const [{ script, referee }, random] = [game, seeded(seed)];
  const { reset } = landmarksOf(script);
  const checked: Checked = { findings: [], wholeGames: 0, resets: 0, secondGames: 0 };
  while (checked.wholeGames < Math.min(limits.families, MOST_GAMES) && checked.findings.length === 0) {
    const [simulator, moves] = [new Simulator(script, random), [] as Move[]];
    let packing: Script;
    try {
      const over = playByFlow(game, simulator, moves, random);
      checked.wholeGames++;
      if (!over || reset === undefined) continue;
      packing = packAgain(script, simulator, reset);
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      const [step, games] = [error.step ?? simulator.step, [referee.describe(moves)]];
      return { ...checked, findings: [{ property: "correct", step, message: error.message, games }] };
    }
    if (checked.resets++ % SECOND.every || !referee.repacked) continue;
    const runner = new Runner({ script: packing, referee: referee.repacked(packing) }, { aliased });
    const { games, findings } = checkSomeGames(
      runner,
      { ...limits, families: 1, phases: SECOND.phases },
      random,
    );
    checked.secondGames += games;
    checked.findings = findings.map((found) => ({ ...found, message: `in a second game, ${found.message}` }));
  }
  return checked;
}

/** Adds to `moves`, and returns whether the game came to its end. */
function playByFlow<State, Move>(
  { referee }: Game<State, Move>,
  simulator: Simulator,
  moves: Move[],
  random: Random,
): boolean {
  const named = (procedure: string | null): string => (procedure === null ? "the end" : `"${procedure}"`);
  for (let state = referee.start; moves.length < MOST_PHASES; ) {
    const due = referee.next(state);
    if (simulator.next !== due)
      throw new ScriptError(`the flow goes on to ${named(simulator.next)}, but the rules to ${named(due)}`);
    if (due === null) return true;
    const move = referee.sample(state, random);
    moves.push(move);
    const ruling = referee.play(state, move);
    const result = referee.result(state, move, simulator.run(referee.players(state, move)));
    if (result !== ruling.result)
      throw new ScriptError(`the cards give ${result}, but the rules give ${ruling.result}`);
    state = ruling.state;
  }
  return false;
}

function packAgain(script: Script, simulator: Simulator, reset: string): Script {
  const { foul } = simulator.run({ answer: () => 0 }, reset);
  if (foul) throw new ScriptError(`packing for the next game stops with a foul (${foul})`);
  return repacked(script, simulator.piles());
}
