/** The kinds of card that the table protocol asks for, in a printed deck or in ordinary ones. */
import { repeated, span } from "../../../../base/lists.js";
import { say } from "../../../../cards/script/build.js";
import type { Face, Say } from "../../../../cards/script/types.js";
import { FILLER } from "../../roles/declarations.js";
import type { CastRole } from "../../roles/traits.js";
import { roleName } from "../common/chapters.js";
import { CardKinds, type Copies } from "../common/deck.js";
import { type Colour, JOKERS, playing } from "../common/playing-cards.js";
import { type Need, realFaces } from "./real-faces.js";

/** Cards that say one thing. In ordinary decks some always have the same face, so that players can learn it. */
const SIGNS = {
  fang: { index: "F", icon: "fang", face: playing("hearts", 11) },
  otherFang: { index: "F", icon: "fang", face: playing("diamonds", 11), title: "fang" },
  nobody: { index: "0", icon: "nobody", face: playing("spades", 11) },
  foul: { index: "!", icon: "foul", face: JOKERS[1] },
  last: { index: "End", icon: "tally", face: playing("clubs", 11) },
  yes: { index: "Yes", icon: "yes", colour: "red" },
  no: { index: "No", icon: "no", colour: "black" },
  heal: { index: "H", icon: "heal", colour: "red" },
  noHeal: { index: "–H", icon: "no", colour: "black" },
  poison: { index: "P", icon: "poison", colour: "red" },
  noPoison: { index: "–P", icon: "no", colour: "black" },
  shoot: { index: "S", icon: "shot", colour: "red" },
  holdFire: { index: "–S", icon: "no", colour: "black" },
} satisfies Record<string, Sign>;

interface Sign {
  index: string;
  icon: string;
  face?: Face;
  colour?: Colour;
  title?: string;
}

const RUN_ICONS = {
  seat: "seat",
  intro: "star",
  side: "side",
  ticket: "ticket",
  proposal: "ticket",
  twin: "bond",
  love: "love",
};

export class Deck extends CardKinds {
  private readonly needs: Need[] = [];

  constructor(
    standard: boolean,
    private readonly seats: number,
  ) {
    super(standard);
  }

  protected titleOf(name: Say): Say {
    return name.key.startsWith("table.card.") ? say(name.key) : name;
  }

  private kindsLike(pattern: RegExp): string[] {
    return [...this.kinds.keys()].filter((kind) => pattern.test(kind));
  }

  sign(name: keyof typeof SIGNS): string {
    const { index, icon, face, colour, title = name }: Sign = SIGNS[name];
    if (!this.declare(name, say(`table.card.${title}`), index, icon)) return name;
    // Signs are told apart from each other; the Witch's pairs also from the ballot that shares their mix.
    const unlike = (): string[] => [
      ...Object.keys(SIGNS),
      ...(/heal|poison/i.test(name) ? this.kindsLike(/^ballot\.witch\./) : []),
    ];
    this.needs.push(
      face ? { need: "fixed", kinds: [name], face } : { need: "single", kinds: [name], colour, unlike },
    );
    return name;
  }

  /** The seat numbers. In ordinary decks, those that may lie among blanks are black. */
  numbers(name: keyof typeof RUN_ICONS): string[] {
    const colour = ["seat", "twin", "love"].includes(name) ? undefined : "black";
    return this.run(name, { colour }, (seat) => [
      say(`table.card.${name}`, { seat }),
      `${seat}`,
      RUN_ICONS[name],
    ]);
  }

  /** One card a seat that says only yes (red) or no (black). No two seats' cards need to look alike. */
  seatSigns(name: "yes" | "no"): string[] {
    if (!this.standard) return repeated(this.sign(name), this.seats);
    return this.run(`seat-${name}`, { colour: SIGNS[name].colour }, () => [
      say(`table.card.${name}`),
      "",
      "",
    ]);
  }

  private run(
    name: string,
    how: { colour?: Colour },
    look: (seat: number) => [Say, string, string],
  ): string[] {
    const kinds = span(1, this.seats).map((seat) => `${name}.${seat}`);
    const fresh = kinds.map((kind, i) => this.declare(kind, ...look(i + 1)));
    if (fresh[0]) this.needs.push({ need: "run", kinds, ...how });
    return kinds;
  }

  /** The Mark, the Pass card and the seat numbers. A printed deck's ballots are all alike. */
  ballot(owner: string): string[] {
    const name = owner === "tag" || this.standard ? `ballot.${owner}` : "ballot";
    const kinds = ["mark", "pass", ...span(1, this.seats)].map((card) => `${name}.${card}`);
    const fresh = kinds.map((kind, i) =>
      i < 2
        ? this.declare(kind, say(`table.card.${i ? "pass" : "mark"}`), i ? "Pa" : "M", i ? "pass" : "mark")
        : this.declare(kind, say("table.card.ballot", { seat: i - 1 }), `${i - 1}`, "ballot"),
    );
    if (fresh[0]) this.needs.push({ need: "run", kinds, courts: true });
    return kinds;
  }

  /** One card for each bundle of the role. The wolves' must look alike; the Villagers' need only differ from the rest. */
  roleCards(role: CastRole): string[] {
    const { id, count, card } = role;
    const various = id === FILLER && this.standard;
    const kinds = various ? span(1, count).map((i) => `role.${id}.${i}`) : repeated(`role.${id}`, count);
    for (const kind of kinds) this.declare(kind, roleName(role), card.index, card.icon);
    const unlike = (): string[] => [...this.kindsLike(/^role\.[^.]+$/), ...Object.keys(SIGNS)];
    this.needs.push(
      various ? { need: "filler", kinds, unlike } : { need: "single", kinds: [`role.${id}`], unlike },
    );
    return kinds;
  }

  /** Cards that all mean the same but need not look it: ordinary ones are shuffled before use. */
  assorted(name: "clear" | "nobody", count: number): string[] {
    if (!this.standard && name === "nobody") return repeated(this.sign(name), count);
    const kinds = span(0, count - 1).map((i) => (this.standard ? `${name}.${(i % 10) + 1}` : name));
    for (const [i, kind] of kinds.entries()) {
      const face = playing(name === "clear" ? "hearts" : "diamonds", (i % 10) + 1);
      if (this.declare(kind, say(`table.card.${name}`), "OK", name))
        this.needs.push({ need: "fixed", kinds: [kind], face });
    }
    return kinds;
  }

  /** Cards that mean nothing, and cannot be taken for any that do. */
  blanks(count: number): string[] {
    return this.fillers("blank", count, {
      noBlackNumbers: true,
      unlike: () => [...Object.keys(SIGNS), ...this.kindsLike(/^(nobody\.|role\.[^.]+$)/)],
    });
  }

  /** Stands in for `real` in a bundle where it is never opened. */
  standIn(real: () => string[], count: number): string[] {
    return this.standard ? this.fillers("any", count, { unlike: () => [] }) : real();
  }

  private fillers(
    name: string,
    count: number,
    how: { unlike: () => string[]; noBlackNumbers?: boolean },
  ): string[] {
    const first = this.kindsLike(new RegExp(`^${name}\\.`)).length + 1;
    const kinds = span(first, first + count - 1).map((i) => (this.standard ? `${name}.${i}` : name));
    for (const kind of kinds)
      this.declare(kind, say(`table.card.${name}`), "·", "blank", name === "any" ? { odd: true } : {});
    this.needs.push({ need: "filler", kinds, ...how });
    return kinds;
  }

  protected allocate(copies: Copies): Map<string, Face> {
    return realFaces(this.needs, copies);
  }
}
