/** Words that steps use without explaining them. The booklet has parts for them, which a listener has not read. */
import { say } from "../../../../cards/script/build.js";
import { isReadAloud, landmarksOf } from "../../../../cards/script/landmarks.js";
import { allOps } from "../../../../cards/script/steps.js";
import type { Say, Script, Step } from "../../../../cards/script/types.js";
import { roleName } from "../../../../games/werewolf/protocols/common/role-words.js";
import { DEALER } from "../../../../games/werewolf/protocols/pocket-and-quick/plan.js";
import type { Book } from "../book.js";
import type { Village } from "./village.js";

export type Term = "attacker" | "dealer" | "mix";

/** The terms that a step calls for, when it is done in `procedure` of the flow. */
export function termsOf(script: Script, { by, ops, preDealt }: Step, procedure: string): Term[] {
  if (preDealt || !isReadAloud(script)) return [];
  const does = (name: string): boolean => allOps(ops).some(({ op }) => op === name);
  const needed: Record<Term, boolean> = {
    attacker: procedure === landmarksOf(script).secretPhase && does("choose"),
    dealer: typeof by === "object" && by.key === DEALER.key,
    mix: does("mix"),
  };
  return (Object.keys(needed) as Term[]).filter((term) => needed[term]);
}

export function termWords(book: Book, { cast }: Village, term: Term): Say {
  const [wolf] = cast.filter(({ pack }) => pack).map(roleName);
  return say(`web.aloud.term.${term}`, { wolf: wolf ?? "", who: book.seat(book.game.script.seats) });
}
