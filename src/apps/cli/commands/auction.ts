import type { Game } from "../../../cards/game.js";
import { type AuctionTerms, MAX_BID, MAX_BIDDERS } from "../../../games/auction/rules.js";
import { gameCommand, type Loaded } from "../game-commands.js";
import { choiceOption } from "../options.js";

async function load(terms: AuctionTerms): Promise<Loaded> {
  const [{ compileAuction }, { duration }] = await Promise.all([
    import("../../../games/auction/compile.js"),
    import("../../../print/wording/cost-text.js"),
  ]);
  return {
    game: compileAuction(terms) as Game,
    headline({ cards, procedures }) {
      const { shuffles = 0, seconds = 0 } = procedures.auction ?? {};
      return {
        fields: { shufflesPerAuction: shuffles, minutesPerAuction: Math.round(seconds / 60) },
        text: `${cards} printed cards. An auction takes ${shuffles} shuffles and an estimated ${duration(seconds)}.`,
      };
    },
    async verify(options) {
      const { verifyAuction } = await import("../../../games/auction/verify.js");
      const verdict = verifyAuction(terms, options);
      const { reduced, ok } = verdict;
      const remarks =
        reduced && ok
          ? [
              `That is for ${reduced.bidders} bidders: ${terms.bidders} are too many for exact probabilities.`,
              `With ${terms.bidders}, ${reduced.simulated} simulated auctions gave the right result; their privacy was not checked.`,
            ]
          : [];
      return { verdict, remarks };
    },
  };
}

export const auction = gameCommand({
  command: "auction",
  describe: "A sealed second-price auction with no auctioneer",
  options: (yargs) =>
    yargs
      .options({
        bidders: {
          type: "number",
          requiresArg: true,
          default: 4,
          describe: `How many bid, from 2 to ${MAX_BIDDERS}`,
        },
        "max-bid": {
          type: "number",
          requiresArg: true,
          default: 15,
          describe: `The highest bid allowed, up to ${MAX_BID}`,
        },
        outcome: {
          ...choiceOption(
            "outcome",
            ["private", "public"] as const,
            "Who learns the winner and price: the winner alone, or all",
          ),
          defaultDescription: "private",
        },
      })
      .example("$0 auction build --bidders 4 --max-bid 15 --out kit", "Only the winner learns the result")
      .example("$0 auction build --outcome public", "Everyone learns the winner and the price")
      .example("$0 auction verify --bidders 3 --max-bid 3", "Check every possible auction of this size"),
  load: (flags) =>
    load({ bidders: flags.bidders, maxBid: flags["max-bid"], outcome: flags.outcome ?? "private" }),
});
