import type { Role } from "./declarations.js";

/** Other names for the built-in roles. Letter case, accents and a plural s need no entry. */
export const ROLE_ALIASES: Partial<Record<Role, readonly string[]>> = {
  werewolf: [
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
  seer: ["Voyante", "Seherin", "Seher", "占い師", "预言家", "預言家"],
  bodyguard: ["Doctor", "Defender", "Guard", "Salvateur", "Leibwächter", "狩人", "騎士", "守卫", "守衛"],
  witch: ["Sorcière", "Hexe", "魔女", "女巫"],
  twins: ["Jumeaux", "Zwillinge", "双子"],
  cupid: ["Cupidon", "Amor", "キューピッド", "丘比特"],
  hunter: ["Chasseur", "Jäger", "Jaeger", "ハンター", "猎人", "獵人"],
  fanatic: ["Minion", "狂信者"],
  medium: ["霊媒師", "霊能者"],
  mason: ["Freemason", "Freimaurer", "共有者"],
  madman: ["Madmen", "Possessed", "狂人"],
  villager: ["Villageois", "Dorfbewohner", "村人", "村民", "平民"],
};
