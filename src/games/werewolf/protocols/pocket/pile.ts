/**
 * One round's pile of blanks. Everyone takes its top card and throws one back, and then it is washed and read.
 * With ordinary decks the blanks differ, and the one that is missing would show who kept it, so nobody may know
 * who took which: the pile is shuffled again before the next night.
 */
import { remembered } from "../../../../base/lists.js";
import { forEach, move, set, shuffle, turnDown, turnUp } from "../../../../cards/script/build.js";
import { add, cond, lt, map, range, read, size, sub, without } from "../../../../cards/script/expr.js";
import type { Expr, Op, Place, SortTarget } from "../../../../cards/script/types.js";
import { spotsOf } from "../pocket-and-quick/gestures.js";
import { type AreaName, at } from "../pocket-and-quick/places.js";
import { foulIf } from "../pocket-and-quick/plan.js";
import { highestNumber, isRenumbered } from "./numbers.js";
import { type PocketPlan, ROUNDS, type Round, type Throw } from "./part.js";

export class Pile {
  readonly area: AreaName;
  readonly place: Place;
  readonly blanks: string[];
  /** Variables: how many cards it has, and with ordinary decks which faces it had when last seen. */
  private readonly left: string;
  private readonly faces: string;
  /** A variable: how many of its blanks have been kept in place of numbers that restocking returns. */
  private readonly owed: string;

  /** `everyBlank` lists the blanks of the whole game, which can stray from one pile to another. */
  constructor(
    private readonly plan: PocketPlan,
    readonly round: Round,
    readonly throws: readonly Throw[],
    count: number,
    readonly everyBlank: () => string[],
  ) {
    this.area = `pile.${round}`;
    this.place = at(this.area);
    [this.left, this.faces, this.owed] = [`${round}Cards`, `${round}Faces`, `${round}Owed`];
    this.blanks = plan.deck.blanks(round, count);
    plan.stock.push({ area: this.area, cards: this.blanks });
    plan.variables[this.left] = count;
    if (this.isRestocked) plan.variables[this.owed] = 0;
    if (plan.deck.standard) plan.variables[this.faces] = [];
  }

  private among(kinds: string[]): Expr {
    return without(map("d", range(0, sub(this.left, 1)), read(this.place, kinds, "d")), 0);
  }

  /** Washes it and turns it up, notes what came up in each throw's variable, and takes those cards out. */
  wash(): Op[] {
    const { place, left, plan } = this;
    const alike = new Map<string, Throw[]>();
    for (const one of this.throws) remembered(alike, one.shown, () => []).push(one);
    const readings = [...alike].flatMap(([shown, throws]) => {
      const most = add(0, ...throws.map(({ allowed }) => (allowed ? cond(allowed, 1, 0) : 1)));
      return [
        set(shown, this.among(throws[0]?.cards ?? [])),
        foulIf(lt(most, size(shown)), "tooManyNumbers"),
      ];
    });
    const thrown = add(0, ...[...alike.keys()].map((shown) => size(shown)));
    const kinds = [...new Set(this.throws.flatMap(({ cards }) => cards))];
    return [
      shuffle(place),
      turnUp(place),
      ...readings,
      foulIf(lt(add(thrown, size(spotsOf(place, left, this.everyBlank()))), left), "strayCard"),
      forEach("d", spotsOf(place, left, kinds), move(place, at("used"), { skip: sub("d", 1) })),
      set(left, sub(left, thrown)),
      ...this.throws.flatMap(({ restocked, shown }) =>
        restocked ? set(this.owed, add(this.owed, size(shown))) : [],
      ),
      // A thrower could throw back a blank that he once kept, and knows, as a signal. Blanks that differ also
      // stay face up until their shuffle, so that it cannot be forgotten.
      plan.deck.standard ? { ...this.recount(), foul: "strayCard" } : turnDown(place),
    ];
  }

  get isRestocked(): boolean {
    return this.throws.some(({ restocked }) => restocked);
  }

  /** How many of the cards that were thrown into it stay on the used pile when the hands are restocked. */
  get spent(): Expr {
    return sub(sub(this.blanks.length, this.left), this.isRestocked ? this.owed : 0);
  }

  /** Restocking gives it a blank for each number that goes back to a hand. */
  refill(): { target: SortTarget; noted: Op[] } {
    const count = add(this.left, this.owed);
    return {
      target: { place: this.place, cards: this.everyBlank(), count },
      noted: [set(this.left, count), set(this.owed, 0)],
    };
  }

  /** For a pile that lies face up. */
  recount(): Extract<Op, { op: "recount" }> {
    return { op: "recount", place: this.place, into: this.faces };
  }
}

/** With ordinary decks, a player each shows a pile's blanks, and shuffles them. */
export function startPiles({ deck }: PocketPlan, piles: readonly Pile[]): Op[] {
  const places = piles.map(({ place }) => place);
  const noted = piles.map((pile) => pile.recount());
  return deck.standard ? [turnUp(...places), ...noted, ...places.map(shuffle)] : [];
}

/** The piles of the rounds in which anything can be thrown. */
export function pilesOf(plan: PocketPlan): Pile[] {
  const throws = plan.parts.flatMap((part) => part.throws?.() ?? []);
  const everyBlank = (): string[] => [...new Set(piles.flatMap(({ blanks }) => blanks))];
  const piles: Pile[] = ROUNDS.flatMap((round) => {
    const own = throws.filter((one) => one.round === round);
    return own.length ? [new Pile(plan, round, own, blanksNeeded(plan, round, own.length), everyBlank)] : [];
  });
  return piles;
}

/**
 * Each thrown card costs its pile a blank, and there must be one left for every living player. A number mostly costs
 * a player too. Where the hands can be restocked, one more is for a rescue; elsewhere two are, for a slip. Two killers in one pile may spend two blanks on every death.
 */
function blanksNeeded(plan: PocketPlan, round: Round, throwers: number): number {
  if (round === "attack")
    return throwers > 1 ? highestNumber(plan) + plan.room - 2 : plan.room + (isRenumbered(plan) ? 1 : 2);
  return plan.room + (round === "rescue" ? throwers : throwers - 1);
}
