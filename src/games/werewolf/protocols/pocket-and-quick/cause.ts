/**
 * Dawn hides the cause of each death, but some roles (the "askers") have to know whether they were poisoned. The first
 * poisoner holds a short pile (a "strip") for each asker: a King, and under it one blank for each of the night's dead. She
 * marks her victim by swapping the King with that one's blank. The strip is handed to the asker while the role cards are
 * face up, and each of the dead looks at their own position in whatever pile they get back.
 *
 * The dead see one card, and a strip's blanks are identical, so no order of it can tell them more than yes or no.
 */
import { item, repeated } from "../../../../base/lists.js";
import {
  call,
  forEach,
  move,
  moveAll,
  peek,
  shuffle,
  sort,
  step,
  swap,
  when,
} from "../../../../cards/script/build.js";
import { add, and, eq, filter, indexOf, not, or, range, read, size } from "../../../../cards/script/expr.js";
import type { Expr, Node, Op, Place, Procedure } from "../../../../cards/script/types.js";
import type { CastRole } from "../../roles/traits.js";
import type { Rules } from "../../ruleset/types.js";
import { roleName } from "../common/chapters.js";
import { ASK, FACT, roleNumber } from "../common/contract.js";
import {
  backwards,
  dealOn,
  gather,
  LIFTED,
  mixByRole,
  mixHome,
  mixStacks,
  named,
  passStacks,
  type Stacks,
  swapped,
} from "./gestures.js";
import { at, type OwnPile } from "./places.js";
import { DEALER, type Plan, words } from "./plan.js";

/** The variable that lists the role numbers of those who have shown a card to shoot. */
export const UNMASKED = "unmasked";

/** Whether the role shoots on dying, unless it was poisoned. */
const shoots = (rules: Rules, { onDeath }: CastRole): boolean =>
  onDeath === "shoot" && !rules.poisonedHunterShoots;

/** The roles whose rights depend on whether they were poisoned. */
export const askersOf = (cast: readonly CastRole[], rules: Rules): CastRole[] =>
  cast.filter((role) => shoots(rules, role) || (role.wins === "firstToFall" && rules.firstNightAttack));

export function causeRoles(plan: Plan): { poisoners: CastRole[]; askers: CastRole[] } | undefined {
  const [poisoners, askers] = [plan.rolesWith("poisons"), askersOf(plan.cast, plan.rules)];
  return poisoners.length && askers.length ? { poisoners, askers } : undefined;
}

/** Adds the procedure "cause", and returns the steps that call it at dawn. */
export function tellCause(plan: Plan): Node[] {
  const roles = causeRoles(plan);
  if (!roles) return [];
  plan.procedures.cause = causeProcedure(plan, roles.poisoners, roles.askers);
  const shooters = roles.askers.filter((role) => shoots(plan.rules, role));
  const first = roles.askers.some(({ wins }) => wins === "firstToFall") && plan.rules.firstNightAttack;
  if (shooters.length && !plan.rules.revealOnDeath) plan.variables[UNMASKED] = [];
  const known = plan.rules.revealOnDeath ? "shown" : UNMASKED;
  const needed = or(
    ...shooters.map((role) => not(indexOf(known, roleNumber(role)))),
    ...(first ? [plan.first("Night")] : []),
  );
  return [
    when(words("if.cause", { first, shooters: shooters.map(roleName) }), and(size("dying"), needed), [
      call("cause"),
    ]),
  ];
}

/** The pile in which an asker gets a marked strip. */
const RECEIVED: OwnPile = "strip.1";

/** The cards of a cause round. `most` players can die in one night. */
class Strips {
  readonly most: number;
  /** A second poisoner needs a second King, which lies at the bottom. */
  readonly twoKings: boolean;

  constructor(
    private readonly plan: Plan,
    poisoners: readonly CastRole[],
  ) {
    const killers = plan.parts.filter(({ poisons, mayRepeat }) => poisons || mayRepeat);
    this.most = Math.min(plan.room, 1 + killers.length);
    this.twoKings = poisoners.length > 1;
  }

  get size(): number {
    return this.most + (this.twoKings ? 2 : 1);
  }

  /** An asker's two strips, which change places each round: one is with the poisoner. All know which, so they may differ. */
  pairOf({ id }: CastRole): { king: string; blank: string; cards: string[] }[] {
    return [1, 2].map((which) => {
      const name = `strip.${id}.${which}`;
      const [king, blank] = [this.plan.deck.king(name), item(this.plan.deck.assorted("blank", name, 1), 0)];
      return { king, blank, cards: [king, ...repeated(blank, this.most), ...(this.twoKings ? [king] : [])] };
    });
  }

  /** What a second poisoner marks: a King and numbers, which can be put back in order after a mix. */
  get numbered(): string[] {
    return [this.plan.deck.king("strip"), ...this.plan.deck.handNumbers("strip", undefined, this.most)];
  }
}

