/** Does a step's bookkeeping without its cards, and asks the table for what that lacks. */
import { allOps } from "../../../../cards/script/steps.js";
import type { Expr, Op, Script, Value } from "../../../../cards/script/types.js";
import { NEWS } from "../../../../games/werewolf/protocols/common/contract.js";
import type { OpOf } from "./cardless.js";
import { type Facts, kindsRead, mentions } from "./facts.js";
import { announces, type Fate, fatesOf } from "./fates.js";
import { Piles, shownBy } from "./piles.js";
import type { Asking, Walking } from "./prompts.js";

/** The kinds of card that tell each role: the top one of its bundle, and any that carries a role's rule. */
function roleCardsOf({ bundles, cards }: Script): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (const { role, piles } of bundles) {
    const kinds = piles.flatMap((pile) => pile.cards).filter((kind, at) => at === 0 || cards[kind]?.rule);
    if (role) found.set(role, [...(found.get(role) ?? []), ...kinds]);
  }
  return found;
}

/** The variables by which an expression chooses between two values. */
function switchesIn(expr: Expr): string[] {
  if (typeof expr !== "object" || !("fn" in expr)) return [];
  const [test] = expr.args;
  return [
    ...(expr.fn === "cond" && typeof test === "string" ? [test] : []),
    ...expr.args.flatMap(switchesIn),
  ];
}

export class Bookkeeper {
  /** The seats whose deaths have been announced. */
  readonly dead = new Set<Value>();
  private readonly piles: Piles;
  private readonly fates: Map<string, Fate>;
  private readonly roleCards: Map<string, string[]>;
  /** What the table has said of a run of tests of victory. */
  private verdict: { tests: readonly Op[]; winner: Value } | undefined;

  constructor(
    private readonly script: Script,
    private readonly facts: Facts,
  ) {
    this.piles = new Piles(script, facts);
    this.fates = fatesOf(script);
    this.roleCards = roleCardsOf(script);
  }

  newGame(): void {
    this.dead.clear();
    this.verdict = undefined;
  }

  /** Asks who dies, if the expression depends on it. */
  *known(expr: Expr): Walking<Value | undefined> {
    for (const [name, fate] of this.fates) {
      if (this.facts.get(name) !== undefined || !mentions(expr, name)) continue;
      if (this.facts.value(expr) !== undefined) break;
      this.facts.set(name, yield this.whoDies(fate));
    }
    return this.facts.value(expr);
  }

  *keep(op: OpOf<"set" | "ask" | "announce">): Walking<undefined> {
    const { facts } = this;
    if (op.op === "set") {
      const shown = shownBy(op);
      facts.set(op.name, yield* shown ? this.piles.read(shown) : this.toSet(op.name, op.to));
      yield* this.piles.follow(op);
    } else if (op.op === "ask") {
      const about = (yield* this.known(op.about ?? 0)) ?? 0;
      facts.set(op.into, yield { prompt: "ask", question: op.question, about });
    } else {
      const value = yield* this.known(op.value);
      if (value === undefined) return;
      if (op.what === NEWS.death) this.dead.add(value);
      yield { prompt: "news", what: op.what, value };
    }
  }

  /** `rest` are the operations from this one on. Undefined if neither way can be taken. */
  *holds(op: OpOf<"if">, rest: readonly Op[]): Walking<number | undefined> {
    const winner = this.announced(op, NEWS.winner);
    if (winner !== undefined && this.verdict?.tests.includes(op))
      return Number(winner === this.verdict.winner);
    let value = yield* this.known(op.test);
    if (value === undefined && winner !== undefined) return Number(winner === (yield* this.judge(rest)));
    if (value === undefined) {
      const seat = this.announced(op, NEWS.death);
      value = (yield* this.byRoleCard(op.test)) ?? (seat ? yield { prompt: "dies", seat } : undefined);
    }
    if (value === undefined) this.forget([op]);
    return value === undefined ? undefined : Number(value !== 0);
  }

  /** A loop over a list that only the cards show is left out. */
  *listOf(op: OpOf<"for">): Walking<Value> {
    const list = yield* this.known(op.in);
    if (list === undefined) this.forget([op]);
    return list ?? [];
  }

  /** Whether an expression reads role cards, and no others. */
  readsRoles(expr: Expr): boolean {
    const [kinds, shown] = [kindsRead(expr), [...this.roleCards.values()].flat()];
    return kinds.length > 0 && kinds.every((kind) => shown.includes(kind));
  }

  /** These may or may not have been done. */
  forget(ops: readonly Op[]): void {
    for (const op of allOps(ops)) {
      if (op.op === "set" || op.op === "ask") this.facts.set(op.op === "set" ? op.name : op.into, undefined);
    }
  }

  private whoDies(fate: Fate | undefined): Asking {
    return fate === "one"
      ? { prompt: "follower" }
      : { prompt: "victims", onHonour: this.script.honour !== undefined };
  }

  /** Who dies is asked while the cards are still face up, unless the list is built up over several steps. */
  private *toSet(name: string, to: Expr): Walking<Value | undefined> {
    const { facts } = this;
    if (!this.fates.has(name)) return (yield* this.known(to)) ?? (yield* this.byRoleCard(to));
    const value = facts.value(to);
    if (value !== undefined || mentions(to, name)) return value;
    const either = yield* this.eitherOf(to);
    return either ?? (yield this.whoDies(this.fates.get(name)));
  }

  /** For an expression that dooms one seat or another, by a variable that only the cards show. */
  private *eitherOf(expr: Expr): Walking<Value | undefined> {
    const { facts } = this;
    const name = switchesIn(expr).find((one) => facts.get(one) === undefined);
    if (name === undefined) return undefined;
    const [no, yes] = [0, 1].map((value) => {
      facts.set(name, value);
      return [facts.value(expr) ?? []].flat()[0];
    });
    facts.set(name, yes && no ? Number((yield { prompt: "either", seats: [yes, no] }) === yes) : undefined);
    return facts.value(expr);
  }

  /** Asks for a seat's role, if its role cards are all that the expression reads. */
  private *byRoleCard(expr: Expr): Walking<Value | undefined> {
    const seat = this.facts.onlySeat(expr);
    if (!seat || !this.readsRoles(expr)) return undefined;
    const answer = yield { prompt: "role", seat, roles: [...this.roleCards.keys()] };
    return this.facts.valueWith(expr, [...this.roleCards.values()][Number(answer) - 1] ?? []);
  }

  /** The number that an "if" would announce. */
  private announced(op: Op, what: string): number | undefined {
    const news = op.op === "if" ? op.yes.find((inner) => announces(inner, what)) : undefined;
    const value = news && this.facts.value(news.value);
    return typeof value === "number" ? value : undefined;
  }

  /** One question stands for a whole run of tests, each of which names a winner. */
  private *judge(ops: readonly Op[]): Walking<Value> {
    const open = ops.flatMap((op) => {
      const winner = this.announced(op, NEWS.winner);
      return winner !== undefined && op.op === "if" && this.facts.value(op.test) !== 0 ? winner : [];
    });
    const winner = yield { prompt: "winner", among: [...new Set(open)] };
    this.verdict = { tests: ops, winner };
    return winner;
  }
}
