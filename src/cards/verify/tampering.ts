/** The ways in which one player can depart from the steps: hands put in any order, or illegal moves made properly. */
import { item, span } from "../../base/lists.js";
import { pick, type Random, shuffled } from "../../base/random.js";
import type { Outcome, Players, Question } from "../engine/types.js";
import type { Cheat } from "./types.js";

/** The rule that any disorder breaks. */
export const ORDER = "order";

/** One hand that a player held in an honest phase. */
export interface Hand {
  key: string;
  question: Question;
  size: number;
  step: string;
}

export interface Tampering {
  seat: number;
  rule: string;
  step: string;
  /** What the seat does, as a phrase. */
  deed: string;
  earns?(outcome: Outcome): boolean;
  /** These players, with that seat tampering. */
  among(players: Players): Players;
}

const handKey = ({ name, seat, about }: Question, where: string): string =>
  `${seat} ${name} ${about} ${where}`;

/** These players, with every hand that they hold noted in `hands`. */
export function watched(players: Players, hands: Hand[]): Players {
  return Object.assign(Object.create(players), {
    tamper(question: Question, size: number, where: string) {
      const key = handKey(question, where);
      if (hands.every((hand) => hand.key !== key))
        hands.push({ key, question, size, step: where.split(" ")[0] ?? "" });
      return undefined;
    },
  });
}

/** Mostly small changes, which are the ones that make near-legal moves. */
function anyOrder(size: number, random: Random): number[] {
  const order = span(1, size);
  const end = (): number => pick([0, 0, size - 1, random(size)], random);
  const swapped = (list: number[]): number[] => {
    const [a, b] = [end(), random(size)];
    return list.with(a, list[b] as number).with(b, list[a] as number);
  };
  const at = random(size);
  const ways = [
    () => shuffled(order, random),
    () => order.slice(1).toSpliced(at, 0, 1),
    () => order.slice(1).toSpliced(at, 0, 1),
    () => [...order.slice(at), ...order.slice(0, at)],
    () => swapped(order),
    () => swapped(swapped(order)),
  ];
  return pick(ways, random)();
}

/** Puts this hand in some order, and perhaps the same player's later hands of that turn. `hands` are the phase's. */
export function disorder(hand: Hand, hands: readonly Hand[], random: Random): Tampering {
  const { seat, about } = hand.question;
  const later = hands
    .slice(hands.indexOf(hand) + 1)
    .filter(({ question }) => question.seat === seat && `${question.about}` === `${about}` && random(2));
  const orders = new Map([hand, ...later].map(({ key, size }) => [key, anyOrder(size, random)]));
  const shown = [...orders.values()]
    .map((order) => order.join(" "))
    .join(", then a later hand in the order ");
  const afterwards = random(2) === 0;
  const tamper: Players["tamper"] = (question, size, where, honest) => {
    const order = orders.get(handKey(question, where));
    if (order?.length !== size) return undefined;
    return afterwards ? order.map((position) => item(honest, position - 1)) : order;
  };
  return {
    seat,
    rule: ORDER,
    step: hand.step,
    deed: `${afterwards ? "chooses, then " : ""}puts the cards in hand in the order ${shown}`,
    among: (players) => Object.assign(Object.create(players), { tamper }),
  };
}

/** Undefined if the cheat's seat holds no hand in this phase. */
export function cheating<Move>(cheat: Cheat<Move>, hands: readonly Hand[]): Tampering | undefined {
  const { seat, rule, deed, earns } = cheat;
  const step = hands.find(({ question }) => question.seat === seat)?.step;
  if (step === undefined) return undefined;
  const among = (players: Players): Players => {
    const own = cheat.players();
    return {
      ...players,
      answer: (question) => (question.seat === seat ? own : players).answer(question),
      learn(...lesson) {
        players.learn?.(...lesson);
        own.learn?.(...lesson);
      },
    };
  };
  return { seat, rule, step, deed, earns, among };
}
