/**
 * The drawings that come from game-icons.net (CC BY 3.0); icon-credit.ts says who drew each. The
 * build bundles this module with them, so that the package ships these few and does not depend on the set.
 */
import angelWings from "@iconify-icons/game-icons/angel-wings.js";
import bandit from "@iconify-icons/game-icons/bandit.js";
import bowman from "@iconify-icons/game-icons/bowman.js";
import candleSkull from "@iconify-icons/game-icons/candle-skull.js";
import checkedShield from "@iconify-icons/game-icons/checked-shield.js";
import crown from "@iconify-icons/game-icons/crown.js";
import crystalBall from "@iconify-icons/game-icons/crystal-ball.js";
import cupidonArrow from "@iconify-icons/game-icons/cupidon-arrow.js";
import duality from "@iconify-icons/game-icons/duality.js";
import dunceCap from "@iconify-icons/game-icons/dunce-cap.js";
import fangs from "@iconify-icons/game-icons/fangs.js";
import farmer from "@iconify-icons/game-icons/farmer.js";
import fox from "@iconify-icons/game-icons/fox.js";
import goat from "@iconify-icons/game-icons/goat.js";
import hoodedFigure from "@iconify-icons/game-icons/hooded-figure.js";
import jesterHat from "@iconify-icons/game-icons/jester-hat.js";
import mountedKnight from "@iconify-icons/game-icons/mounted-knight.js";
import pawPrint from "@iconify-icons/game-icons/paw-print.js";
import screaming from "@iconify-icons/game-icons/screaming.js";
import sheep from "@iconify-icons/game-icons/sheep.js";
import trowel from "@iconify-icons/game-icons/trowel.js";
import warlockEye from "@iconify-icons/game-icons/warlock-eye.js";
import werewolf from "@iconify-icons/game-icons/werewolf.js";
import witchFlight from "@iconify-icons/game-icons/witch-flight.js";
import wolfHead from "@iconify-icons/game-icons/wolf-head.js";
import wolfHowl from "@iconify-icons/game-icons/wolf-howl.js";

const USED = {
  angelWings,
  bandit,
  bowman,
  candleSkull,
  checkedShield,
  crown,
  crystalBall,
  cupidonArrow,
  duality,
  dunceCap,
  fangs,
  farmer,
  fox,
  goat,
  hoodedFigure,
  jesterHat,
  mountedKnight,
  pawPrint,
  screaming,
  trowel,
  warlockEye,
  werewolf,
  witchFlight,
  wolfHead,
  wolfHowl,
  sheep,
};

export type GameIcon = keyof typeof USED;

/** The side of the square in which each is drawn. */
export const GAME_ICON_SIZE = 512;

/** SVG path data. */
export const gameIconPaths = (name: GameIcon): string[] =>
  Array.from(USED[name].body.matchAll(/ d="([^"]+)"/g), ([, d]) => d as string);
