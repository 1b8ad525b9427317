/** Reading a role's name as someone typed it. */
import { type Aliases, editDistance, fold, vocabulary } from "../../../input/spelling.js";
import { ROLE_INFO, ROLES, type Role } from "./declarations.js";
import {
  LACKING,
  type Language,
  NAMES,
  ONLY_ONE,
  SECOND_MEANINGS,
  SURE_IN_MAFIA,
  TWO_READINGS,
} from "./names.js";

const UMLAUTS: Record<string, string> = { ä: "ae", ö: "oe", ü: "ue", ß: "ss" };

export const namesIn = (role: Role, language: Language): string[] =>
  NAMES[role]?.[language]?.split(", ") ?? [];

export const ROLE_ALIASES: Aliases = Object.fromEntries(
  ROLES.map((role) => {
    const names = Object.values(NAMES[role] ?? {}).flatMap((listed) => listed.split(", "));
    const plain = namesIn(role, "de").map((name) =>
      name.replace(/[äöüß]/g, (letter) => UMLAUTS[letter] ?? letter),
    );
    return [role, [...new Set([ROLE_INFO[role].plural, ...names, ...plain])]];
  }),
);

/** Finds a built-in role by any of its names. */
export const roleNames = vocabulary(ROLES, ROLE_ALIASES);

const lacking = vocabulary(LACKING);

const WOLFISH = /wol[fv]|loup|lob[oi]|lup[oi]|mafi|волк|оборот|мафи|늑대|마피아/.source.normalize("NFKD");

/**
 * Whether a name that is not known may be offered this role. It is more often a role that we lack than a slip, and
 * its side is then unknown, so it has to be very near this role's name, and near none on another side.
 */
export function isSlipFor(typed: string, role: string): boolean {
  if (!Object.hasOwn(ROLE_INFO, role)) return true;
  const [folded, { pack, side }] = [fold(typed), ROLE_INFO[role as Role]];
  const ideographs = /\p{Script=Han}/u.test(folded);
  if (ideographs || lacking.find(typed)) return false;
  if (!pack && folded.match(WOLFISH)) return false;
  // Among hundreds of names, any short word is one letter from some name.
  const spellings = (other: Role): string[] => [
    other,
    ...(folded.length < 6 ? [] : (ROLE_ALIASES[other] ?? [])),
  ];
  const near = (other: Role): boolean =>
    fold(other).startsWith(folded) ||
    spellings(other).some((name) => editDistance(folded, fold(name)) <= (folded.length < 9 ? 1 : 2));
  return near(role as Role) && !ROLES.some((other) => ROLE_INFO[other].side !== side && near(other));
}

function unknown(typed: string, roles: string): string {
  const advice = `give its seat to one of ${roles}. Under "customRoles" you can rename a role or change its traits, but not add a new power`;
  return `${lacking.find(typed) ? "Nightdeck lacks this role" : "not a role that is known here"}; ${advice}`;
}

/** For two different names of one role, which their author may take for two roles. */
function repeated(role: string): string | undefined {
  if (!Object.hasOwn(ROLE_INFO, role)) return undefined;
  const [{ name, most }, kind] = [ROLE_INFO[role as Role], ONLY_ONE[role as Role]];
  const limit = kind ? `one ${kind}` : `at most ${most}`;
  return `both are the ${name} here, ${most ? `and a game has ${limit}; keep one of the two` : "so add up their seats"}`;
}

/** What the reader of a file needs to know of a role's name. */
export const ROLE_SPELLING = {
  noun: "role",
  aliases: ROLE_ALIASES,
  isSlipFor,
  unknown,
  repeated,
};

/**
 * The role for the name that has two readings, judging by the other `names` of its cast. `doubt` is told when they
 * do not settle it.
 */
function readingAmong(names: readonly string[], doubt?: (message: string) => void): Role {
  const { name, ja, zh } = TWO_READINGS;
  const others = names.map(fold).filter((other) => other !== name);
  const spoken = (language: Language): string[] => ROLES.flatMap((role) => namesIn(role, language)).map(fold);
  const only = (one: Language, not: Language): boolean => {
    const [has, lacks] = [new Set(spoken(one)), new Set(spoken(not))];
    return others.some((other) => has.has(other) && !lacks.has(other));
  };
  const named = (role: Role): boolean => others.some((other) => roleNames.find(other) === role);
  if (named(ja) !== named(zh)) return named(ja) ? zh : ja;
  const [chinese, japanese] = [only("zh", "ja"), only("ja", "zh")];
  if (chinese !== japanese) return chinese ? zh : ja;
  doubt?.(
    `${name} is read as the ${ROLE_INFO[ja].name}, as in Japanese; in Chinese it is the ${ROLE_INFO[zh].name}. Write "${ja}" or "${zh}" to say which`,
  );
  return ja;
}

/** Hears of a name that may have been meant as another role. */
type Doubt = (message: string, name: string) => void;

const secondMeanings = Object.entries(SECOND_MEANINGS).map(([names, meaning]) => ({
  find: vocabulary(names.split(", ")).find,
  meaning,
}));

const isMafiaCast = (names: readonly string[]): boolean =>
  names.some((name) => vocabulary(namesIn("werewolf", "mafia")).find(name));

function doubtSecondMeanings(names: readonly string[], doubt: Doubt): void {
  for (const name of new Set(names)) {
    const meaning = secondMeanings.find(({ find }) => find(name))?.meaning;
    const role = meaning && roleNames.find(name);
    if (!role || (meaning === SECOND_MEANINGS[SURE_IN_MAFIA] && isMafiaCast(names))) continue;
    const { name: ours, about } = ROLE_INFO[role];
    doubt(
      `${name} is read as the ${ours} (${about.replace(/\.$/, "")}). In some games it is ${meaning}, which Nightdeck lacks. Write "${role}" if ours is meant`,
      name,
    );
  }
}

/** The names of one cast, with the one that may be either of two built-in roles replaced by its role's key. */
export function settled(names: readonly string[], doubt?: Doubt): readonly string[] {
  if (doubt) doubtSecondMeanings(names, doubt);
  const twofold = names.find(hasTwoReadings);
  if (twofold === undefined) return names;
  const role = readingAmong(names, (message) => doubt?.(message, twofold));
  return names.map((name) => (hasTwoReadings(name) ? role : name));
}

const hasTwoReadings = (name: string): boolean => fold(name) === TWO_READINGS.name;
