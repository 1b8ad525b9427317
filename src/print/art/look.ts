import { rankLabel, SUIT_SIGNS } from "../../cards/script/faces.js";
import type { Face, Suit } from "../../cards/script/types.js";
import { box, circle, type Icon, INK, ink, RED } from "./pen.js";
import { ROLE_ICONS } from "./role-icons.js";
import { SUIT_ICONS } from "./suit-icons.js";
import { TOKEN_ICONS } from "./token-icons.js";

/** Every drawing that a printed face can name. */
export const ICONS: ReadonlyMap<string, Icon> = new Map(
  Object.entries({ ...ROLE_ICONS, ...TOKEN_ICONS, ...SUIT_ICONS }),
);

const PIPS: Record<Suit, Icon> = {
  spades: SUIT_ICONS.spade,
  hearts: SUIT_ICONS.heart,
  diamonds: SUIT_ICONS.diamond,
  clubs: SUIT_ICONS.club,
};

const CAP = "M22 76Q22 50 8 44Q32 34 39 56Q38 30 50 16Q62 30 61 56Q68 34 92 44Q78 50 78 76Z";
const TRIM = box(20, 82, 60, 11) + circle(7, 52, 8) + circle(50, 9, 8) + circle(93, 52, 8);

/** A fool's cap: solid for a deck's first joker, and in red outline for its second. */
const JOKERS: Record<1 | 2, Icon> = {
  1: { layers: [ink(CAP), ink(TRIM)] },
  2: { layers: [ink(CAP, 6), ink(TRIM)], colour: RED },
};

/** What any face comes down to. The index is empty where it would only repeat the icon. */
export interface Look {
  index: string;
  icon: Icon | undefined;
  colour: string;
  role: boolean;
}

export function lookOf(face: Face): Look {
  const look = (index: string, icon: Icon | undefined): Look => ({
    index,
    icon,
    colour: icon?.colour ?? INK,
    role: face.type === "printed" && Object.hasOwn(ROLE_ICONS, face.icon ?? ""),
  });
  if (face.type === "playing") return look(rankLabel(face.rank), PIPS[face.suit]);
  if (face.type === "joker") return look("", JOKERS[face.which]);
  const icon = ICONS.get(face.icon ?? "");
  const suit = (Object.keys(PIPS) as Suit[]).find((name) => PIPS[name] === icon);
  const bare = suit
    ? face.index === SUIT_SIGNS[suit]
    : icon === TOKEN_ICONS.moon || (icon === TOKEN_ICONS.blank && /^\p{P}$/u.test(face.index));
  return look(bare ? "" : face.index, icon);
}

/** Whether its drawing comes from the icon set, whose licence asks for credit. */
export const isCredited = (face: Face): boolean => lookOf(face).icon?.layers.some(({ at }) => at) ?? false;
