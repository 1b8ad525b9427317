/** What the roles and house rules of a ruleset add to the table protocol, gathered before any step is written. */

import { say, when } from "../../../../cards/script/build.js";
import { eq, filter, first, indexOf, not, range, read } from "../../../../cards/script/expr.js";
import type {
  Chapter,
  Expr,
  Node,
  Note,
  Place,
  Procedure,
  Say,
  SayArg,
  Value,
} from "../../../../cards/script/types.js";
import type { CastRole } from "../../roles/traits.js";
import type { Ruleset } from "../../ruleset/types.js";
import { roleName } from "../common/chapters.js";
import { roleNumber } from "../common/contract.js";
import { type EndingCards, type RoleCards, roleAt } from "../common/ending.js";
import { Deck } from "./deck.js";
import { type AreaName, at, NOBODY_COLUMN } from "./places.js";

/** Roles never name each other; they ask whether one of these is in the game. */
export type Effect =
  /** Something can stop the attack. */
  | "shield"
  /** The victim is shown to someone, who may then heal and poison. */
  | "potions"
  /** A dying player may kill. */
  | "lastShot"
  /** Someone reads side cards. */
  | "sight";

export interface RolePart {
  brings?: Effect[];
  /** The rounds in which this role's ballot is opened. */
  aims?: Round[];
  /** With `aims`: what its ballot's cards and its templates are called. */
  label?: string;
  install?(plan: Plan, role: CastRole): void;
}

/** A time when the pouches are mixed. "late" is the second round of a night. */
export type Round = "setup" | "talk" | "night" | "late";

/** The points at which steps can be added, in the order that they come. */
export type Stage =
  | "setup.prepare"
  | "setup.choose"
  | "setup.open"
  | "setup.lookup"
  | "setup.read"
  | "night.talk"
  | "night.takeOut"
  | "night.give"
  | "night.mark"
  | "night.look"
  | "night.looked"
  | "attack.lay"
  | "attack.shield"
  | "attack.marked"
  | "attack.restored"
  | "night.late"
  | "late.dose"
  | "late.dosed"
  | "night.dawn"
  | "night.end"
  | "death.each"
  | "death.last"
  | "death.judge";

export interface PouchPile {
  area: AreaName;
  size: number;
  rounds: readonly Round[];
}

export interface StockPile {
  area: AreaName;
  cards: string[];
  /** What the wash puts back on it, when it does: these cards in this order, or `count` of them. */
  refill?: { cards: string[]; count?: number; say: Say };
}

export const EVERY_ROUND: readonly Round[] = ["setup", "talk", "night", "late"];

export const words = (key: string, args?: Record<string, SayArg>): Say => say(`table.${key}`, args);

export class Plan {
  readonly deck: Deck;
  readonly seats: Expr;
  /** Every column of the line. */
  readonly columns: Expr;
  readonly roleCards: RoleCards;
  /** The wolves, who are all of one role here. */
  readonly pack: CastRole;

  readonly pouch: PouchPile[] = [];
  /** Piles that come in the role bundles, besides the role card and ballot. */
  readonly roleItems: { area: AreaName; cards(role: CastRole): string[] }[] = [];
  /** With Lovers: how the end of the game reads their cards. */
  love: EndingCards["love"];
  readonly seatItems: { area: AreaName; cards(seat: number): string[] }[] = [];
  readonly stock: StockPile[] = [];
  readonly variables: Record<string, Value> = {};
  /** Further procedures, written when everything has been installed. */
  readonly procedures: Record<string, () => Procedure> = {};
  readonly afterVote: Note[] = [];
  readonly legend: Extract<Chapter, { chapter: "legend" }>["cards"] = [];
  /** Whose seats are told to whom at set-up. */
  readonly introductions: { from: CastRole; to: CastRole }[] = [];
  /** What a note can say, by the fact that it gives and the sentence that explains it. */
  readonly notes: { fact: string; value(note: Place): Expr; say: Say }[] = [];
  /** Rows that go through the attack's mixes. Those that are `kept` are put back in seat order afterwards. */
  readonly attackRows: { area: AreaName; kept?: boolean }[] = [];
  /** Single places whose cards, if any are left, go to the wash at the end of the night. */
  readonly spent: AreaName[] = [];
  /** Rows of the gate that applies the potions. */
  readonly doseRows: AreaName[] = [];
  /** Blanks and Nobody cards used in a night, and blanks in a round of talk. */
  readonly uses = { blanks: 0, talkBlanks: 0, nobody: 0, fangs: 0, lastingFangs: 0, fouls: 0 };
  /** The stock's blanks, once all uses are known. */
  blanks: string[] = [];

