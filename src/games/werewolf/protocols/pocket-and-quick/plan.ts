/** What the parts of a pocket or quick script share while it is written: the cast, the cards and the packing list. */

import { span } from "../../../../base/lists.js";
import { foul, iff, say } from "../../../../cards/script/build.js";
import { cond, filter, first, indexOf, list, at as nth, range, read } from "../../../../cards/script/expr.js";
import type { Expr, Node, Op, Procedure, Say, SayArg, Value } from "../../../../cards/script/types.js";
import { type Effect, hasEffect, holds, type Power } from "../../roles/powers.js";
import type { CastRole, Traits } from "../../roles/traits.js";
import { castOf, seatsIn } from "../../ruleset/cast.js";
import type { Rules, Ruleset } from "../../ruleset/types.js";
import { roleName, roleRule } from "../common/chapters.js";
import { roleNumber } from "../common/contract.js";
import { packWords } from "../common/role-words.js";
import { Deck } from "./deck.js";
import { type AreaName, at, type OwnPile } from "./places.js";
import type { PowerPart } from "./power-part.js";

export type Words = Record<string, SayArg>;

export const words = (key: string, args?: Words): Say => say(`fast.${key}`, args);

/** The player in the last seat, so that dealing from one's left starts at seat 1. */
export const DEALER = words("by.dealer");

export const foulIf = (test: Expr, rule: string): Op => iff(test, [foul(rule)]);

/** A pile that every role bundle has. Filler under the real cards brings it up to `size`, so that thickness shows no role. */
export interface RoleItem {
  area: OwnPile;
  size(role: CastRole): number;
  cards(role: CastRole): string[] | undefined;
  /** Whether play changes this role's pile, so that it has to be packed again. */
  changes?(role: CastRole): boolean;
}

/** What a plan asks of its protocol before any step is written. */
export interface Casting<Part extends PowerPart> {
  name: "pocket" | "quick";
  /** Up to this many seats, Jack, Queen and King serve as numbers. */
  oneSuitUpTo?: number;
  /** The parts of the cast's powers. */
  parts(plan: Plan): Part[];
  /** How a role makes its secret move, for its card. */
  move(role: CastRole, plan: Plan<Part>): Say;
}

export class Plan<Part extends PowerPart = PowerPart> {
  readonly protocol: "pocket" | "quick";
  readonly parts: readonly Part[];
  readonly cast: CastRole[];
  readonly box: Ruleset;
  readonly rules: Rules;
  readonly players: number;
  /** The most players that the cards are packed for. Hands keep the numbers of empty seats. */
  readonly room: number;
  readonly seats: Expr;
  /** The middle, which is 0, and the seats. */
  readonly columns: Expr;
  readonly deck: Deck;
  readonly roleCards = new Map<CastRole, string[]>();
  readonly roleItems: RoleItem[] = [];
  readonly seatItems: { area: AreaName; cards(seat: number): string[]; dealOnly?: boolean }[] = [];
  readonly stock: { area: AreaName; at?: number[]; cards: string[] }[] = [];
  readonly variables: Record<string, Value>;
  /** Procedures that the night or a death calls. */
  readonly procedures: Record<string, Procedure> = {};
  readonly legend: { cards: string[]; say: Say }[] = [];
  /** Steps that get the stock ready for the next night. They hold nobody up, as they are done during the talk. */
  chores: () => Node[] = () => [];
  /** The same, before the first night. */
  firstChores: () => Node[] = () => [];
  /** Steps that end the day. */
  dusk: Node[] = [];
  /** Whether the cards are packed for several sizes of table. */
  readonly shared: boolean;
  /** The role whose card every wolf carries at night, when the wolves' own cards differ. */
  readonly packFront: CastRole | undefined;

  /** `box` is the game that the cards are packed for, which may have more seats. */
  constructor(
    protocol: Casting<Part>,
    readonly ruleset: Ruleset,
    box: Ruleset | undefined,
  ) {
    this.protocol = protocol.name;
    this.cast = castOf(ruleset);
    this.rules = ruleset.rules;
    this.players = ruleset.players;
    this.box = box ?? ruleset;
    this.shared = box !== undefined;
    this.room = this.box.players;
    this.seats = range(1, this.players);
    this.columns = range(0, this.players);
    this.variables = { alive: span(1, this.players) };
    this.packFront = protocol.name === "quick" && this.pack.length > 1 ? this.pack[0] : undefined;
    this.parts = protocol.parts(this);
    const onlyWolves = this.parts.every(({ role, looks }) => !looks || hasEffect(role, "inspect"));
    this.deck = new Deck(
      ruleset.deck === "standard",
      this.room,
      onlyWolves ? say("werewolf.wolf", packWords(ruleset)) : undefined,
      this.room <= (protocol.oneSuitUpTo ?? 0) ? 13 : 10,
    );
    for (const role of this.cast) {
      const lines = { rule: roleRule(ruleset, role), move: protocol.move(role, this) };
      // Any of the box's bundles of a role will do, so the cards of all of them count.
      const count = this.box.roles[role.id] ?? role.count;
      this.roleCards.set(role, this.deck.roleCards({ ...role, count }, lines));
    }
  }