function causeProcedure(plan: Plan, poisoners: CastRole[], askers: CastRole[]): Procedure {
  const strips = new Strips(plan, poisoners);
  const [first, ...others] = poisoners as [CastRole, ...CastRole[]];
  // The pile for receiving also serves for sending, unless some role does both.
  const offset = poisoners.some((role) => askers.includes(role)) ? 2 : 1;
  const sent = askers.map((_, j) => `strip.${offset + j}` as OwnPile);
  const piles = [...new Set([RECEIVED, ...sent])];
  for (const area of piles) {
    const asker = askers[sent.indexOf(area)];
    const packed = (role: CastRole): string[] | undefined => {
      if (area === RECEIVED && askers.includes(role)) return item(strips.pairOf(role), 1).cards;
      if (!asker || !poisoners.includes(role)) return undefined;
      return role === first ? item(strips.pairOf(asker), 0).cards : strips.numbered;
    };
    plan.roleItems.push({
      area,
      size: () => strips.size,
      cards: packed,
      changes: (role) => packed(role) !== undefined,
    });
  }

  const order = swapped(strips.size, 1, add("choice", 1));
  const mark = sent.map(
    (area): Op => ({
      op: "choose",
      who: "s",
      place: at(area, "s"),
      question: ASK.blame,
      about: "dying",
      order,
      blind: true,
    }),
  );
  const handOver = askers.flatMap((asker, j) => {
    const [give, strip] = [item(sent, j), at(RECEIVED, plan.holder(asker))];
    const args = {
      from: roleName(first),
      to: roleName(asker),
      give: { area: give },
      take: { area: RECEIVED },
    };
    const marked = [
      step(words("cause.swap", args), DEALER, swap(at(give, plan.holder(first)), strip)),
      ...others.flatMap((other) => addMark(plan, strips, other, give, asker)),
    ];
    // A role that asks only on the first night must get no marks on the later ones, when the round is held for a shooter.
    const firstOnly = !shoots(plan.rules, asker) && askers.some((role) => shoots(plan.rules, role));
    return [
      ...clearStrip(plan, strips, asker),
      ...(firstOnly ? [when(words("if.firstNight"), plan.first("Night"), marked)] : marked),
    ];
  });
  const { most, twoKings } = strips;
  const names = { poisoners: poisoners.map(roleName), askers: askers.map(roleName), most, twoKings };
  const kings = askers.flatMap((asker) => strips.pairOf(asker).map(({ king }) => king));
  return {
    title: words("cause.title"),
    prefix: "P",
    intro: words("cause.intro", names),
    body: [
      {
        ...step(
          words("cause.mark", { ...names, piles: named(sent), several: sent.length > 1 }),
          words("by.dusk"),
          forEach("s", "alive", ...mark),
        ),
        hands: plan.players,
      },
      mixByRole(plan, piles, plan.roleAreas),
      ...handOver,
      mixHome(plan, [...plan.roleAreas, ...piles]),
      step(
        words("cause.look", { ...names, pile: { area: RECEIVED }, repeats: plan.has("mayRepeat") }),
        words("by.struck"),
        lookAtOwnCard(kings, most),
      ),
    ],
  };
}

/** The strip that an asker holds still has its marks, so it is shuffled before it is put in order. */
function clearStrip(plan: Plan, strips: Strips, asker: CastRole): Node[] {
  const [strip, aside, kings] = [at(RECEIVED, plan.holder(asker)), at("aside"), at("sorted", 1)];
  const faces = (which: "king" | "blank"): string[] => [
    ...new Set(strips.pairOf(asker).map((one) => one[which])),
  ];
  const { most, twoKings } = strips;
  return [
    step(
      words("cause.old", { askers: [roleName(asker)], count: 1, piles: named([RECEIVED]) }),
      DEALER,
      moveAll(strip, aside),
      shuffle(aside),
    ),
    step(
      words("cause.order", { twoKings }),
      DEALER,
      sort(
        [aside],
        { place: kings, cards: faces("king"), count: strips.size - most },
        { place: strip, cards: faces("blank"), count: most },
      ),
      move(kings, strip),
      ...(twoKings ? [move(kings, strip, { depth: "bottom" })] : []),
    ),
  ];
}

/**
 * Repeats a second poisoner's swap on the asker's strip, with its bottom King. Her numbered strip is dealt on those
 * cards, so passing each stack to the place that it shows makes the same swap in them, unseen.
 */
function addMark(
  plan: Plan,
  { most, numbered }: Strips,
  poisoner: CastRole,
  pile: OwnPile,
  asker: CastRole,
): Node[] {
  const [own, strip]: [Place, Place] = [at(pile, plan.holder(poisoner)), at(RECEIVED, plan.holder(asker))];
  const stacks: Stacks = { area: "stack", from: 0, to: most, cards: 2 };
  const args = {
    from: roleName(poisoner),
    to: roleName(asker),
    give: { area: pile },
    take: { area: RECEIVED },
    most,
  };
  return [
    step(
      words("cause.deal", args),
      DEALER,
      forEach("c", range(1, most), move(strip, at("stack", "c"), { skip: 1 })),
      move(strip, at("stack", 0), { skip: 1 }),
      dealOn(plan, own, stacks),
    ),
    mixStacks(plan, stacks),
    passStacks(plan, stacks, numbered),
    step(
      words("cause.gather", args),
      DEALER,
      ...gather(plan, stacks, numbered, own),
      forEach("c", backwards(most, 1), move(at("stack", "c"), strip, { depth: 1 })),
      move(at("stack", 0), strip, { depth: "bottom" }),
    ),
  ];
}

/** A player whose number came up twice knows that it was poison, and does not look. */
function lookAtOwnCard(kings: string[], most: number): Op {
  const strip = at(RECEIVED, "s");
  // The first of the dead has the card under the top one.
  const depth = indexOf("dying", "s");
  const struckOnce: Expr = filter("s", "dying", eq(size(filter("t", "struck", eq("t", "s"))), 1));
  const look = [
    move(strip, LIFTED, { skip: depth }),
    peek("s", [LIFTED], { [FACT.mayShoot]: not(read(LIFTED, [...new Set(kings)])) }),
    move(LIFTED, strip, { depth }),
  ];
  return { op: "for", each: "s", in: struckOnce, do: look, atMost: most };
}
