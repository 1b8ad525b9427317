/** What a host packs for each seat, found by running a script's own deal on the simulator. */
import { span } from "../../base/lists.js";
import type { Random } from "../../base/random.js";
import { faceKey } from "../script/faces.js";
import { preDealtStep } from "../script/landmarks.js";
import type { Bundle, CardKind, PackedPile, Script } from "../script/types.js";
import { ScriptError } from "./layout.js";
import { Simulator } from "./simulator.js";
import type { PileView, PlaceRef } from "./types.js";

export interface DealtPile extends PlaceRef {
  /** Card kinds, top first. */
  cards: string[];
  faceUp: boolean;
  /** It comes with the seat's role bundle, just as that was packed, so the host need not touch its cards. */
  asPacked: boolean;
}

export interface DealtSeat {
  seat: number;
  roleBundle: Bundle;
  /** In the order in which they are stacked, top first. */
  piles: DealtPile[];
}

export interface HostDeal {
  seats: DealtSeat[];
  /** The piles that are nobody's, where the deal has changed them. */
  table: DealtPile[];
  /** How many real cards of the role and seat bundles go to no seat. */
  leftOver: number;
}

/** What the host stacks for a seat, top first. The role bundle stands for the first run of piles that come as packed. */
export function listedPiles({ piles }: DealtSeat): (DealtPile | "role bundle")[] {
  const start = piles.findIndex(({ asPacked }) => asPacked);
  if (start < 0) return piles;
  const end = piles.findIndex(({ asPacked }, index) => index > start && !asPacked);
  return [...piles.slice(0, start), "role bundle", ...(end < 0 ? [] : piles.slice(end))];
}

const kindsOf = ({ cards, times = 1 }: PackedPile): string[] => span(1, times).flatMap(() => cards);

/** Returns a maker of deals for a pre-dealt script. */
export function hostDealer(script: Script): (random: Random) => HostDeal {
  const [step, name = ""] = [preDealtStep(script), script.flow.first[0]];
  const setUp = script.procedures[name];
  if (!step?.preDealt || !setUp) throw new ScriptError("this script is not pre-dealt");
  const inBundle = step.preDealt;
  const dealAlone: Script = { ...script, procedures: { [name]: { ...setUp, body: [step] } } };
  const packed = script.bundles.flatMap(({ piles }) => piles);
  const bundleOfCard = script.bundles.flatMap((bundle) => bundle.piles.flatMap(kindsOf).map(() => bundle));
  const isDealOnly = packed.flatMap((pile) => kindsOf(pile).map(() => pile.dealOnly));

  /** Equal for piles that a host need not tell apart: any filler will do for any other. */
  const look = (kinds: readonly string[]): string =>
    kinds
      .map((kind) => script.cards[kind] as CardKind)
      .map(({ odd, face }) => (odd ? "" : faceKey(face)))
      .join();

  function dealt({ area, at, cards }: PileView, before: PackedPile | undefined): DealtPile {
    const kinds = cards.map(({ kind }) => kind);
    const asPacked = before !== undefined && look(kindsOf(before)) === look(kinds);
    return { area, at, cards: kinds, faceUp: cards.some(({ up }) => up), asPacked };
  }

  function dealtTo(seat: number, piles: readonly PileView[]): DealtSeat {
    const own = inBundle.flatMap((area) => piles.filter((pile) => pile.area === area && pile.at[0] === seat));
    const roleBundle = own
      .flatMap(({ cards }) => cards.map(({ id }) => bundleOfCard[id]))
      .find((bundle) => bundle?.owner === "role");
    if (!roleBundle) throw new ScriptError(`the deal gives seat ${seat} no role`);
    const packedIn = ({ area }: PileView) => roleBundle.piles.find((pile) => pile.area === area);
    return { seat, roleBundle, piles: own.map((pile) => dealt(pile, packedIn(pile))) };
  }

  /** A pile that has only given cards away needs no list: the host takes them from its top. */
  function changedOnTable(pile: PileView): DealtPile[] {
    if (inBundle.includes(pile.area) || script.areas[pile.area]?.heap) return [];
    const before = packed.find(({ area, at = [] }) => area === pile.area && `${at}` === `${pile.at}`);
    const rest = before && { area: pile.area, cards: kindsOf(before).slice(-pile.cards.length) };
    return [dealt(pile, rest)].filter(({ asPacked }) => !asPacked);
  }

  return (random) => {
    const simulator = new Simulator(dealAlone, random);
    const { foul } = simulator.run({
      answer({ name: question }) {
        throw new ScriptError(`a host's deal cannot ask for "${question}"`);
      },
    });
    if (foul) throw new ScriptError(`the deal ends in a foul: ${foul}`);
    const piles = simulator.piles();
    const putAway = piles.filter(({ area }) => !inBundle.includes(area) && script.areas[area]?.heap);
    return {
      leftOver: putAway
        .flatMap(({ cards }) => cards)
        .filter(({ id }) => !isDealOnly[id] && bundleOfCard[id]?.owner !== "table").length,
      seats: span(1, script.seats).map((seat) => dealtTo(seat, piles)),
      table: piles.flatMap(changedOnTable),
    };
  };
}
