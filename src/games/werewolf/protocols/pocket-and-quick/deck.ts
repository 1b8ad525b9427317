/** The kinds of card that pocket and quick ask for, in a printed deck or in ordinary ones. */
import { repeated, span } from "../../../../base/lists.js";
import { say } from "../../../../cards/script/build.js";
import type { CardKind, Face, Say, Suit } from "../../../../cards/script/types.js";
import type { CastRole } from "../../roles/traits.js";
import { roleName } from "../common/chapters.js";
import { CardKinds, type Copies } from "../common/deck.js";
import { faceCalled, facesOf, JOKERS, numberings, suitsOf } from "../common/playing-cards.js";
import { type Family, type LooseNeed, type Need, realFaces } from "./faces.js";
import { type Limits, LOOSE, type Loose, VILLAGERS } from "./loose-faces.js";

/** Each set of seat numbers, with its drawing on a printed card and its suits in ordinary decks. */
const SETS = {
  seat: { icon: "seat" },
  calling: { icon: "star" },
  twin: { icon: "bond" },
  love: { icon: "love" },
  safe: { icon: "safe", suits: suitsOf("black") },
  alarm: { icon: "alarm", suits: suitsOf("red") },
} satisfies Record<string, { icon: string; suits?: Suit[] }>;

export class Deck extends CardKinds {
  private readonly needs: Need[] = [];
  /** For filler: how many bundles have asked for each use, and the use of each kind. */
  private readonly counts = new Map<string, number>();
  private readonly uses = new Map<string, string>();
  readonly limits: Limits = { held: ["hand", "alarm"], barred: [] };

  constructor(
    standard: boolean,
    private readonly room: number,
    /** What a wolf is called, if every side card of the game answers "is it a wolf?". */
    private readonly wolf?: Say,
    /** The highest number that ordinary decks show in one suit. */
    private readonly oneSuit = 10,
  ) {
    super(standard);
  }

  /** The seat's number is the card's index, so its title goes without. */
  protected titleOf(name: Say): Say {
    const { seat: _, ...args } = name.args ?? {};
    return Object.keys(args).length ? say(name.key, args) : say(name.key);
  }

  private loose(family: Loose, kind: string, wishes: Pick<LooseNeed, "like" | "suited" | "few"> = {}): void {
    this.needs.push({ family, kind, from: (taken) => LOOSE[family](taken, this.limits), ...wishes });
  }

  /** The kinds `name.1` and up. Asking again for one `name` gives the same cards. */
  run(
    family: Family,
    name: string,
    { key, args }: Say,
    icon: string,
    suits = suitsOf(),
    count = this.room,
  ): string[] {
    const kinds = span(1, count).map((seat) => `${name}.${seat}`);
    const fresh = kinds.map((kind, i) =>
      this.declare(kind, say(key, { ...args, seat: i + 1 }), `${i + 1}`, icon),
    );
    if (fresh[0] && this.standard)
      this.needs.push({ family, kinds, oneOf: numberings(count, suits, this.oneSuit) });
    return kinds;
  }

  numbers(name: keyof typeof SETS, suits?: Suit[]): string[] {
    const set: { icon: string; suits?: Suit[] } = SETS[name];
    const family = name === "alarm" ? name : "fixed";
    if (this.standard || (name !== "safe" && name !== "alarm"))
      return this.run(family, name, say(`fast.card.${name}`), set.icon, suits ?? set.suits);
    const answer = say(`fast.card.${name}.printed`, this.wolf && { wolf: this.wolf });
    return this.run(family, name, answer, this.wolf && name === "alarm" ? "paw" : set.icon);
  }

  /** A seat card with the number after the last seat's. */
  spareNumber(): string {
    const seat = this.room + 1;
    const kind = `seat.${seat}`;
    const oneOf = facesOf(suitsOf(), seat).map((face) => [face]);
    if (this.declare(kind, say("fast.card.spare", { seat }), `${seat}`, SETS.seat.icon) && this.standard)
      this.needs.push({ family: "fixed", kinds: [kind], oneOf });
    return kind;
  }

  /** A one-off card. In ordinary decks its face is `playing`, such as "Q♥". */
  single(kind: string, name: Say, index: string, icon: string, playing: string): string {
    if (this.declare(kind, name, index, icon))
      this.needs.push({ family: "fixed", kinds: [kind], oneOf: [[faceCalled(playing)]] });
    return kind;
  }

