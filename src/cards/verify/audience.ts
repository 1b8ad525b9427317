import { item, span } from "../../base/lists.js";
import type { Ruling } from "./types.js";

/** The observers whose views are kept: the public, each seat, then coalitions, whose members pool all that they see. */
export class Audience {
  /** Each observer's seats. Observer 0 is the public, and observer k is seat k. */
  readonly groups: (readonly number[])[];
  /** The observers who get each seat's sightings. Seat 0 is everyone. */
  readonly bySeat: number[][];

  constructor(
    readonly seats: number,
    coalitions: readonly (readonly number[])[] = [],
  ) {
    this.groups = [[], ...span(1, seats).map((seat) => [seat]), ...coalitions];
    this.bySeat = [[...this.groups.keys()], ...span(1, seats).map((): number[] => [])];
    for (const [observer, group] of this.groups.entries()) {
      for (const seat of group) item(this.bySeat, seat).push(observer);
    }
  }

  /** With every coalition, smaller ones first. */
  static whole(seats: number): Audience {
    const subsets = span(0, 2 ** seats - 1).map((bits) =>
      span(1, seats).filter((s) => (bits >> (s - 1)) & 1),
    );
    const coalitions = subsets.filter((group) => group.length > 1).sort((a, b) => a.length - b.length);
    return new Audience(seats, coalitions);
  }

  name(observer: number): string {
    const group = item(this.groups, observer);
    if (group.length < 2) return observer ? `seat ${observer}` : "the public";
    return `seats ${group.slice(0, -1).join(", ")} and ${group.at(-1)} together`;
  }

  /** All that the referee tells an observer. */
  told(observer: number, { told, whispered }: Pick<Ruling<unknown>, "told" | "whispered">): string {
    let heard = told;
    for (const seat of item(this.groups, observer)) heard += `\n${whispered[seat - 1]}`;
    return heard;
  }
}
