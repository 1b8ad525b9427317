/** Pocket's night turns piles up, and notes in a variable of `SHOWN` what came up in each. Only the table can say what did. */
import { span } from "../../../../base/lists.js";
import { asList } from "../../../../cards/engine/evaluate.js";
import { opsIn, readsCards } from "../../../../cards/script/steps.js";
import type { Op, Script, Value } from "../../../../cards/script/types.js";
import { SHOWN } from "../../../../games/werewolf/protocols/common/contract.js";
import { NUMBERS } from "../../../../games/werewolf/protocols/pocket/numbers.js";
import type { OpOf } from "./cardless.js";
import type { Facts } from "./facts.js";
import type { Shown, Walking } from "./prompts.js";

/** News of the page's own: a seat that was attacked, while it may yet be saved, and a seat with its new number. */
export const OWN_NEWS = { attacked: "#attacked", number: "#number" } as const;

/** Which reading of a pile an operation notes, if any. */
export function shownBy(op: Op): Shown | undefined {
  if (op.op !== "set" || !readsCards(op.to)) return undefined;
  return (Object.keys(SHOWN) as Shown[]).find((what) => SHOWN[what] === op.name);
}

export class Piles {
  private readonly readings: Shown[];

  constructor(
    private readonly script: Script,
    private readonly facts: Facts,
  ) {
    this.readings = opsIn(script.procedures).flatMap((op) => shownBy(op) ?? []);
  }

  /** The table answers in seats, or with yes or no, and the script's variable takes the cards' own numbers. */
  *read(what: Shown): Walking<Value> {
    const numbers = this.facts.get(NUMBERS);
    const attacked = asList(this.facts.get(SHOWN.attacked) ?? []);
    if (what === "guarded" && !attacked.length) return [];
    const answer = yield { prompt: "shown", what, readings: this.readings };
    if (typeof answer === "number") return !answer ? [] : what === "guarded" ? attacked : [1];
    if (what !== "attacked") return answer;
    if (numbers) for (const seat of answer) yield { prompt: "news", what: OWN_NEWS.attacked, value: seat };
    const numberOf = asList(numbers ?? span(1, this.script.seats));
    return answer.map((seat) => numberOf[seat - 1] ?? 0);
  }

  /** Tells of a change to the numbers that the seats go by. */
  *follow({ name }: OpOf<"set">): Walking {
    const numbers = name === NUMBERS ? this.facts.get(name) : undefined;
    if (numbers) yield { prompt: "numbers", numbers: asList(numbers) };
  }
}
