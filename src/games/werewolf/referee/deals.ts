/** Who gets which role bundle. Bundles of one role may differ in their faces, which their owners then see. */
import { item, span } from "../../../base/lists.js";
import { type Random, shuffled } from "../../../base/random.js";
import { bundleLooks } from "../../../cards/script/faces.js";
import type { Script } from "../../../cards/script/types.js";

export class Deals {
  /** By bundle, from 0. */
  private readonly roles: string[];
  /** Bundles that look alike share a number. */
  private readonly looks: number[];

  constructor(script: Script) {
    this.roles = script.bundles.filter(({ owner }) => owner === "role").map(({ role }) => role as string);
    this.looks = bundleLooks(script);
  }

  /** A deal lists each seat's bundle, from 1. */
  seats(deal: readonly number[]): string[] {
    return deal.map((bundle) => item(this.roles, bundle - 1));
  }

  /** Which of the role's bundles each seat has. Given the roles this is pure chance, so showing it leaks nothing. */
  labels(deal: readonly number[]): number[] {
    return deal.map((bundle) => item(this.looks, bundle - 1));
  }

  /** A random deal that gives the seats these roles. */
  giving(seats: readonly string[], random: Random): number[] {
    const left = shuffled(span(1, this.roles.length), random);
    return seats.map((role) =>
      item(
        left.splice(
          left.findIndex((bundle) => this.roles[bundle - 1] === role),
          1,
        ),
        0,
      ),
    );
  }

  /** Every deal that looks different. */
  *all(left: readonly number[] = span(1, this.roles.length)): Generator<number[]> {
    if (left.length === 0) yield [];
    const looks = this.labels(left);
    for (const [i, bundle] of left.entries()) {
      if (looks.indexOf(item(looks, i)) < i) continue;
      for (const rest of this.all(left.toSpliced(i, 1))) yield [bundle, ...rest];
    }
  }

  /** A random deal; given `like`, that one with up to two exchanges. */
  sample(random: Random, like?: readonly number[]): number[] {
    if (!like) return shuffled(span(1, this.roles.length), random);
    const deal = [...like];
    for (let exchanges = random(3); exchanges > 0; exchanges--) {
      const [a, b] = [random(deal.length), random(deal.length)];
      [deal[a], deal[b]] = [item(deal, b), item(deal, a)];
    }
    return deal;
  }
}
