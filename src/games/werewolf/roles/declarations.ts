/** The built-in roles. Each says how it differs from a plain villager. A new one goes last: scripts hold their numbers. */
import { seatLimits } from "./powers.js";
import { PLAIN, type RoleDeclaration, type Traits } from "./traits.js";

type Stated = Partial<Traits & Pick<RoleDeclaration, "plural" | "most">> &
  Pick<RoleDeclaration, "name" | "about" | "points"> & { card: [index: string, playing: string] };

const WOLF = { side: "werewolves", pack: true, seenAs: "werewolf", meets: "pack" } as const;

/** The roles of the first release, which a program that builds a `Ruleset` may list alone. */
const FIRST = {
  werewolf: {
    name: "Werewolf",
    plural: "Werewolves",
    ...WOLF,
    points: -6,
    card: ["W", "J♠"],
    about: "Knows the other wolves, and attacks with them each night.",
  },
  seer: {
    name: "Seer",
    special: true,
    night: "check",
    points: 7,
    card: ["Se", "Q♦"],
    about: "Learns each night whether one player is a werewolf.",
  },
  bodyguard: {
    name: "Bodyguard",
    special: true,
    night: "guard",
    points: 3,
    card: ["B", "J♥"],
    about: "Protects one player from the wolves each night.",
  },
  witch: {
    name: "Witch",
    plural: "Witches",
    special: true,
    night: "potions",
    points: 4,
    card: ["Wi", "Q♠"],
    about: "Has one potion that heals the wolves' victim and one that poisons.",
  },
  twins: {
    name: "Twin",
    special: true,
    bound: true,
    points: 0,
    card: ["T", "7♣"],
    about: "Two players who know each other; when one dies, so does the other.",
  },
  cupid: {
    name: "Cupid",
    special: true,
    night: "match",
    points: -3,
    card: ["C", "5♦"],
    about: "Makes two players Lovers, who follow each other in death and can win together.",
  },
  hunter: {
    name: "Hunter",
    special: true,
    onDeath: "shoot",
    points: 3,
    card: ["Hu", "6♣"],
    about: "May shoot one player on dying.",
  },
  fanatic: {
    name: "Fanatic",
    side: "werewolves",
    meets: "pack",
    most: 1,
    points: -6,
    card: ["Fa", "7♦"],
    about: "Knows the wolves and wins with them, but is no werewolf.",
  },
  medium: {
    name: "Medium",
    special: true,
    night: "autopsy",
    points: 3,
    card: ["Me", "Q♣"],
    about: "Learns whether the executed player was a werewolf.",
  },
  mason: {
    name: "Mason",
    special: true,
    meets: "kin",
    points: 2,
    card: ["Ms", "8♣"],
    about: "Knows the other Masons.",
  },
  madman: {
    name: "Madman",
    plural: "Madmen",
    side: "werewolves",
    most: 1,
    points: -3,
    card: ["Md", "4♣"],
    about: "Wins with the wolves, but is no werewolf and does not know them.",
  },
  villager: {
    name: "Villager",
    points: 1,
    card: ["V", "10♦"],
    about: "Has no power but the vote. Villagers fill the seats that are left.",
  },
} satisfies Record<string, Stated>;

