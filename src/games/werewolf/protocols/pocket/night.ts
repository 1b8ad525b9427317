/** The night: everyone reads a book, picks a card from their hand, and throws it or a blank, once for each round. */
import {
  announce,
  forEach,
  iff,
  move,
  note,
  say,
  set,
  step,
  turnDown,
  when,
} from "../../../../cards/script/build.js";
import {
  add,
  concat,
  cond,
  eq,
  filter,
  first,
  indexOf,
  list,
  lt,
  map,
  not,
  at as nth,
  or,
  range,
  read,
  size,
  sub,
  without,
} from "../../../../cards/script/expr.js";
import type { Expr, Node, Op, Say, Step } from "../../../../cards/script/types.js";
import { ASK, type Ask, NEWS, SHOWN } from "../common/contract.js";
import { noteStruck } from "../pocket-and-quick/gestures.js";
import { at } from "../pocket-and-quick/places.js";
import { DEALER, foulIf, words } from "../pocket-and-quick/plan.js";
import { readBooks } from "./books.js";
import { isRenumbered, NUMBERS, VICTIM } from "./numbers.js";
import type { PocketPlan, Round, Throw } from "./part.js";
import type { Pile } from "./pile.js";

const [HAND, PICKED] = [at("hand", "s"), at("picked", "s")];
const PUT_BACK = move(PICKED, HAND, { depth: "back" });

const THROW: Record<Round, Ask> = {
  attack: ASK.throwAttack,
  rescue: ASK.throwRescue,
  poison: ASK.throwPoison,
};

const everyone = (text: Say, ...ops: Op[]): Step => step(text, "living", forEach("s", "alive", ...ops));

/** Whether anything can be thrown into these piles tonight. Undefined if always. */
function isOpen(piles: readonly Pile[]): Expr | undefined {
  const limits = piles.flatMap(({ throws }) => throws.map(({ allowed }) => allowed));
  return limits.every((limit) => limit !== undefined) ? or(...limits) : undefined;
}

class Night {
  private readonly first: Pile[];
  private readonly later: Pile[];

  constructor(
    private readonly plan: PocketPlan,
    private readonly piles: readonly Pile[],
  ) {
    this.first = piles.filter(({ round }) => round === "attack");
    this.later = piles.filter(({ round }) => round !== "attack");
  }

  private pileOf(round: Round): Pile | undefined {
    return this.piles.find((pile) => pile.round === round);
  }

  /** What a question is about: the victim once he is named, and before that whether poison has a round of its own. */
  private about(round: Round): Expr {
    return round === "attack" ? Number(this.pileOf("poison") !== undefined) : VICTIM;
  }

  private pickOp(round: Round, throws: readonly Throw[], to = PICKED): Op {
    const positions = range(1, "cardsHeld");
    const holding = ({ cards, wanted }: Throw): Expr => {
      const which = read(HAND, cards, sub("p", 1));
      if (wanted === undefined) return filter("p", positions, which);
      return cond(lt(0, "choice"), filter("p", positions, eq(which, wanted)), list());
    };
    // A hand that holds none of the cards sought gives its top one.
    const card = nth(concat(...throws.map(holding), 1), 1);
    const question = round === "poison" ? ASK.pickPoison : ASK.pick;
    return { op: "pick", who: "s", from: HAND, to, question, about: this.about(round), card };
  }

  private pick(round: Round, throws: readonly Throw[]): Node {
    const text = say(round === "poison" ? "pocket.pick.again" : "pocket.pick", {
      lines: throws.map(({ picks }) => picks),
      renumbered: isRenumbered(this.plan),
    });
    return everyone(text, this.pickOp(round, throws));
  }

  /** All take their blanks before anyone throws, or a thrown card could be taken for one. */
  private throwInto({ round, place, area, throws }: Pile, keep: boolean): Node {
    const [question, about] = [THROW[round], this.about(round)];
    const one: Op = {
      op: "pick",
      who: "s",
      from: PICKED,
      to: place,
      question,
      about,
      card: cond("choice", 2, 1),
      blind: true,
    };
    const args = { pile: { area }, lines: throws.map((each) => each.throws), keep };
    return step(
      say(round === "attack" ? "pocket.throw" : "pocket.throw.again", args),
      "living",
      forEach("s", "alive", move(place, PICKED)),
      forEach("s", "alive", one, ...(keep ? [] : [PUT_BACK])),
    );
  }

  /** A pick that serves one throw only. Printed blanks are all alike, so there it is made from the hand, by sight. */
  private pickAndThrow(pile: Pile): Node[] {
    const { round, place, area, throws } = pile;
    if (this.plan.deck.standard) return [this.pick(round, throws), this.throwInto(pile, false)];
    return [
      step(
        say("pocket.throw.bySight", { pile: { area }, lines: throws.map(({ picks }) => picks) }),
        "living",
        forEach("s", "alive", move(place, HAND)),
        forEach("s", "alive", this.pickOp(round, throws, place)),
      ),
    ];
  }