  /** Blanks to throw in among numbers. They have as few faces as the decks allow. */
  blanks(use: string, count: number): string[] {
    if (!this.standard) return this.assorted("blank", use, count);
    return span(1, count).map((i) => {
      const kind = `blank.${use}.${i}`;
      if (this.declare(kind, say("fast.card.blank"), "·", "blank")) this.loose("thrown", kind, { few: true });
      return kind;
    });
  }

  /** The numbers of a hand. Hands of one `name` look alike, as all printed ones do. */
  handNumbers(name: string, suits?: Suit[], count?: number): string[] {
    return this.run(
      "hand",
      this.standard ? `hand.${name}` : "hand",
      say("fast.card.hand"),
      "hand",
      suits,
      count,
    );
  }

  /** The one kind of a printed deck that stands for all Kings, or all Jokers. */
  private printed(kind: "moon" | "fang"): string {
    this.declare(kind, say(`fast.card.${kind}`), kind === "moon" ? "0" : "F", kind);
    return kind;
  }

  /** Kings of one `name` look alike. A printed deck has Moons instead. */
  king(name: string): string {
    if (!this.standard) return this.printed("moon");
    const kind = `king.${name}`;
    if (this.declare(kind, say("fast.card.king"), "K", "king"))
      this.loose("king", kind, { suited: `hand.${name}.1` });
    return kind;
  }

  /** Jokers of one number look alike. A printed deck has Fangs instead. */
  joker(which: 1 | 2): string {
    if (!this.standard) return this.printed("fang");
    const kind = `joker.${which}`;
    if (this.declare(kind, say("fast.card.joker"), "J", "fang"))
      this.needs.push({ family: "fixed", kinds: [kind], oneOf: [[JOKERS[which]]] });
    return kind;
  }

  /** One card for each seat of the role. All but the plain villagers' look alike. */
  roleCards(role: CastRole, words: Pick<CardKind, "rule" | "move">): string[] {
    const various = this.standard && role.card.playing === VILLAGERS[0];
    const kinds = span(1, role.count).map((i) => (various ? `role.${role.id}.${i}` : `role.${role.id}`));
    for (const kind of kinds) {
      if (!this.declare(kind, roleName(role), role.card.index, role.card.icon, words)) continue;
      if (various) this.loose("villager", kind);
      else this.needs.push({ family: "role", kinds: [kind], oneOf: [[faceCalled(role.card.playing)]] });
    }
    return kinds;
  }

  /** Cards that all mean the same, though in ordinary decks they need not look it. */
  assorted(name: "king" | "blank" | "yes" | "no", use: string, count: number): string[] {
    if (name === "king" && !this.standard) return repeated(this.printed("moon"), count);
    const index = { king: "K", blank: "·", yes: "Yes", no: "No" }[name];
    const kinds = span(1, count).map((i) => (this.standard ? `${name}.${use}.${i}` : name));
    for (const kind of kinds) {
      if (!this.declare(kind, say(`fast.card.${name}`), index, name)) continue;
      if (use === "dawn") this.loose(use, kind, { few: true });
      else this.loose(name, kind);
    }
    return kinds;
  }

  /**
   * Filler, which only makes a pile as thick as the others. Piles of one `use` get equal faces where the decks allow.
   * "idle" filler lies in a pocket hand, from which it could be thrown, so it may not look like a card that counts.
   */
  junk(use: string, count: number, family: "filler" | "idle" = "filler"): string[] {
    if (!this.standard) return repeated(this.assorted("blank", use, 1)[0] as string, count);
    const copy = (this.counts.get(use) ?? 0) + 1;
    this.counts.set(use, copy);
    return span(1, count).map((i) => {
      const kind = `any.${use}.${copy}.${i}`;
      this.declare(kind, say("fast.card.any"), "·", "blank", family === "filler" ? { odd: true } : {});
      this.uses.set(kind, use);
      this.loose(family, kind, { like: `any.${use}.${copy - 1}.${i}` });
      return kind;
    });
  }

  kind(name: string): CardKind {
    return this.kinds.get(name) as CardKind;
  }

  protected allocate(copies: Copies): Map<string, Face> {
    const families: string[] = Object.keys(LOOSE);
    const rank = (need: Need): number =>
      "kind" in need && !need.suited ? families.indexOf(need.family) : -1;
    // Filler that several bundles should share goes first, while faces still have room for all its copies.
    const size = (need: Need): number =>
      "kind" in need
        ? (copies.get(need.kind) ?? 0) * (this.counts.get(this.uses.get(need.kind) ?? "") ?? 1)
        : 0;
    return realFaces(
      this.needs.toSorted((a, b) => rank(a) - rank(b) || size(b) - size(a)),
      copies,
    );
  }
}
