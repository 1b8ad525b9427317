import type { Winner } from "../ruleset/record.js";
import type { Role } from "../ruleset/types.js";
import { isWolf, type Village } from "./village.js";

const NOT_SPECIAL: readonly Role[] = ["villager", "werewolf", "fanatic", "madman"];

export function judge(village: Village): Winner | null {
  const { alive, lovers, ruleset } = village;
  if (alive.length === 0) return "nobody";
  const inLove = lovers.length > 0 && lovers.every((seat) => alive.includes(seat));
  if (inLove && ruleset.rules.loversWin === "lastTwo" && alive.length === 2) return "lovers";
  const side = winningSide(village);
  return side && inLove && ruleset.rules.loversWin === "survive" ? "lovers" : side;
}

function winningSide(village: Village): Winner | null {
  const { alive, seats, ruleset } = village;
  const wolves = alive.filter((seat) => isWolf(village, seat)).length;
  if (wolves === 0) return "village";
  if (wolves === alive.length) return "werewolves";
  const gone = (member: (role: Role) => boolean): boolean =>
    seats.some(member) && !alive.some((seat) => member(seats[seat - 1] as Role));
  const won = {
    parity: wolves >= alive.length - wolves,
    wipeOut: false,
    eitherGroup: gone((role) => role === "villager") || gone((role) => !NOT_SPECIAL.includes(role)),
  };
  return won[ruleset.rules.wolvesWin] ? "werewolves" : null;
}
