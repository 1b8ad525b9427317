/**
 * Who drew the icons that we borrow, and on what terms. Every credit is made from this: in print, on the web page and
 * in the bundles. The build scripts load it on its own, so it imports only types.
 */
import type { Say } from "../../cards/script/types.js";
import type { GameIcon } from "./game-icons.js";

/** Each author has a folder in https://github.com/game-icons/icons. */
const DRAWN_BY: Record<GameIcon, string> = {
  angelWings: "Lorc",
  bandit: "Delapouite",
  bowman: "Lorc",
  candleSkull: "Lorc",
  checkedShield: "Lorc",
  crown: "Lorc",
  crystalBall: "Lorc",
  cupidonArrow: "Lorc",
  duality: "Lorc",
  dunceCap: "Delapouite",
  fangs: "Skoll",
  farmer: "Delapouite",
  fox: "Caro Asercion",
  goat: "Skoll",
  hoodedFigure: "DarkZaitzev",
  jesterHat: "Delapouite",
  mountedKnight: "Skoll",
  pawPrint: "Lorc",
  screaming: "Lorc",
  sheep: "Delapouite",
  trowel: "Delapouite",
  warlockEye: "Delapouite",
  werewolf: "Lorc",
  witchFlight: "Lorc",
  wolfHead: "Lorc",
  wolfHowl: "Lorc",
};

export const ICON_AUTHORS = [...new Set(Object.values(DRAWN_BY))].sort();
export const ICON_LICENCE = "creativecommons.org/licenses/by/3.0";

export const ICON_CREDIT: Say = {
  key: "credit.icons",
  args: { authors: ICON_AUTHORS, address: ICON_LICENCE },
};

/** For a list of licences. */
export const ICON_NOTICE = [
  `Icons from https://game-icons.net, recoloured and in places combined, under CC BY 3.0: https://${ICON_LICENCE}/`,
  ...ICON_AUTHORS.map((author) => {
    const icons = Object.entries(DRAWN_BY).flatMap(([icon, by]) => (by === author ? [icon] : []));
    return `Made by ${author}: ${icons.join(", ").replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  }),
].join("\n");
