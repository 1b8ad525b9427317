import type { Side, Winner } from "../ruleset/record.js";
import { inPack, livingAs, roleOf, type Test, type Village } from "./village.js";

export function judge(village: Village): Winner | null {
  const { alive, lovers, ruleset } = village;
  if (alive.length === 0) return "nobody";
  const [survivor] = livingAs(village, ({ wins }) => wins === "surviving");
  const side = winningSide(village, alive.length - (survivor ? 1 : 0));
  if (side && survivor) return roleOf(village, survivor)?.id ?? null;
  const inLove = lovers.length > 0 && lovers.every((seat) => alive.includes(seat));
  const loversWin = ruleset.rules.loversWin === "lastTwo" ? alive.length === 2 : side !== null;
  return inLove && loversWin ? "lovers" : side;
}

function winningSide(village: Village, counted: number): Side | null {
  const wolves = livingAs(village, inPack).length;
  if (wolves === 0) return "village";
  if (wolves === counted) return "werewolves";
  const gone = (special: boolean): boolean => {
    const member: Test = (role) => role.side === "village" && role.special === special;
    return village.seats.some(member) && livingAs(village, member).length === 0;
  };
  const { wolvesWin } = village.ruleset.rules;
  const won =
    wolvesWin === "parity"
      ? wolves >= counted - wolves
      : wolvesWin === "eitherGroup" && (gone(false) || gone(true));
  return won ? "werewolves" : null;
}
