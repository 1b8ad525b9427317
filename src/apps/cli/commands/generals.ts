import type { Game } from "../../../cards/game.js";
import { gameCommand, type Loaded } from "../game-commands.js";
import { encodingOption } from "../options.js";
import { warn } from "../terminal.js";

/** Enough phases to cover every game of the skirmish table. */
const MOST_PHASES = 100_000;

async function load(flags: { table: string; encoding?: string }): Promise<Loaded> {
  const [{ loadCombatTable }, { compileGenerals }, { findParts }, { duration }] = await Promise.all([
    import("../../../games/generals/files.js"),
    import("../../../games/generals/compile.js"),
    import("../../../cards/cost/cost.js"),
    import("../../../print/wording/cost-text.js"),
  ]);
  const table = loadCombatTable(flags.table, { encoding: flags.encoding, warn });
  const game = compileGenerals(table) as Game;
  return {
    game,
    async verify(options) {
      const { verify } = await import("../../../cards/verify/verify.js");
      const limits = options.effort === "quick" ? {} : { exhaustive: MOST_PHASES };
      return { verdict: verify(game, { ...options, limits }), remarks: [] };
    },
    headline({ cards, procedures }) {
      const [clash] = Object.values(procedures).flatMap((part) => findParts(part, "clash"));
      if (!clash) throw new Error("the cost has no clash");
      return {
        fields: { shufflesPerClash: clash.shuffles, minutesPerClash: Math.round(clash.seconds / 60) },
        text: `${cards} printed cards. A clash takes ${clash.shuffles} shuffles and an estimated ${duration(clash.seconds)}.`,
      };
    },
    async extraFiles(assets, sheet) {
      const { renderBoard } = await import("../../../games/generals/board-sheet.js");
      const board = await renderBoard(table, assets, sheet);
      return board ? [["board.pdf", board]] : [];
    },
  };
}

export const generals = gameCommand({
  command: "generals",
  describe: "Game of the Generals, or Gunjin Shogi, with no referee",
  options: (yargs) =>
    yargs
      .options({
        table: {
          type: "string",
          requiresArg: true,
          default: "game-of-the-generals",
          describe: "The combat table: game-of-the-generals, gunjin-shogi, skirmish, or a JSON or YAML file",
        },
        encoding: encodingOption,
      })
      .example("$0 generals build --out kit", "The kit for Game of the Generals")
      .example("$0 generals build --table mine.yaml", "With a combat table of your own")
      .example("$0 generals verify --table skirmish", "Check every game of a small army"),
  load,
});
