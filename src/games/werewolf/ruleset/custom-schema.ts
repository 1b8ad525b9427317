import * as z from "zod";
import { spellings } from "../../../input/shapes.js";
import { NIGHT_POWER_NAMES } from "../powers/index.js";
import { ROLES, SPARE_CARDS } from "../roles/declarations.js";
import { ROLE_SPELLING } from "../roles/spelling.js";
import type { Traits } from "../roles/traits.js";
import { printable } from "./printable-text.js";

/** A name has to fit a card's title, and a text the card. */
export const LONGEST = { name: 40, text: 300 };

const traits = {
  side: z.enum(["village", "werewolves", "none"]).describe("The side that it wins with."),
  pack: z.boolean().describe("It attacks with the wolves, and counts as a werewolf."),
  special: z.boolean().describe("For eitherGroup: a special role of the village, not a plain villager."),
  seenAs: z.enum(["villager", "werewolf"]).describe("How it reads to a check."),
  meets: z.enum(["nobody", "pack", "kin"]).describe("Whom it is shown at the start."),
  bound: z.boolean().describe("Its two seats know each other and die together."),
  night: z.enum(["nothing", ...NIGHT_POWER_NAMES]).describe("What it does at night."),
  day: z.enum(["nothing", "duel", "blast"]).describe("What it may do before the vote."),
  votedOut: z.enum(["dies", "spared"]).describe("What its first vote does to it."),
  onTie: z.enum(["nothing", "dies"]).describe("What a tied vote does to it."),
  onDeath: z.enum(["nothing", "shoot"]).describe("What it may do on dying."),
  attackProof: z.boolean().describe("It survives the wolves' attack."),
  diesWhenChecked: z.boolean().describe("It dies at dawn when checked."),
  wins: z.enum(["withSide", "votedOut", "firstToFall", "surviving"]).describe("How it wins."),
} satisfies { [Trait in keyof Traits]: z.ZodType<Traits[Trait]> };

const SUITS: Record<string, string> = { "♠": "spades", "♥": "hearts", "♦": "diamonds", "♣": "clubs" };

/** "Q♦" may be typed "QD" or "Q of diamonds". */
const typedCards = Object.fromEntries(
  SPARE_CARDS.map((card) => {
    const [rank, suit = ""] = [card.slice(0, -1), SUITS[card.slice(-1)]];
    return [card, [`${rank}${suit[0]}`, `${rank} of ${suit}`, `${card}\ufe0f`]];
  }),
);

const builtIn = () => z.enum(ROLES).register(spellings, ROLE_SPELLING);
const name = printable(LONGEST.name).trim().min(1);

export const customRoleSchema = z
  .strictObject({
    like: builtIn().describe("The built-in role that it starts from."),
    name: name.describe("Printed on its card."),
    plural: name.describe("The name of several."),
    text: printable(LONGEST.text).describe("Printed after its rule."),
    ...traits,
    points: z.int().min(-20).max(20).describe("What a seat of it is worth to the village."),
    card: z
      .strictObject({
        index: z
          .string()
          .regex(/^[A-Za-z]{1,3}$/, "give one to three letters from A to Z")
          .describe("In the corners of a printed card."),
        icon: builtIn().describe("The built-in role whose drawing it has."),
        playing: z
          .enum(SPARE_CARDS)
          .register(spellings, { noun: "card", aliases: typedCards })
          .describe("Its card in ordinary decks."),
      })
      .partial(),
  })
  .partial()
  .register(spellings, { noun: "trait", example: '"like": "werewolf"' });
