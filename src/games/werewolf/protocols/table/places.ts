/** The places on the table. Pictures, the mat and the stacking of a pouch follow the order given here. */
import { say } from "../../../../cards/script/build.js";
import { across, place } from "../../../../cards/script/expr.js";
import type { Area, Expr, Place, Places } from "../../../../cards/script/types.js";

const AREAS = {
  /** One column a seat. These piles travel with the pouch. */
  pouch: [
    "role",
    "seat",
    "note",
    "side",
    "ticket",
    "shown",
    "check",
    "intro",
    "talk",
    "heal",
    "poison",
    "twin",
    "hunter",
    "tally",
    "ballot",
  ],
  /** One column a seat. These never leave it. */
  seat: ["aside", "love", "shot"],
  /** One column for nobody, one for a pass, then one a seat. */
  line: [
    "ballot",
    "attack",
    "side",
    "ticket",
    "shown",
    "heal",
    "check",
    "poison",
    "strike",
    "repeat",
    "next",
    "talk",
    "love",
    "tag",
  ],
  healGate: ["choice", "potion", "check", "both"],
  poisonGate: ["choice", "potion"],
  doseGate: ["choice", "ticket", "cause"],
  shotGate: ["choice", "cause"],
  tally: ["choice", "lives", "tag"],
  dawn: ["ticket", "cause"],
  table: [
    "healPotion",
    "poisonPotion",
    "cure",
    "check",
    "spareCheck",
    "nextCheck",
    "nextRepeat",
    "medium",
    "held",
    "wash",
    "box",
  ],
  stock: [
    "side",
    "ticket",
    "shown",
    "poison",
    "proposal",
    "fang",
    "nobody",
    "blank",
    "startBlank",
    "check",
    "startCheck",
    "repeat",
    "startRepeat",
    "foul",
    "tag",
    "love",
    "empty",
    "noPoison",
    "shoot",
    "holdFire",
    "lives",
    "last",
    "tallyTag",
  ],
} as const;

type Zone = keyof typeof AREAS;
export type AreaName = { [Z in Zone]: `${Z}.${(typeof AREAS)[Z][number]}` }[Zone];

export const AREA_NAMES = Object.entries(AREAS).flatMap(([zone, names]) =>
  names.map((name) => `${zone}.${name}` as AreaName),
);

export const NOBODY_COLUMN = -1;
export const PASS_COLUMN = 0;

const ZONES: Record<string, string> = { pouch: "pouches", seat: "pouches", table: "stock" };
const HEAPS: readonly AreaName[] = ["table.held", "table.wash", "table.box"];

export function areaOf(name: AreaName): Area {
  const [prefix = ""] = name.split(".");
  const columns = { [NOBODY_COLUMN]: say("table.column.nobody"), [PASS_COLUMN]: say("table.column.pass") };
  return {
    name: say(`table.area.${name}`),
    zone: ZONES[prefix] ?? prefix,
    ...(prefix === "line" ? { columns } : {}),
    ...(HEAPS.includes(name) ? { heap: true } : {}),
  };
}

export const at = (area: AreaName, ...index: Expr[]): Place => place(area, ...index);
export const row = (area: AreaName, columns: Expr): Places => across("c", columns, at(area, "c"));
export const WASH = at("table.wash");
export const BLANKS = at("stock.blank");
