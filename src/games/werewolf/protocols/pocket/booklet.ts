/** The parts of a pocket booklet, each where the table first needs it. */
import { item } from "../../../../base/lists.js";
import { say } from "../../../../cards/script/build.js";
import { SUIT_SIGNS } from "../../../../cards/script/faces.js";
import type { Chapter, Say, Script } from "../../../../cards/script/types.js";
import { gameWords } from "../common/chapters.js";
import { matchmaker } from "../pocket-and-quick/bonds.js";
import { words } from "../pocket-and-quick/plan.js";
import { safeCards } from "../pocket-and-quick/sides.js";
import { hasTally } from "../pocket-and-quick/tally.js";
import { readersOf } from "./books.js";
import { actingSuits } from "./hands.js";
import { isRenumbered, ONE_SUIT } from "./numbers.js";
import type { PocketPlan } from "./part.js";

const text = (key: string, ...body: Say[]): Chapter => ({
  chapter: "text",
  title: say(`${key}.title`),
  body,
});

const steps = (procedure: string, layout: "page" | "compact" = "compact"): Chapter => ({
  chapter: "procedure",
  procedure,
  layout,
});

function game(plan: PocketPlan): Chapter {
  const { course, roles, victory } = gameWords(plan.ruleset);
  const { players, room, deck } = plan;
  const table = {
    players,
    courts: deck.standard && room <= ONE_SUIT ? Math.max(0, room + Number(isRenumbered(plan)) - 10) : 0,
    twoSuits: deck.standard && room > ONE_SUIT,
    standard: deck.standard,
    surplus: room > players,
  };
  return {
    chapter: "legend",
    title: say("werewolf.roles.title"),
    before: [course],
    cards: plan.cast.map((role, i) => ({ cards: plan.cardsOf([role]), say: item(roles, i) })),
    after: [victory, say("pocket.table", table)],
  };
}

function cards(plan: PocketPlan): Chapter {
  const hands = plan.parts.flatMap(({ hand, legend }) =>
    legend && hand ? [{ cards: hand().slice(0, 2), say: legend }] : [],
  );
  const answers = [plan.deck.numbers("alarm"), safeCards(plan)].map((colour) => item(colour, 2));
  const suits = plan.deck.standard ? [...new Set(actingSuits(plan))].map((suit) => SUIT_SIGNS[suit]) : [];
  const books = readersOf(plan).map(({ legend }) => ({ cards: answers, say: legend }));
  return {
    chapter: "legend",
    title: say("pocket.cards.title"),
    cards: [...hands, ...books],
    after: [say("pocket.cards.after", { suits })],
  };
}

export function pocketChapters(plan: PocketPlan, honour: NonNullable<Script["honour"]>): Chapter[] {
  const { preDealt } = plan.ruleset;
  const mixing = say("pocket.mixing.body");
  const slips = {
    renumbers: isRenumbered(plan),
    hidden: !plan.rules.revealOnDeath,
    books: readersOf(plan).length > 0,
  };
  const { restock, ...others } = plan.procedures;
  // Only the choice of Lovers, the count of lives and the round of causes need envelopes after a host's deal.
  const mixes =
    !preDealt || matchmaker(plan) !== undefined || hasTally(plan) || Object.keys(others).length > 0;
  return [
    game(plan),
    ...(preDealt ? [] : [{ chapter: "needs", title: words("needs.title") } as const]),
    ...(mixes ? [text("fast.mixing", mixing)] : []),
    steps("setup"),
    cards(plan),
    text("pocket.practice", say("pocket.practice.body", { standard: plan.deck.standard })),
    text("fast.honour", words("honour.body", { rules: honour.map((rule) => rule.say) })),
    { chapter: "text", title: say("pocket.cures.title"), body: [say("pocket.cures", slips)], lookUp: true },
    // What is read once ends here, so that a whole round can lie on one side of the sheet.
    steps("night", "page"),
    ...Object.keys(others).map((name) => steps(name)),
    ...["day", "deaths", "ending"].map((name) => steps(name)),
    ...(restock ? [steps("restock")] : []),
    ...(preDealt ? [] : [steps("reset")]),
  ];
}
