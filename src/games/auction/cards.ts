/** An auction's cards, the places that they lie in, and how they are packed. */
import { span } from "../../base/lists.js";
import { say, turnDown, turnUp } from "../../cards/script/build.js";
import { add, mul, place, read } from "../../cards/script/expr.js";
import type { Area, Bundle, CardKind, Expr, Op, Place, Script } from "../../cards/script/types.js";
import type { Plan } from "./plan.js";

export const HEARTS = place("hearts");
export const CLUBS = place("clubs");
export const DIAMOND = place("diamond");
export const WASTE = place("waste");

const row =
  (area: string) =>
  (index: Expr): Place =>
    place(area, index);

export const seatCard = row("seatCard");
export const bid = row("bid");
export const same = row("same");
export const opposite = row("opposite");
export const tags = row("tags");
export const pileA = row("pileA");
export const pileB = row("pileB");
/** The three parts of a bundle in the line, which holds the bundles once they are sorted. */
export const lineSeat = row("lineSeat");
export const lineMark = row("lineMark");
export const lineBid = row("lineBid");
/** A heart when the bid of `seat` is ahead of the bid of `rival` on the bits seen so far, or is that bid. */
export const score = (seat: Expr, rival: Expr): Place => place("score", seat, rival);
export const spare = (seat: Expr, rival: Expr): Place => place("spare", seat, rival);

/** Lets everyone see that these piles were made as the step says. */
export const show = (...piles: Place[]): Op[] => [turnUp(...piles), turnDown(...piles)];

export const seatKind = (seat: number): string => `seat${seat}`;

/** The number that a bid pile spells: lowest bit on top, heart then club for 1. */
export function spelt(pile: Place, bits: number): Expr {
  return add(0, ...span(0, bits - 1).map((bit) => mul(2 ** bit, read(pile, "heart", 2 * bit))));
}

/** The hearts and clubs left in stock once the bids and the Score grid are laid out. */
export function reserve({ seats, copies, bits, outcome }: Plan): number {
  return Math.max(seats * copies, outcome === "private" ? 2 * bits + seats : 0);
}

export function stock(plan: Plan): { hearts: number; clubs: number } {
  const { seats, bits } = plan;
  const each = reserve(plan) + seats * bits;
  return { hearts: each + (seats * (seats + 1)) / 2, clubs: each + (seats * (seats - 1)) / 2 };
}

/** The most pairs of piles that share one mix. */
export const mostPairs = ({ seats, bits, outcome }: Plan): number =>
  Math.max(seats, outcome === "private" ? bits : 0);

const ZONES: Record<string, string[]> = {
  stock: ["hearts", "clubs", "diamond", "waste"],
  seats: ["seatCard", "bid", "same", "opposite", "tags", "pileA", "pileB"],
  score: ["score"],
  spare: ["spare"],
  line: ["lineSeat", "lineMark", "lineBid"],
};

function areas(plan: Plan): Record<string, Area> {
  const unused = plan.outcome === "public" ? ["diamond", "lineMark"] : [];
  return Object.fromEntries(
    Object.entries(ZONES).flatMap(([zone, names]) =>
      names
        .filter((name) => !unused.includes(name))
        .map((name) => [name, { name: say(`auction.area.${name}`), zone, heap: name === "waste" }]),
    ),
  );
}

function kinds(plan: Plan): Record<string, CardKind> {
  const suit = (icon: string, index: string): [string, CardKind] => [
    icon,
    { face: { type: "printed", index, icon }, name: say(`auction.card.${icon}`) },
  ];
  const numbered = (kind: string, icon: string, count: number): [string, CardKind][] =>
    span(1, count).map((number) => [
      `${kind}${number}`,
      {
        face: { type: "printed", index: String(number), icon, title: say(`auction.face.${kind}`) },
        name: say(`auction.card.${kind}`, { number }),
      },
    ]);
  return Object.fromEntries([
    suit("heart", "♥"),
    suit("club", "♣"),
    ...(plan.outcome === "private" ? [suit("diamond", "♦")] : []),
    ...numbered("seat", "seat", plan.seats),
    ...numbered("tag", "gavel", mostPairs(plan)),
  ]);
}

function bundles(plan: Plan): Bundle[] {
  const { hearts, clubs } = stock(plan);
  const bundle = (name: string, piles: Bundle["piles"]): Bundle => ({
    owner: "table",
    name: say(`auction.bundle.${name}`),
    piles,
  });
  return [
    bundle("stock", [
      { area: "hearts", cards: ["heart"], times: hearts },
      { area: "clubs", cards: ["club"], times: clubs },
      ...(plan.outcome === "private" ? [{ area: "diamond", cards: ["diamond"] }] : []),
    ]),
    bundle("seats", [
      ...span(1, plan.seats).map((seat) => ({ area: "seatCard", at: [seat], cards: [seatKind(seat)] })),
      ...span(1, mostPairs(plan)).map((pair) => ({
        area: "tags",
        at: [pair],
        cards: [`tag${pair}`],
        times: 2,
      })),
    ]),
  ];
}

export function equipment(plan: Plan): Pick<Script, "cards" | "areas" | "bundles"> {
  return { cards: kinds(plan), areas: areas(plan), bundles: bundles(plan) };
}
