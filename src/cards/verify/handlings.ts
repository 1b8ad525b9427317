import type { Players, Question } from "../engine/types.js";
import type { Value } from "../script/types.js";

/** What players were told since the last question, the next question, and what followed each answer to it. */
interface Turn<T> {
  lessons: Lesson[];
  question?: Question;
  answers: Map<number | string, Turn<T>>;
  result?: T;
}
type Lesson = [seat: number, fact: string, value: Value];

const keyOf = (answer: Value): number | string => (typeof answer === "number" ? answer : `${answer}`);
const newTurn = <T>(): Turn<T> => ({ lessons: [], answers: new Map() });

/** From one position, players who give the same answers make the cards do the same, so that is worked out once. */
export class Handlings<T> {
  private readonly first = newTurn<T>();

  constructor(private readonly handle: (players: Players) => T) {}

  /** `players` must be fresh, and is asked once more if its answers are new. */
  of(players: () => Players): T {
    const asked = players();
    if (asked.deal) return this.handle(asked);
    for (let turn: Turn<T> | undefined = this.first; turn; ) {
      if (turn.result !== undefined) return turn.result;
      for (const [seat, fact, value] of turn.lessons) asked.learn?.(seat, fact, value);
      turn = turn.question && turn.answers.get(keyOf(asked.answer(turn.question)));
    }
    return this.recorded(players());
  }

  private recorded(players: Players): T {
    let [turn, lessons] = [this.first, [] as Lesson[]];
    const result = this.handle({
      learn(seat, fact, value) {
        lessons.push([seat, fact, value]);
        players.learn?.(seat, fact, value);
      },
      answer(question) {
        const answer = players.answer(question);
        const next = turn.answers.get(keyOf(answer)) ?? newTurn<T>();
        Object.assign(turn, { lessons, question }).answers.set(keyOf(answer), next);
        [turn, lessons] = [next, []];
        return answer;
      },
    });
    turn.result = result;
    return result;
  }
}
