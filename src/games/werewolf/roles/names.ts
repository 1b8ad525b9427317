import type { Role } from "./declarations.js";

export type Language = "en" | "mafia" | "de" | "fr" | "es" | "it" | "nl" | "pt" | "ru" | "zh" | "ja" | "ko";

/**
 * Other names for the built-in roles, parted by commas. Letter case, accents and a plural s need no entry. A name
 * that is here keeps its role, since stored files use it.
 */
// biome-ignore format: a table
export const NAMES: Partial<Record<Role, Partial<Record<Language, string>>>> = {
  werewolf: {
    en: "Werewolves, Wolf, Wolves", mafia: "Mafia, Mafioso, Mafiosi, Goon, Mafia Goon, Mobster",
    de: "Werwolf, Werwölfe, Wölfe", fr: "Loup-Garou, Loups-Garous, Loup, Simple Loup-Garou",
    es: "Hombre lobo, Hombres lobo, Lobo", it: "Lupo mannaro, Lupi mannari, Lupo, Lupi",
    pt: "Lobisomem, Lobisomens", ru: "Оборотень, Оборотни, Волк, Волки, Мафия",
    zh: "狼人, 狼, 普狼, 小狼, 杀手, 殺手", ja: "人狼, 狼, マフィア", ko: "늑대인간, 늑대, 인랑, 마피아",
    nl: "Weerwolf, Weerwolven",
  },
  seer: {
    mafia: "Detective, Cop, Sheriff, Investigator, Inspector", de: "Seherin, Seher, Detektiv",
    fr: "Voyante, Voyant", es: "Vidente, Adivina, Adivino", it: "Veggente", pt: "Vidente, Detetive",
    ru: "Провидец, Провидица, Ясновидящая, Ясновидящий, Комиссар, Шериф, Детектив",
    zh: "预言家, 預言家, 先知, 警察", ja: "占い師, 占師, 予言者, 預言者, 警察", ko: "예언자, 점쟁이, 경찰",
    nl: "Ziener, Zienster",
  },
  bodyguard: {
    en: "Defender, Guard, Protector, Healer, Guardian Angel", mafia: "Doctor, Doc, Medic",
    de: "Leibwächter, Leibwächterin, Beschützer, Beschützerin, Heiler, Heilerin, Arzt",
    fr: "Salvateur, Garde du corps, Garde", es: "Guardaespaldas, Protector, Defensor, Médico",
    it: "Guardia del corpo, Guardia, Protettore, Dottore",
    pt: "Guarda-costas, Protetor, Salvador, Médico", ru: "Телохранитель, Защитник, Доктор, Врач",
    zh: "守卫, 守衛, 医生, 醫生", ja: "狩人, 騎士, ボディーガード, ボディガード, 医者", ko: "경호원, 보디가드, 의사",
    nl: "Lijfwacht, Beschermer, Genezer, Dokter",
  },
  witch: {
    de: "Hexe, Hexen", fr: "Sorcière", es: "Bruja", it: "Strega", pt: "Bruxa", ru: "Ведьма", zh: "女巫",
    ja: "魔女", ko: "마녀", nl: "Heks, Heksen",
  },
  twins: {
    de: "Zwillinge, Zwilling", fr: "Jumeaux, Jumeau, Jumelle", es: "Gemelo, Gemela, Mellizo",
    it: "Gemelli, Gemello, Gemelle", pt: "Gêmeo, Gêmea", ru: "Близнецы, Близнец", zh: "双胞胎, 雙胞胎, 双子, 雙子",
    ja: "双子", ko: "쌍둥이", nl: "Tweeling, Tweelingen",
  },
  cupid: {
    de: "Amor", fr: "Cupidon", es: "Cupido", it: "Cupido", pt: "Cupido", ru: "Купидон, Амур",
    zh: "丘比特, 邱比特, 爱神, 愛神", ja: "キューピッド, キューピット", ko: "큐피드", nl: "Cupido",
  },
  hunter: {
    de: "Jäger, Jägerin", fr: "Chasseur, Chasseuse", es: "Cazador, Cazadora",
    it: "Cacciatore, Cacciatrice", pt: "Caçador, Caçadora", ru: "Охотник, Охотница", zh: "猎人, 獵人",
    ja: "ハンター", ko: "사냥꾼, 헌터", nl: "Jager",
  },
  fanatic: {
    en: "Minion", de: "Günstling, Fanatiker", fr: "Sbire, Fanatique", es: "Esbirro, Secuaz, Fanático",
    it: "Servitore, Fanatico", pt: "Lacaio, Fanático", ru: "Приспешник, Фанатик", zh: "爪牙, 狂信者",
    ja: "狂信者", ko: "광신자, 광신도, 하수인", nl: "Handlanger, Volgeling",
  },
  medium: {
    de: "Medium", fr: "Médium", es: "Médium", it: "Medium", pt: "Médium", ru: "Медиум",
    zh: "灵媒, 靈媒, 守墓人", ja: "霊媒師, 霊能者, 霊媒", ko: "영매, 영매사, 영능력자", nl: "Medium",
  },
  mason: {
    en: "Freemason", de: "Freimaurer", fr: "Franc-maçon, Francs-maçons, Maçon", es: "Masón, Masones",
    it: "Massone, Massoni", pt: "Maçom, Maçons", ru: "Масон, Масоны", zh: "守夜人, 共济会, 共濟會, 共有者",
    ja: "共有者, フリーメイソン", ko: "프리메이슨, 공유자", nl: "Vrijmetselaar",
  },
  madman: {
    en: "Madmen, Possessed", de: "Besessener, Besessene, Verrückter", fr: "Possédé", es: "Poseído, Loco",
    it: "Indemoniato, Posseduto", pt: "Possuído, Louco", ru: "Одержимый, Безумец", zh: "狂人",
    ja: "狂人, 裏切り者, 裏切者", ko: "광인, 미치광이", nl: "Bezetene",
  },
  villager: {
    mafia: "Townspeople, Townsperson, Townsfolk, Townie, Vanilla Townie, Town, Citizen, Civilian, Innocent",
    de: "Dorfbewohner, Dorfbewohnerin, Bürger, Bürgerin",
    fr: "Villageois, Villageoise, Simple Villageois, Simples Villageois",
    es: "Aldeano, Aldeana, Ciudadano, Pueblerino",
    it: "Contadino, Contadini, Villico, Villici, Cittadino, Cittadini",
    pt: "Aldeão, Aldeões, Aldeã, Cidadão, Camponês",
    ru: "Мирный житель, Мирные жители, Мирный, Мирные, Житель, Жители, Селянин, Крестьянин",
    zh: "村民, 平民", ja: "村人, 市民", ko: "마을 사람, 시민, 주민",
    nl: "Burger, Dorpeling, Dorpelingen, Dorpsbewoner",
  },
  idiot: {
    en: "Village Idiot", de: "Dorfdepp, Dorftrottel", fr: "Idiot du village",
    es: "Tonto del pueblo, Tonto de la aldea, Idiota", it: "Scemo del villaggio, Idiota",
    pt: "Idiota da aldeia, Idiota", ru: "Деревенский дурачок, Дурачок, Идиот", zh: "白痴, 白癡, 白神, 愚者",
    ja: "白痴, 愚か者", ko: "바보, 백치", nl: "Dorpsgek",
  },
  scapegoat: {
    de: "Sündenbock", fr: "Bouc émissaire", es: "Cabeza de turco, Chivo expiatorio",
    it: "Capro espiatorio", pt: "Bode expiatório", ru: "Козёл отпущения", zh: "替罪羊", ja: "スケープゴート",
    ko: "희생양", nl: "Zondebok",
  },
  knight: {
    de: "Ritter", fr: "Chevalier", es: "Caballero", it: "Cavaliere", pt: "Cavaleiro", ru: "Рыцарь",
    zh: "骑士", ja: "決闘者", ko: "기사", nl: "Ridder",
  },
  vigilante: {
    mafia: "Vig", de: "Vigilant", fr: "Justicier", es: "Justiciero", it: "Giustiziere", pt: "Justiceiro",
    ru: "Линчеватель, Мститель", zh: "义警, 義警", ja: "自警団, 自警団員", ko: "자경단원, 자경단",
    nl: "Burgerwacht",
  },
  lycan: {
    mafia: "Miller", de: "Lykanthrop, Lykanthropin", fr: "Lycan", es: "Licano", it: "Licano",
    pt: "Licano", ru: "Ликан", zh: "狼裔", ja: "狼憑き, 狼付き", ko: "라이칸", nl: "Lykaan",
  },
  "wolf-king": {
    en: "Werewolf King, Black Wolf King", de: "Wolfskönig", fr: "Roi loup, Roi des loups",
    es: "Rey lobo", it: "Re lupo, Re dei lupi", pt: "Rei lobo", ru: "Король волков",
    zh: "狼王, 黑狼王, 狼枪, 狼槍", ja: "狼王", ko: "늑대왕", nl: "Wolvenkoning",
  },
  "white-wolf-king": {
    en: "White Werewolf King", de: "Weißer Wolfskönig", fr: "Roi loup blanc", es: "Rey lobo blanco",
    it: "Re lupo bianco", pt: "Rei lobo branco", ru: "Белый король волков", zh: "白狼王", ja: "白狼王",
    ko: "백랑왕", nl: "Witte wolvenkoning",
  },
  sorceress: {
    en: "Sorcerer", de: "Zauberin", fr: "Ensorceleuse", es: "Hechicera, Hechicero", it: "Incantatrice",
    pt: "Feiticeira", ru: "Колдунья, Колдун", zh: "女术士, 女術士", ja: "妖術師", ko: "주술사",
    nl: "Tovenares",
  },
  jester: {
    en: "Tanner", mafia: "Fool", de: "Narr, Gerber", fr: "Bouffon, Tanneur", es: "Bufón, Curtidor",
    it: "Giullare, Conciatore", pt: "Bobo da corte, Curtidor", ru: "Шут, Самоубийца", zh: "小丑, 皮匠",
    ja: "てるてる, てるてる坊主, 吊人", ko: "광대, 무두장이", nl: "Nar, Leerlooier",
  },
  angel: {
    de: "Engel", fr: "Ange", es: "Ángel", it: "Angelo", pt: "Anjo", ru: "Ангел", zh: "天使", ja: "天使",
    ko: "천사", nl: "Engel",
  },
  "fox-spirit": {
    en: "Werehamster, Werefox, Kitsune", de: "Fuchsgeist, Werhamster",
    fr: "Esprit renard, Hamster-garou", es: "Espíritu zorro, Hombre hámster",
    it: "Criceto mannaro, Spirito volpe", pt: "Espírito raposa", ru: "Дух лисы, Кицунэ", zh: "妖狐, 咒狐",
    ja: "妖狐, 狐, ハムスター人間", ko: "요호, 여우 요괴", nl: "Vossengeest",
  },
};

