import { fromSet, type Icon } from "./pen.js";

const role = (colour: string, ...layers: Icon["layers"][]): Icon => ({ colour, layers: layers.flat() });

/** By role id. Reds are the wolves' side, and golds play for themselves. */
export const ROLE_ICONS = {
  werewolf: role("#8f1420", fromSet("werewolf")),
  "wolf-king": role("#7a1030", fromSet("wolfHead", 50, 64, 0.84), fromSet("crown", 46, 17, 0.5)),
  "white-wolf-king": role("#4d4658", fromSet("wolfHowl", 50, 64, 0.76), fromSet("crown", 50, 13, 0.46)),
  fanatic: role("#93301a", fromSet("hoodedFigure")),
  madman: role("#9c2a4e", fromSet("screaming", 50, 50, 0.9)),
  sorceress: role("#7d1a5c", fromSet("warlockEye")),
  seer: role("#43308f", fromSet("crystalBall")),
  medium: role("#3d4a73", fromSet("candleSkull")),
  bodyguard: role("#16508f", fromSet("checkedShield")),
  knight: role("#2c5570", fromSet("mountedKnight")),
  witch: role("#1c6338", fromSet("witchFlight")),
  hunter: role("#505c16", fromSet("bowman")),
  vigilante: role("#3b3b3b", fromSet("bandit")),
  twins: role("#0d6468", fromSet("duality")),
  mason: role("#55565e", fromSet("trowel")),
  cupid: role("#b02568", fromSet("cupidonArrow")),
  villager: role("#6b4a22", fromSet("farmer")),
  idiot: role("#3d6b5c", fromSet("dunceCap")),
  scapegoat: role("#66563f", fromSet("goat", 52, 48, 0.94)),
  lycan: role("#59413a", fromSet("pawPrint")),
  jester: role("#9a5a00", fromSet("jesterHat")),
  angel: role("#85690a", fromSet("angelWings")),
  "fox-spirit": role("#b04a0c", fromSet("fox")),
} satisfies Record<string, Icon>;
