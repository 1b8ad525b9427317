/** `simulate` and `verify`, for any game. */

import { checkedSeed } from "../../base/random.js";
import type { Game } from "../../cards/game.js";
import type { Verdict, VerifyOptions } from "../../cards/verify/types.js";
import type { Lessons } from "../../print/wording/narrate.js";
import type { Wording } from "../../print/wording/wording.js";
import { jsonOption } from "./options.js";
import { print, printJson } from "./terminal.js";

export interface Playable {
  game: Game;
  lessons?: Lessons;
  /** Replaces the plain verifier. `remarks` are printed after its report. */
  verify?(options: VerifyOptions): Promise<{ verdict: Verdict; remarks: string[] }>;
  /** The game to try slips in, where this one is too large. */
  standIn?: { game: Game; remark: string };
}

export const seedOption = {
  type: "number",
  requiresArg: true,
  default: 1,
  describe: "Another number gives other games",
} as const;

export async function wordingOf({ script }: Game): Promise<Wording> {
  const [{ createWording }, { loadTemplates }] = await Promise.all([
    import("../../print/wording/wording.js"),
    import("../../print/wording/files.js"),
  ]);
  return createWording(loadTemplates(), script);
}

export async function simulate({ game, lessons }: Playable, seed: number, as?: number): Promise<void> {
  const { narrate } = await import("../../print/wording/narrate.js");
  print(
    narrate(game, await wordingOf(game), { seed: checkedSeed("--seed", seed), as, lessons })
      .join("\n")
      .trimEnd(),
  );
}

export async function check(
  loaded: Playable,
  flags: { seed: number; quick?: boolean; json?: boolean; slips?: boolean },
): Promise<void> {
  const [{ verify }, { reportVerdict }] = await Promise.all([
    import("../../cards/verify/verify.js"),
    import("../../cards/verify/report.js"),
  ]);
  const options: VerifyOptions = {
    effort: flags.quick ? "quick" : "full",
    seed: checkedSeed("--seed", flags.seed),
  };
  if (flags.slips) return slips(loaded, options, flags.json);
  const { verdict, remarks } = (await loaded.verify?.(options)) ?? {
    verdict: verify(loaded.game, options),
    remarks: [],
  };
  if (flags.json) printJson(verdict);
  else print([reportVerdict(verdict), ...remarks].join("\n"));
  if (!verdict.ok) process.exitCode = 1;
}

async function slips({ game, standIn }: Playable, options: VerifyOptions, json = false): Promise<void> {
  const [{ trySlips }, { reportSlips }] = await Promise.all([
    import("../../cards/verify/slips/slips.js"),
    import("../../cards/verify/slips/report.js"),
  ]);
  const report = trySlips(standIn?.game ?? game, options);
  if (json) printJson({ ...report, ...(standIn ? { remark: standIn.remark } : {}) });
  else print([reportSlips(report), ...(standIn ? [standIn.remark] : [])].join("\n"));
}

export const simulateOptions = {
  seed: seedOption,
  as: { type: "number", requiresArg: true, describe: "Tell only what this seat sees" },
} as const;

export const verifyOptions = {
  seed: seedOption,
  quick: { type: "boolean", describe: "Try fewer games" },
  slips: { type: "boolean", describe: "Try honest mistakes instead, and say what comes of them" },
  json: jsonOption,
} as const;
