import type { CommandModule } from "yargs";
import { InputError } from "../../../base/errors.js";
import { span } from "../../../base/lists.js";
import { jsonOption, type SharedFlags, sharedOptions } from "../options.js";
import { print, printJson } from "../terminal.js";

interface Flags extends SharedFlags {
  ruleset?: string;
  json?: boolean;
  compare?: boolean;
  players?: string;
}

const DEFAULT_SIZES = "5,6,8,10,12,16,20,30";
const [FEWEST, MOST] = [3, 100];

/** Reads a list such as "5-8,12". */
function tableSizes(typed: string): number[] {
  const sizes = typed.split(",").flatMap((part) => {
    const [, first, last = first] = /^\s*(\d+)\s*(?:(?:-|–|\.\.)\s*(\d+)\s*)?$/.exec(part) ?? [];
    const [from, to] = [Number(first), Number(last)];
    if (FEWEST <= from && from <= to && to <= MOST) return span(from, to);
    throw new InputError(
      `--players: "${part}" is not a count or a rising range from ${FEWEST} to ${MOST}; write it like 5-8,12`,
    );
  });
  return [...new Set(sizes)];
}

async function compareProtocols(flags: Flags): Promise<void> {
  if (flags.protocol) throw new InputError("--compare shows every protocol, so leave out --protocol");
  if (flags.deck === "standard") {
    throw new InputError("--compare counts printed cards, since the original protocol can use no others");
  }
  const sizes = tableSizes(flags.players ?? DEFAULT_SIZES);
  const [{ loadRuleset }, { compare, formatComparison }, { loadTemplates }] = await Promise.all([
    import("../load.js"),
    import("../../../games/werewolf/compare.js"),
    import("../../../print/wording/files.js"),
  ]);
  const rows = compare(
    sizes,
    flags.ruleset === undefined ? undefined : loadRuleset(flags.ruleset, flags),
    flags.supply,
    flags.json ? loadTemplates() : undefined,
  );
  if (flags.json) printJson(rows);
  else print(formatComparison(rows));
}

async function costOne(flags: Flags): Promise<void> {
  if (flags.ruleset === undefined) throw new InputError("Name a ruleset, or give --compare.");
  if (flags.players !== undefined) throw new InputError("--players goes only with --compare");
  const [{ loadRuleset }, { storedScript }, { compileWerewolf }, kit] = await Promise.all([
    import("../load.js"),
    import("../load-script.js"),
    import("../../../games/werewolf/compile.js"),
    import("../../../cards/cost/cost.js"),
  ]);
  const script =
    storedScript(flags.ruleset, flags) ?? compileWerewolf(loadRuleset(flags.ruleset, flags)).script;
  const [{ formatCost }, { wordCounter }, { createWording }, { loadTemplates, ownWording }] =
    await Promise.all([
      import("../../../print/wording/cost-text.js"),
      import("../../../print/wording/word-count.js"),
      import("../../../print/wording/wording.js"),
      import("../../../print/wording/files.js"),
    ]);
  const counted = kit.cost(script, wordCounter(ownWording(script)));
  if (flags.json) printJson(counted);
  else print(formatCost(counted, createWording(loadTemplates(), script)));
}

export const cost: CommandModule<object, Flags> = {
  command: "cost [ruleset]",
  describe: "Count a kit's cards and a night's steps and shuffles, and estimate its minutes",
  builder: (yargs) =>
    yargs
      .positional("ruleset", {
        type: "string",
        describe: "A JSON or YAML file, a preset's name, or a kit's script.json",
      })
      .options({
        ...sharedOptions,
        json: jsonOption,
        compare: { type: "boolean", describe: "Show every protocol over a range of player counts" },
        players: {
          type: "string",
          requiresArg: true,
          describe: `The counts to compare (default: ${DEFAULT_SIZES})`,
        },
      })
      .example("$0 cost classic-8", "What one game costs")
      .example("$0 cost --compare --players 5-12,20", "The protocols side by side"),
  handler: (flags) => (flags.compare ? compareProtocols(flags) : costOne(flags)),
};