  private readonly stages = new Map<Stage, (() => Node[])[]>();
  private readonly installed = new Set<unknown>();

  constructor(
    readonly ruleset: Ruleset,
    readonly parts: ReadonlyMap<CastRole, RolePart>,
  ) {
    this.deck = new Deck(ruleset.deck === "standard", ruleset.players);
    this.seats = range(1, ruleset.players);
    this.columns = range(NOBODY_COLUMN, ruleset.players);
    this.pack = [...parts.keys()].find(({ pack }) => pack) as CastRole;
    this.roleCards = [...parts.keys()].flatMap((role) =>
      this.deck.roleCards(role).map((card) => ({ card, role })),
    );
  }

  get players(): number {
    return this.ruleset.players;
  }

  ballot(role: CastRole): string[] {
    return this.deck.ballot(this.parts.get(role)?.label ?? "");
  }

  has(effect: Effect): boolean {
    return [...this.parts.values()].some((part) => part.brings?.includes(effect));
  }

  /** Installs a shared effect, once. */
  use(effect: (plan: Plan) => void): void {
    if (this.installed.has(effect)) return;
    this.installed.add(effect);
    effect(this);
  }

  /** The steps are written later, when everything has been installed. */
  add(stage: Stage, steps: () => Node[]): void {
    this.stages.set(stage, [...(this.stages.get(stage) ?? []), steps]);
  }

  steps(stage: Stage): Node[] {
    return (this.stages.get(stage) ?? []).flatMap((steps) => steps());
  }

  /** A stock pile that the wash makes whole again. */
  refilled(area: AreaName, cards: string[], key: string): void {
    const [firstCard = "", lastCard = ""] = [cards[0], cards.at(-1)];
    const args = { pile: { area }, count: cards.length, first: firstCard, last: lastCard, ...this.deckWords };
    this.stock.push({ area, cards, refill: { cards, say: words(`refill.${key}`, args) } });
  }

  /** What wording needs to know to name cards. */
  get deckWords(): Record<string, SayArg> {
    return { standard: this.deck.standard, players: this.players, twoSuits: this.players > 10 };
  }

  /** A card's name, with its face in ordinary decks. */
  named(kind: string): Say {
    return words("card.named", { name: { card: kind }, kind, standard: this.deck.standard });
  }

  /** Whether a face-up role card is that of this role. */
  isRole(card: Place, role: CastRole): Expr {
    return eq(roleAt(this.roleCards, card), roleNumber(role));
  }

  private showing(role: CastRole): Expr {
    const cards = this.roleCards.filter((kind) => kind.role === role).map(({ card }) => card);
    return read(at("pouch.role", "p"), [...new Set(cards)]);
  }

  /** While the role cards are up: where the pouches of a role lie. */
  pouchesOf(role: CastRole): Expr {
    return filter("p", this.seats, this.showing(role));
  }

  pouchOf(role: CastRole): Expr {
    return first("p", this.seats, this.showing(role));
  }

  /** Steps that are pointless on a first night with no attack. */
  afterFirstNight(steps: Node[]): Node[] {
    if (this.ruleset.rules.firstNightAttack) return steps;
    return [when(words("if.notFirstNight"), not("firstNight"), steps)];
  }

  /** Steps that are pointless once this role is known to be dead. */
  whileInPlay(role: CastRole, steps: Node[]): Node[] {
    if (!this.ruleset.rules.revealOnDeath) return steps;
    return [
      when(words("if.inPlay", { role: roleName(role) }), not(indexOf("shown", roleNumber(role))), steps),
    ];
  }
}