/** A name that means one role in Japanese, as above, and another in Chinese. */
export const TWO_READINGS = { name: "騎士", ja: "bodyguard", zh: "knight" } as const;

/** Names above that some games give to a role that is not built in, with that role. */
export const SECOND_MEANINGS: Readonly<Record<string, string>> = {
  Fool: "a false Seer, whose checks are wrong",
  "Chevalier, Ritter, Ridder, Caballero, Cavaliere, Cavaleiro, Рыцарь":
    "the Knight with the Rusty Sword, whose death by the wolves later kills one of them",
  Sheriff: "an elected player whose vote counts twice",
};

/** The one of those that has no second meaning in a cast of Mafia. */
export const SURE_IN_MAFIA = "Sheriff";

/** Published roles that are not built in. Many are a slip away from one that is, and none is offered that one. */
export const LACKING = (
  "Don, Godfather, Дон, Крёстный отец, Padrino, Parrain, Pate, Sorcier, Brujo, Bruxo, Hexer, Hunted, Haunter, Badman, " +
  "Killer, Serial Killer, Маньяк, Lover, Tool, Angler, Thief, Voleur, Dieb, Dief, Little Girl, Petite Fille, Elder, " +
  "Ancien, Piper, Mayor, Captain, Capitaine, Hauptmann, Burgemeester, Prince, Priest, Cursed, Cultist, Cult Leader, " +
  "Vampire, Warlock, Wizard, Wolf Cub, Wolf Man, Alpha Wolf, Lone Wolf, White Werewolf, Big Bad Wolf, Apprentice Seer, " +
  "Aura Seer, Doppelganger, Drunk, Robber, Troublemaker, Insomniac, Roleblocker, Escort, Jailer, Jailor, Tracker, " +
  "Watcher, Framer, Veteran, Executioner, Survivor, Arsonist, Traitor, Spy, Nurse, Baker, Gunner, Harlot, Huntress, " +
  "Martyr, Mentalist, Mystic, Oracle, Medusa, Shaman, Wild Child, Bear Tamer, Raven, Renard, Fuchs, Scout, " +
  "狼美人, 野孩子, 盗贼, 背徳者, 猫又, パン屋"
).split(", ");

/** What to call a role that other games have in several kinds, such as a Doctor beside a Bodyguard. */
export const ONLY_ONE: Partial<Record<Role, string>> = { bodyguard: "protector" };
