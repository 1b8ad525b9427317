/** The game is put together from parts: each is some steps, with the cards that they draw. */
import { forEach, heading, move, step } from "../../../../cards/script/build.js";
import { range } from "../../../../cards/script/expr.js";
import type { Expr, Node, Op, Say } from "../../../../cards/script/types.js";
import { type Action, runAction } from "./act.js";
import { discard, layNo, movePair, words } from "./cards.js";
import type { Judgment } from "./judge.js";
import { forLiving, LIVING, point } from "./living.js";
import { actNeeds, type Needs, total } from "./needs.js";
import { CLUBS, DISCARD, hand } from "./places.js";
import { POTIONS, type Secret, secret } from "./secrets.js";

export interface ProtocolPart {
  nodes: Node[];
  /** The most that one pass draws when this many players live. */
  needs(living: number): Needs;
  /** How it uses ACT and JUDGE, so that those procedures can leave out the rest. */
  actions?: Action[];
  judgments?: Judgment[];
}

export function part(nodes: Node[], needs: ProtocolPart["needs"] = () => ({})): ProtocolPart {
  return { nodes, needs };
}

export function join(...parts: ProtocolPart[]): ProtocolPart {
  return {
    nodes: parts.flatMap(({ nodes }) => nodes),
    needs: (living) => total(...parts.map(({ needs }) => needs(living))),
    actions: parts.flatMap(({ actions = [] }) => actions),
    judgments: parts.flatMap(({ judgments = [] }) => judgments),
  };
}

/** Puts a part's steps inside a branch or a loop that goes through them once at most. */
export const within = (wrap: (nodes: Node[]) => Node, inner: ProtocolPart): ProtocolPart => ({
  ...inner,
  nodes: [wrap(inner.nodes)],
});

export const titled = (key: string, ...parts: ProtocolPart[]): ProtocolPart =>
  join(part([heading(words(key))]), ...parts);

export interface Choice extends Action {
  /** The pile that has a yes pair for the players who may act. */
  by: Secret;
  question: string;
  target?: Expr;
  /** What the actor is to do. */
  say: Say;
}

/** A whole action specification on the Trays as they lie, from making the Hands to clearing them away. */
export function secretAction({ by, question, target, say, ...action }: Choice): ProtocolPart {
  const { self = false } = action;
  const potion = POTIONS.includes(by);
  const padding = range(self ? 1 : 2, LIVING);
  const unused = potion ? movePair(hand("seat"), secret(by)) : discard(hand("seat"));
  const nodes = [
    step(
      words("action.hand", { pile: { area: by }, self }),
      "living",
      forLiving(forEach("pair", padding, ...layNo(hand("seat"))), movePair(secret(by), hand("seat"))),
    ),
    step(words("action.point", { actor: say, self }), "living", point(question, target, self)),
    runAction(action),
    step(words("action.unused", potion ? { pile: { area: by } } : {}), "living", forLiving(unused)),
  ];
  const needs = (living: number): Needs =>
    total(actNeeds(living, action), { pairs: living * (living - (self ? 0 : 1)), [by]: 1 });
  return { nodes, needs, actions: [action] };
}

/**
 * Puts a selector on the player's Hand: ♥♣ from a yes pair and ♣♣ from a no pair. The pair's lower card
 * goes unseen to the Discards, where it makes up for the heart that the selector may lack.
 */
export function laySelector(by: Secret): Op[] {
  return [move(CLUBS, hand("seat")), move(secret(by), hand("seat")), move(secret(by), DISCARD)];
}
