import { ROLES, type Role } from "./types.js";

export interface RoleInfo {
  name: string;
  plural: string;
  about: string;
  /** The most seats that the role may have, when there is a limit. */
  most?: number;
  /** Whether the role needs a partner, so that one seat is refused and `extensions` adds two. */
  paired?: boolean;
  /** Other names for it. Letter case, accents and a plural s need no entry. */
  aliases: readonly string[];
}

/** The one table of roles that messages, `init`, the schema, the docs test and the web page share. */
export const ROLE_INFO: Readonly<Record<Role, RoleInfo>> = {
  werewolf: {
    name: "Werewolf",
    plural: "Werewolves",
    about: "Knows the other wolves, and attacks with them each night.",
    aliases: [
      "Werewolves",
      "Wolf",
      "Wolves",
      "Loup-Garou",
      "Loups-Garous",
      "Werwolf",
      "Werwölfe",
      "人狼",
      "狼人",
    ],
  },
  seer: {
    name: "Seer",
    plural: "Seers",
    about: "Learns each night whether one player is a werewolf.",
    most: 1,
    aliases: ["Voyante", "Seherin", "Seher", "占い師", "预言家", "預言家"],
  },
  bodyguard: {
    name: "Bodyguard",
    plural: "Bodyguards",
    about: "Protects one player from the wolves each night.",
    most: 1,
    aliases: ["Doctor", "Defender", "Guard", "Salvateur", "Leibwächter", "狩人", "騎士", "守卫", "守衛"],
  },
  witch: {
    name: "Witch",
    plural: "Witches",
    about: "Has one potion that heals the wolves' victim and one that poisons.",
    most: 1,
    aliases: ["Sorcière", "Hexe", "魔女", "女巫"],
  },
  twins: {
    name: "Twin",
    plural: "Twins",
    about: "Two players who know each other; when one dies, so does the other.",
    most: 2,
    paired: true,
    aliases: ["Jumeaux", "Zwillinge", "双子"],
  },
  cupid: {
    name: "Cupid",
    plural: "Cupids",
    about: "Makes two players Lovers, who follow each other in death and can win together.",
    most: 1,
    aliases: ["Cupidon", "Amor", "キューピッド", "丘比特"],
  },
  hunter: {
    name: "Hunter",
    plural: "Hunters",
    about: "May shoot one player on dying.",
    most: 1,
    aliases: ["Chasseur", "Jäger", "Jaeger", "ハンター", "猎人", "獵人"],
  },
  fanatic: {
    name: "Fanatic",
    plural: "Fanatics",
    about: "Knows the wolves and wins with them, but is no werewolf.",
    most: 1,
    aliases: ["Minion", "狂信者"],
  },
  medium: {
    name: "Medium",
    plural: "Mediums",
    about: "Learns whether the executed player was a werewolf.",
    most: 1,
    aliases: ["霊媒師", "霊能者"],
  },
  mason: {
    name: "Mason",
    plural: "Masons",
    about: "Knows the other Masons.",
    paired: true,
    aliases: ["Freemason", "Freimaurer", "共有者"],
  },
  madman: {
    name: "Madman",
    plural: "Madmen",
    about: "Wins with the wolves, but is no werewolf and does not know them.",
    most: 1,
    aliases: ["Madmen", "Possessed", "狂人"],
  },
  villager: {
    name: "Villager",
    plural: "Villagers",
    about: "Has no power but the vote. Villagers fill the seats that are left.",
    aliases: ["Villageois", "Dorfbewohner", "村人", "村民", "平民"],
  },
};

/** "1 Seer", "2 Werewolves". */
export function countOf(role: Role, count: number): string {
  return `${count} ${count === 1 ? ROLE_INFO[role].name : ROLE_INFO[role].plural}`;
}

/** "2 Werewolves, 1 Seer, 5 Villagers". */
export function describeCast(roles: Partial<Record<Role, number>>): string {
  return ROLES.flatMap((role) => (roles[role] ? [countOf(role, roles[role])] : [])).join(", ");
}
