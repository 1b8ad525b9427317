import { sum } from "../../../base/lists.js";
import { figure } from "../../../base/text.js";
import { SLIPS, type SlipKind } from "./hands.js";
import { EFFECTS, type SlipReport, type Tally } from "./slips.js";

const NAMES: Record<SlipKind, string> = {
  skipped: "step skipped",
  reversed: "pile reversed",
  wrongSeat: "deal from the wrong seat",
  neighbour: "neighbouring card taken",
  glimpse: "bottom card glimpsed",
};
const HEADS = ["Harmless", "Noticed", "Silently wrong", "Leaks a role"];
const WIDTH = 46;

const line = (name: string, cells: readonly string[]): string =>
  name.padEnd(WIDTH) + cells.map((cell, i) => cell.padStart((HEADS[i]?.length ?? 0) + 2)).join("");
const row = (name: string, tally: Tally): string =>
  line(
    name,
    EFFECTS.map((effect) => figure(tally[effect])),
  );

/** The totals, then each step where some slip did harm unnoticed. */
export function reportSlips({ games, total, byKind, unjudged, steps }: SlipReport): string {
  const harmful = steps.flatMap(({ step, mixes, slips }) =>
    SLIPS.flatMap((kind) => {
      const tally = slips[kind];
      const name = `${step.padEnd(4)} ${NAMES[kind]}${kind === "skipped" && mixes ? " (a mix or shuffle)" : ""}`;
      return tally && tally.wrong + tally.leak ? [row(name, tally)] : [];
    }),
  );
  return [
    `${figure(sum(Object.values(total)))} single slips in ${figure(games)} sampled games:`,
    "",
    line("", HEADS),
    ...SLIPS.map((kind) => row(NAMES[kind], byKind[kind])),
    row("all", total),
    "",
    ...(harmful.length ? ["Where a slip can be silently wrong, or leak a role:", ...harmful, ""] : []),
    "Noticed means a foul, or a step that cannot be done with the cards at hand, before any result is wrong.",
    "A slip leaks a role if what somebody saw by then tells apart two deals that the rules show alike.",
    "A glimpse, which everyone is taken to get, also counts as a leak if it gives away a secret choice.",
    "Each step is slipped in equally often, so these are not the odds at a real table.",
    ...(unjudged ? [`${figure(unjudged)} slips left the cards in too many ways to look for a leak.`] : []),
  ].join("\n");
}
