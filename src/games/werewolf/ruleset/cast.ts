/** The roles of a ruleset as declarations, built-in and own alike. */
import { sum } from "../../../base/lists.js";
import { capital } from "../../../base/text.js";
import { FILLER, FORMER_CARDS, inOrder, ROLE_INFO, ROLES, SPARE_CARDS } from "../roles/declarations.js";
import { holds, type Power, seatLimits } from "../roles/powers.js";
import type { CastRole, RoleDeclaration, Traits } from "../roles/traits.js";
import type { CustomRole } from "./types.js";

/** As much of a ruleset as says who plays. */
export interface Casting {
  roles?: Readonly<Record<string, number | undefined>> | undefined;
  customRoles?: Readonly<Record<string, CustomRole>> | undefined;
}

const BUILT_IN = ROLES.map((id) => ROLE_INFO[id]);

/** Its card's `index` and `playing` are empty unless stated, as they depend on the cast. */
function declare(
  id: string,
  { like = FILLER, text, card, ...stated }: CustomRole,
  number: number,
): RoleDeclaration {
  const { most: _, ...base } = ROLE_INFO[like];
  const name =
    stated.name ??
    id
      .split(/[-_ ]+/)
      .map(capital)
      .join(" ");
  const role = { ...base, plural: pluralOf(name), ...stated, id, name, number };
  role.special = stated.special ?? (role.special && role.side === "village");
  if (role.bound && role.meets === "kin") role.meets = "nobody";
  return {
    ...role,
    ...seatLimits(role),
    about: text ?? `A role of this ruleset's own, like the ${base.name}.`,
    own: text ? { text } : {},
    card: { index: "", icon: like, playing: "", ...card },
  };
}

/** In English. */
export function pluralOf(name: string): string {
  if (!/[a-z]$/.test(name)) return name;
  if (/(s|x|ch|sh)$/.test(name)) return `${name}es`;
  return `${name.replace(/(?<=[^aeiou])y$/, "ie").replace(/(?<=ol|ie|el)f$/, "ve")}s`;
}

/** Every role that the ruleset could seat, in order. */
export function declarationsOf({ customRoles }: Casting): RoleDeclaration[] {
  if (!customRoles) return BUILT_IN;
  const own = Object.entries(customRoles).map(([id, role], i) => declare(id, role, ROLES.length + i + 1));
  return inOrder([...BUILT_IN, ...own]);
}

function* indexes({ name, id }: RoleDeclaration): Generator<string> {
  const [first = "X", ...rest] = `${name}${id}`.normalize("NFKD").match(/[a-z]/gi) ?? [];
  for (const letter of [...rest, ..."abcdefghijklmnopqrstuvwxyz"])
    yield first.toUpperCase() + letter.toLowerCase();
}

/** A card's rank and colour, which is all that a quick look takes in. */
const glance = (playing: string): string => playing.replace("♣", "♠").replace("♦", "♥");

/** The spare cards, with those last that could be taken for a card of the cast. */
function spareCards(cast: readonly CastRole[]): string[] {
  const alike = (spare: string): number =>
    Number(cast.some(({ card }) => glance(card.playing) === glance(spare)));
  return SPARE_CARDS.toSorted((a, b) => alike(a) - alike(b));
}

/** A ruleset that gives its own role a card which a built-in role has since moved to keeps the former cards. */
function keepFormerCards(cast: CastRole[]): void {
  const moved = cast.filter(({ id, own }) => !own && id in FORMER_CARDS);
  const isClaimed = ({ card }: CastRole): boolean =>
    cast.some((role) => role.own && role.card.playing === card.playing);
  if (!moved.some(isClaimed)) return;
  for (const role of moved) role.card = { ...role.card, playing: FORMER_CARDS[role.id] as string };
}

/** The roles with seats, in the order of their bundles. No two have the same card. */
export function castOf(ruleset: Casting): CastRole[] {
  const cast = declarationsOf(ruleset).flatMap((role) => {
    const count = ruleset.roles?.[role.id];
    return count ? [{ ...role, count }] : [];
  });
  keepFormerCards(cast);
  for (const role of cast) {
    if (!role.own) continue;
    const free = (key: "index" | "playing", options: Iterable<string>): string =>
      role.card[key] || ([...options].find((option) => cast.every(({ card }) => card[key] !== option)) ?? "");
    role.card = {
      ...role.card,
      index: free("index", indexes(role)),
      playing: free("playing", spareCards(cast)),
    };
  }
  return cast;
}

export const seatsIn = (roles: readonly CastRole[]): number => sum(roles.map(({ count }) => count));

export const seatsWith = (ruleset: Casting, test: (role: Traits) => boolean): number =>
  seatsIn(castOf(ruleset).filter(test));

export const packSize = (ruleset: Casting): number => seatsWith(ruleset, ({ pack }) => pack);

/** The role that has this power, if it is in the game. */
export const holderOf = (ruleset: Casting, power: Power): CastRole | undefined =>
  castOf(ruleset).find((role) => holds(role, power));

/** Whether any of these powers is in the game. */
export const hasPower = (ruleset: Casting, ...powers: Power[]): boolean =>
  castOf(ruleset).some((role) => powers.some((power) => holds(role, power)));

/** "1 Seer", "2 Werewolves". */
export const countOf = ({ name, plural }: RoleDeclaration, count: number): string =>
  `${count} ${count === 1 ? name : plural}`;

/** "2 Werewolves, 1 Seer, 5 Villagers". */
export const describeCast = (ruleset: Casting): string =>
  castOf(ruleset)
    .map((role) => countOf(role, role.count))
    .join(", ");