const STATED = {
  ...FIRST,
  idiot: {
    name: "Idiot",
    special: true,
    votedOut: "spared",
    points: 2,
    card: ["I", "6♦"],
    about: "Survives being voted out once, and then has no vote.",
  },
  scapegoat: {
    name: "Scapegoat",
    special: true,
    onTie: "dies",
    points: 0,
    card: ["Sc", "3♦"],
    about: "Dies when the vote is tied.",
  },
  knight: {
    name: "Knight",
    special: true,
    day: "duel",
    points: 3,
    card: ["Kn", "A♦"],
    about: "May duel once by day: a werewolf dies, or else the Knight does.",
  },
  vigilante: {
    name: "Vigilante",
    special: true,
    night: "kill",
    points: 3,
    card: ["Vi", "A♣"],
    about: "May kill one player each night.",
  },
  lycan: {
    name: "Lycan",
    seenAs: "werewolf",
    points: -1,
    card: ["L", "4♦"],
    about: "A plain villager whom the Seer takes for a werewolf.",
  },
  "wolf-king": {
    name: "Wolf King",
    ...WOLF,
    onDeath: "shoot",
    points: -8,
    card: ["WK", "J♣"],
    about: "A werewolf who may shoot one player on dying.",
  },
  "white-wolf-king": {
    name: "White Wolf King",
    ...WOLF,
    day: "blast",
    points: -8,
    card: ["WW", "5♣"],
    about: "A werewolf who may die in place of the vote, taking one player along.",
  },
  sorceress: {
    name: "Sorceress",
    plural: "Sorceresses",
    side: "werewolves",
    night: "seek",
    points: -3,
    card: ["So", "3♣"],
    about: "Wins with the wolves, and learns each night whether one player is the Seer.",
  },
  jester: {
    name: "Jester",
    side: "none",
    wins: "votedOut",
    points: -2,
    card: ["Je", "2♣"],
    about: "Wins alone by being voted out.",
  },
  angel: {
    name: "Angel",
    wins: "firstToFall",
    points: 0,
    card: ["An", "2♦"],
    about: "Wins alone by dying of the first vote or the first night's attack.",
  },
  "fox-spirit": {
    name: "Fox Spirit",
    side: "none",
    attackProof: true,
    diesWhenChecked: true,
    wins: "surviving",
    points: 0,
    card: ["Fo", "8♦"],
    about: "Survives attacks, dies if the Seer checks it, and wins alone if alive at the end.",
  },
} satisfies Record<string, Stated>;

export type Role = keyof typeof STATED;
export type FirstRole = keyof typeof FIRST;
export const FIRST_ROLES = Object.keys(FIRST) as FirstRole[];

/** The role that fills the seats that are left, and the usual role of the pack. */
export const FILLER = "villager" satisfies Role;
export const USUAL_WOLF = "werewolf" satisfies Role;

/** The roles that a suggested cast has one of, each from so many wolves on. */
export const SUGGESTED: Partial<Record<Role, number>> = { seer: 1, bodyguard: 2 };

export const ROLE_INFO = Object.fromEntries(
  Object.entries<Stated>(STATED).map(([id, stated], i): [string, RoleDeclaration] => {
    const role = { ...PLAIN, plural: `${stated.name}s`, ...stated };
    const [index, playing] = stated.card;
    return [id, { ...seatLimits(role), ...role, id, number: i + 1, card: { index, icon: id, playing } }];
  }),
) as Readonly<Record<Role, RoleDeclaration>>;

/** The order of bundles and of every list of roles: the pack first, and the filler last. */
export function inOrder<R extends RoleDeclaration>(roles: readonly R[]): R[] {
  const rank = ({ id, pack }: R): number => (pack ? 0 : id === FILLER ? 2 : 1);
  return roles.toSorted((a, b) => rank(a) - rank(b) || a.number - b.number);
}

export const ROLES: readonly Role[] = inOrder(Object.values(ROLE_INFO)).map(({ id }) => id as Role);

/** The playing cards that a ruleset's own role may have, in the order that they are given out. */
export const SPARE_CARDS: readonly string[] = [
  "J♦",
  "Q♥",
  ...ROLES.filter((id) => id !== FILLER)
    .map((id) => ROLE_INFO[id].card.playing)
    .reverse(),
];

/** The cards that these roles had in earlier releases, when a ruleset's own role could be given the ones that they have now. */
export const FORMER_CARDS: Readonly<Record<string, string>> = {
  bodyguard: "J♣",
  cupid: "Q♥",
  hunter: "J♦",
  knight: "5♦",
  madman: "J♥",
  vigilante: "4♣",
  "wolf-king": "6♣",
} satisfies Partial<Record<Role, string>>;