  private wash(key: string, piles: readonly Pile[], ...then: Op[]): Node {
    const { plan } = this;
    const meanings = piles.flatMap(({ throws }) => throws.flatMap(({ means }) => means ?? []));
    const args = {
      piles: piles.map(({ area }) => ({ area })),
      count: piles.length,
      lines: [...new Map(meanings.map((line) => [line.key, line])).values()],
      standard: plan.deck.standard,
      cancel: plan.rules.guardAndHeal === "dies" && this.pileOf("rescue")?.throws.length === 2,
    };
    const washes = piles.flatMap((pile) => {
      const open = pile.round === "poison" ? isOpen([pile]) : undefined;
      return open ? [iff(open, pile.wash())] : pile.wash();
    });
    const washing = step(say(key, args), piles.length > 1 ? words("by.two") : DEALER, ...washes, ...then);
    return { ...washing, hands: piles.length, picture: "wash" };
  }

  /** Sets "struck" and "dying", from the lists of the seats that were attacked and of those that it kills. */
  private settle(attacked: Expr, killed = attacked): Op[] {
    const poisons = this.plan.has("poisonsOpenly");
    const tell = (news: string, seats: Expr): Op => forEach("s", without(seats, 0), announce(news, "s"));
    const told = [tell(NEWS.attacked, attacked), ...(poisons ? [tell(NEWS.poisoned, SHOWN.poisoned)] : [])];
    return [
      ...(this.plan.rules.openDawn ? told : []),
      ...this.plan.parts.flatMap((part) => part.settle?.() ?? []),
      ...noteStruck(poisons ? concat(killed, SHOWN.poisoned) : killed),
    ];
  }

  /** The night of a game in which the number that comes up is a death. */
  private plain(pile: Pile): Node[] {
    const mark = forEach("s", "dying", turnDown(at("seat", "s")));
    const steps = [
      ...this.pickAndThrow(pile),
      this.wash("pocket.dawn.only", [pile], ...this.settle(SHOWN.attacked), mark),
    ];
    const open = isOpen([pile]);
    return open
      ? [note(set("struck", list()), set("dying", list())), when(say("pocket.if.later"), open, steps)]
      : steps;
  }

  private nameVictim(): Op[] {
    const { seats } = this.plan;
    const number = first("n", SHOWN.attacked, 1);
    return [
      set(VICTIM, cond(number, indexOf(NUMBERS, number), 0)),
      foulIf(cond(number, not(indexOf("alive", VICTIM)), 0), "nobodysNumber"),
      iff(VICTIM, [
        turnDown(at("seat", VICTIM)),
        set(NUMBERS, map("s", seats, cond(eq("s", VICTIM), 0, nth(NUMBERS, "s")))),
      ]),
    ];
  }

  /** The night of a game in which the victim is named first, and may then be saved. */
  private withRescue(attack: Pile, rescue: Pile): Node[] {
    const poison = this.pileOf("poison");
    const rescues = add(0, ...rescue.throws.map(({ shown }) => size(shown)));
    const saved = this.plan.rules.guardAndHeal === "dies" ? eq(rescues, 1) : rescues;
    const poisoning = poison ? this.pickAndThrow(poison) : [];
    const poisonLeft = poison && isOpen([poison]);
    const second = [
      this.throwInto(rescue, false),
      ...(poisonLeft ? [when(say("pocket.if.poisonLeft"), poisonLeft, poisoning)] : poisoning),
      this.wash("pocket.dawn.last", this.later, ...this.settle(list(VICTIM), list(cond(saved, 0, VICTIM)))),
    ];
    const anyLeft = isOpen(this.later);
    const nothingLeft = step(
      say("pocket.dawn.spent"),
      "living",
      forEach("s", "alive", PUT_BACK),
      ...this.settle(list(VICTIM)),
    );
    const unread = this.later.flatMap(({ throws }) => throws.map(({ shown }) => set(shown, list())));
    return [
      note(...unread),
      this.pick("attack", [...attack.throws, ...rescue.throws]),
      this.throwInto(attack, true),
      this.wash("pocket.victim", this.first, ...this.nameVictim()),
      ...(anyLeft ? [when(say("pocket.if.potionLeft"), anyLeft, second, [nothingLeft])] : second),
    ];
  }

  steps(): Node[] {
    const [attack, rescue] = [this.pileOf("attack") as Pile, this.pileOf("rescue")];
    return [...readBooks(this.plan), ...(rescue ? this.withRescue(attack, rescue) : this.plain(attack))];
  }
}

export const night = (plan: PocketPlan, piles: readonly Pile[]): Node[] => new Night(plan, piles).steps();