  get pack(): CastRole[] {
    return this.cast.filter(({ pack }) => pack);
  }

  get wolves(): number {
    return seatsIn(this.pack);
  }

  /** The role with these traits. A cast has at most one for each power. */
  find(traits: Partial<Traits>): CastRole | undefined {
    return this.all(traits)[0];
  }

  all(traits: Partial<Traits>): CastRole[] {
    const wanted = Object.entries(traits) as [keyof Traits, unknown][];
    return this.cast.filter((role) => wanted.every(([trait, value]) => role[trait] === value));
  }

  /** The roles whose night power has this effect. */
  wielding(effect: Effect): CastRole[] {
    return this.cast.filter((role) => hasEffect(role, effect));
  }

  /** Each entry of a protocol's table of powers, in its order, with the role that holds it. */
  inPlay<Entry>(table: Partial<Record<Power, Entry>>): [CastRole, Entry][] {
    return (Object.entries(table) as [Power, Entry][]).flatMap(([power, entry]) =>
      this.cast.filter((role) => holds(role, power)).map((role): [CastRole, Entry] => [role, entry]),
    );
  }

  /** Whether any power's part has this. */
  has(feature: keyof Part): boolean {
    return this.parts.some((part) => part[feature]);
  }

  /** The roles with such a part, in the cast's order. */
  rolesWith(feature: keyof Part): CastRole[] {
    return this.cast.filter((role) => this.parts.some((part) => part.role === role && part[feature]));
  }

  /** The roles' names by night power, for wording; a power that the cast lacks is left out. */
  get names(): Words {
    const powers = this.cast.filter(({ night }) => night !== "nothing");
    const proof = this.find({ attackProof: true });
    return {
      ...Object.fromEntries(powers.map((role) => [role.night, roleName(role)])),
      ...(proof ? { proof: roleName(proof) } : {}),
      wolf: say("werewolf.wolf", packWords(this.ruleset)),
      pack: say("werewolf.wolves", packWords(this.ruleset)),
    };
  }

  /** The piles that together say what a seat's role is. */
  get roleAreas(): OwnPile[] {
    return this.packFront ? ["role", "second"] : ["role"];
  }

  cardsOf(roles: readonly CastRole[]): string[] {
    return [...new Set(roles.flatMap((role) => this.roleCards.get(role) ?? []))];
  }

  /** The `roleNumber` of a seat whose role cards can be read. */
  roleAt(seat: Expr): Expr {
    const numberIn = (area: OwnPile, roles: readonly CastRole[]): Expr => {
      const numbers = roles.flatMap((role) => this.cardsOf([role]).map(() => roleNumber(role)));
      return nth(list(...numbers), read(at(area, seat), this.cardsOf(roles)));
    };
    const front = numberIn("role", this.cast);
    if (!this.packFront) return front;
    const own = numberIn("second", this.pack.slice(1));
    return cond(own, own, front);
  }

  /** Whether a seat whose role cards are face up has one of these roles. */
  is(seat: Expr, roles: readonly CastRole[]): Expr {
    const front = this.packFront;
    if (!front || !roles.some(({ pack }) => pack)) return read(at("role", seat), this.cardsOf(roles));
    if (this.pack.every((role) => roles.includes(role))) return read(at("role", seat), this.cardsOf(roles));
    const numbers = list(...roles.map(roleNumber));
    return indexOf(numbers, this.roleAt(seat));
  }

  /** Where these roles' cards lie, while role cards are face up. */
  holders(roles: readonly CastRole[]): Expr {
    return filter("h", this.seats, this.is("h", roles));
  }

  holder(role: CastRole): Expr {
    return first("h", this.seats, this.is("h", [role]));
  }

  /** Does `ops` for each of those places, which is in the variable `name`. */
  forHolders(name: string, roles: readonly CastRole[], ...ops: Op[]): Op {
    const atMost = seatsIn(roles);
    return { op: "for", each: name, in: this.holders(roles), do: ops, atMost };
  }

  /** A flag that holds until the first night, or day, is over. */
  first(phase: "Night" | "Day"): string {
    this.variables[`first${phase}`] = 1;
    return `first${phase}`;
  }
}
