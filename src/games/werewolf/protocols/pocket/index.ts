/** The pocket protocol: a night played by sight and without envelopes, in which a secret move is a card thrown in face down. */
import { say, shuffle, step, turnUp } from "../../../../cards/script/build.js";
import type { Node, Script } from "../../../../cards/script/types.js";
import type { Ruleset } from "../../ruleset/types.js";
import { named } from "../pocket-and-quick/gestures.js";
import { row } from "../pocket-and-quick/places.js";
import { words } from "../pocket-and-quick/plan.js";
import { assembleScript, type Protocol } from "../pocket-and-quick/script.js";
import { pocketChapters } from "./booklet.js";
import { bookAreas, makeBooks } from "./books.js";
import { packHands } from "./hands.js";
import { night } from "./night.js";
import { isRenumbered, ONE_SUIT } from "./numbers.js";
import { type PocketPart, type PocketPlan, partOf } from "./part.js";
import { type Pile, pilesOf, startPiles } from "./pile.js";
import { partsOf } from "./powers/index.js";
import { renumber } from "./renumber.js";

/** The last step of the deal. */
function layOut(plan: PocketPlan, piles: readonly Pile[]): Node {
  const args = {
    books: named(bookAreas(plan)),
    players: plan.players,
    surplus: plan.room > plan.players,
    long: plan.players > 8,
    spare: isRenumbered(plan),
    piles: named(piles.map(({ area }) => area)),
    standard: plan.deck.standard,
  };
  const ops = [turnUp(row("seat", plan.seats)), ...startPiles(plan, piles)];
  return { ...step(say("pocket.ready", args), "all", ...ops), picture: "none" };
}

function shuffleBlanks(piles: readonly Pile[]): Node {
  const shuffles = piles.map(({ place }) => shuffle(place));
  return {
    ...step(say("pocket.reshuffle", { count: piles.length }), words("by.anyone"), ...shuffles),
    picture: "none",
  };
}

const POCKET: Protocol<PocketPart> = {
  name: "pocket",
  oneSuitUpTo: ONE_SUIT,
  parts: partsOf,
  honour: () => ({}),
  move: (role, plan) => partOf(plan, role)?.move ?? say("pocket.idle.move"),
  chapters: pocketChapters,
  write(plan) {
    packHands(plan);
    const open = makeBooks(plan);
    const piles = pilesOf(plan);
    plan.firstChores = () => [layOut(plan, piles)];
    if (plan.deck.standard) plan.chores = () => [shuffleBlanks(piles)];
    if (isRenumbered(plan)) plan.dusk = renumber(plan, piles);
    return { night: night(plan, piles), open };
  },
};

export function pocketScript(ruleset: Ruleset, box?: Ruleset): Script {
  return { ...assembleScript(POCKET, ruleset, box), style: "sheet" };
}
