/** Tries single honest mistakes in every step of a script, and sorts them by what comes of them. See docs/reference/verify.md. */
import { remembered } from "../../../base/lists.js";
import { pick, seeded } from "../../../base/random.js";
import type { Game } from "../../game.js";
import { allOps, stepNumbers } from "../../script/steps.js";
import { aliasedIfSound } from "../aliases.js";
import type { VerifyOptions } from "../types.js";
import { ClumsyHands, SLIPS, type Slip, type SlipKind } from "./hands.js";
import { type RoleLeak, Trial } from "./trial.js";

export const EFFECTS = ["harmless", "noticed", "wrong", "leak"] as const;
export type Tally = Record<(typeof EFFECTS)[number], number>;

export interface StepSlips {
  step: string;
  /** The key of its words. */
  key: string;
  /** Whether it mixes or shuffles. */
  mixes: boolean;
  /** A step has only the slips that its operations allow. */
  slips: Partial<Record<SlipKind, Tally & { example?: RoleLeak }>>;
}

export interface SlipReport {
  games: number;
  total: Tally;
  byKind: Record<SlipKind, Tally>;
  /** Slips after which the cards could lie in too many ways to look for a leak. They are counted by their other effect. */
  unjudged: number;
  steps: StepSlips[];
}

const EFFORTS = { quick: { games: 4, phases: 4, others: 6 }, full: { games: 24, phases: 5, others: 10 } };

const noSlips = (): Tally => ({ harmless: 0, noticed: 0, wrong: 0, leak: 0 });

/** In each game, each step that comes up gets one slip of each kind that it allows. */
export function trySlips<State, Move>(
  game: Game<State, Move>,
  { effort = "full", seed = 1 }: VerifyOptions = {},
  kinds: readonly SlipKind[] = SLIPS,
): SlipReport {
  const [sizes, random, hands] = [EFFORTS[effort], seeded(seed), new ClumsyHands(game.script)];
  const steps = new Map<string, StepSlips>();
  for (const [node, step] of stepNumbers(game.script)) {
    if (node.node !== "step") continue;
    const mixes = allOps(node.ops).some(({ op }) => op === "mix" || op === "shuffle");
    steps.set(step, { step, key: node.say.key, mixes, slips: {} });
  }
  const byKind = Object.fromEntries(SLIPS.map((kind) => [kind, noSlips()])) as SlipReport["byKind"];
  const report = { games: sizes.games, total: noSlips(), byKind, unjudged: 0 };
  for (let games = 0; games < sizes.games; games++) {
    const trial = aliasedIfSound((aliased) => new Trial(game, hands, random, { ...sizes, aliased }));
    const chances = new Map<string, { slip: Slip; phase: number }[]>();
    for (const chance of trial.chances(sizes.phases)) {
      const { step, kind } = chance.slip;
      if (kinds.includes(kind)) remembered(chances, `${step} ${kind}`, () => []).push(chance);
    }
    for (const alike of chances.values()) {
      const { slip, phase } = pick(alike, random);
      const leak = trial.leak(slip, phase);
      const effect = typeof leak === "object" ? "leak" : trial.effect(slip, phase);
      const { slips } = steps.get(slip.step) as StepSlips;
      const tally: NonNullable<StepSlips["slips"][SlipKind]> = slips[slip.kind] ?? noSlips();
      slips[slip.kind] = tally;
      for (const counts of [tally, byKind[slip.kind], report.total]) counts[effect]++;
      if (typeof leak === "object") tally.example ??= leak;
      else if (leak) report.unjudged++;
    }
  }
  return { ...report, steps: [...steps.values()].filter(({ slips }) => Object.keys(slips).length) };
}
