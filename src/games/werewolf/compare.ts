/** The Werewolf protocols side by side, for one ruleset at several sizes of table. */
import { InputError } from "../../base/errors.js";
import { remembered } from "../../base/lists.js";
import { figure } from "../../base/text.js";
import { type Cost, cost } from "../../cards/cost/cost.js";
import { TIME_MODEL } from "../../cards/cost/time-model.js";
import { assumptions, columns, duration } from "../../print/wording/cost-text.js";
import { wordCounter } from "../../print/wording/word-count.js";
import { createWording, type Templates } from "../../print/wording/wording.js";
import { compileWerewolf } from "./compile.js";
import { paperCast } from "./protocols/original/index.js";
import { DEFAULT_SETTINGS, SETTING_INFO } from "./ruleset/catalogue.js";
import { resolveRuleset } from "./ruleset/parse.js";
import type { Ruleset } from "./ruleset/types.js";

type Protocol = Exclude<Ruleset["protocol"], "auto">;

export const COMPARED_PROTOCOLS = SETTING_INFO.protocol.values.filter(
  (protocol: string): protocol is Protocol => protocol !== "auto",
);

/**
 * Villagers are added to or taken from `base`. Without it, the game is the paper's. All protocols use printed cards,
 * since the original can use no others. Words are counted only when `templates` are given.
 */
export function compare(
  sizes: readonly number[],
  base?: Ruleset,
  supply = base?.supply ?? DEFAULT_SETTINGS.supply,
  templates?: Templates,
): Comparison[] {
  return sizes.map((players) => {
    const { villager: _, ...roles } = base?.roles ?? paperCast(players);
    const game = { players, roles, rules: base?.rules ?? {}, customRoles: base?.customRoles ?? {} };
    const side = (protocol: Protocol): Side => {
      try {
        const overrides = { protocol, deck: "printed", supply } as const;
        const { script } = compileWerewolf(resolveRuleset(game, { overrides }));
        return cost(script, templates && wordCounter(createWording(templates, script)));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return { refused: error.faults.map(({ message }) => message).join(" ") };
      }
    };
    const sides = Object.fromEntries(COMPARED_PROTOCOLS.map((protocol) => [protocol, side(protocol)]));
    return { players, supply, ...(sides as Record<Protocol, Side>) };
  });
}

/** A game's cost under one protocol, or why the protocol cannot play it. */
type Side = Cost | { refused: string };

/** One size of table under each protocol. */
export type Comparison = Record<Protocol, Side> & {
  players: number;
  /** The original protocol's card supply. */
  supply: string;
};

const COMPARED: [heading: string, cell: (cost: Cost) => string][] = [
  ["A night (estimate)", (cost) => duration(cost.procedures.night?.seconds ?? 0)],
  ["Shuffles a night", (cost) => figure(cost.shufflesPerNight ?? 0)],
  ["Cards in the kit", (cost) => figure(cost.cards)],
];

export function formatComparison(sizes: Comparison[]): string {
  const tables = COMPARED.flatMap(([heading, cell]) => [
    [heading, ...COMPARED_PROTOCOLS],
    ...sizes.map((size) => [
      `${String(size.players).padStart(4)} players`,
      ...COMPARED_PROTOCOLS.map((protocol): Side => size[protocol]).map((side) =>
        "refused" in side ? "-" : cell(side),
      ),
    ]),
    [],
  ]);
  const refusals = COMPARED_PROTOCOLS.flatMap((protocol) => {
    const reasons = new Map<string, number[]>();
    for (const size of sizes) {
      const side: Side = size[protocol];
      if ("refused" in side) remembered(reasons, side.refused, () => []).push(size.players);
    }
    return [...reasons].map(([reason, players]) => `${players.join(", ")} players, ${protocol}: ${reason}`);
  });
  return [
    "A night is the dearest one with everyone alive. All protocols use printed cards.",
    `The original's supply is ${sizes[0]?.supply} (see --supply).`,
    "",
    ...columns(tables),
    ...(refusals.length ? [...refusals, ""] : []),
    ...assumptions(TIME_MODEL, false),
  ].join("\n");
}
