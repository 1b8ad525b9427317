/** Plays a random game on the simulator, and notes all that one seat does in secret. */
import { seeded } from "../../../../base/random.js";
import {
  type Compiled,
  compileExpr,
  compileNumber,
  compilePlaces,
} from "../../../../cards/engine/evaluate.js";
import { Machine } from "../../../../cards/engine/machine.js";
import type { PlayedPhase } from "../../../../cards/engine/play.js";
import { type Hooks, Program } from "../../../../cards/engine/program.js";
import { RealTable } from "../../../../cards/engine/real-table.js";
import type { CardView, PileView, Players } from "../../../../cards/engine/types.js";
import type { Game } from "../../../../cards/game.js";
import type { Op, Places, Step, Value } from "../../../../cards/script/types.js";
import { werewolfLessons } from "../../../../games/werewolf/lessons.js";
import type { WerewolfMove, WerewolfState } from "../../../../games/werewolf/referee/referee.js";
import type { Lesson } from "../../../../print/wording/narrate.js";

export type WerewolfGame = Game<WerewolfState, WerewolfMove>;
export type SecretOp = Extract<Op, { op: "choose" | "pick" | "consult" | "peek" }>;

/** One operation, as the honest player did it. */
export interface Act {
  node: Step;
  op: SecretOp;
  /** The cards in hand, top first, each with the area where it lay as the step began. */
  cards: (CardView & { from: string })[];
  /** For `consult`: the row to lift a card of. */
  row: CardView[];
  about: Value;
  /** What the player had decided; 0 for nothing. */
  choice: Value;
  /** The honest order, in old positions from 1. Where one card is taken it comes first, and if any will do there is none. */
  order: readonly number[];
  /** For `peek`: the positions, from 0, of the cards that each fact is read from. */
  read: Map<string, number[]>;
  /** What the look tells this player. */
  lessons: Lesson[];
}

export interface Watched {
  seat: number;
  phases: { procedure: string; acts: Act[] }[];
}

const isSecret = (op: Op): op is SecretOp => ["choose", "pick", "consult", "peek"].includes(op.op);

function handOf(op: SecretOp): Places[] {
  if (op.op === "peek") return op.places;
  return [op.op === "choose" ? op.place : op.op === "pick" ? op.from : op.hand];
}

function cardsRead(
  m: Machine,
  value: Compiled<Value>,
  positionOf: (cell: number, depth: number) => number,
): number[] {
  const positions = new Set<number>();
  value({
    values: m.values,
    read(cell, depth, faces) {
      positions.add(positionOf(cell, depth));
      return m.table.read(cell, depth, faces, true);
    },
  });
  return [...positions].filter((position) => position >= 0);
}

/** Each lesson goes with the last look that can teach it. */
function teach(acts: readonly Act[], lessons: readonly Lesson[]): void {
  for (const lesson of lessons) {
    const look = acts.findLast(
      ({ op }) => "learn" in op && op.learn?.some(({ fact }) => fact === lesson.fact),
    );
    look?.lessons.push(lesson);
  }
}

/** Gives a function that watches the lowest seat with a role, through so many procedures or until it dies. */
export function watcher({
  script,
  referee,
}: WerewolfGame): (role: string, seed: number, procedures: number) => Watched {
  let [seat, acts, atStart] = [0, [] as Act[], [] as PileView[]];
  let table: RealTable;
  const watchedSteps = new Set<Step>();

  const hooks: Hooks = {
    beforeStep: (node) => () => {
      if (watchedSteps.has(node)) atStart = table.piles();
      return true;
    },
    beforeOp(op, layout, within) {
      if (!isSecret(op) || !within) return undefined;
      watchedSteps.add(within.node);
      const [who, hand] = [compileNumber(op.who, layout), compilePlaces(handOf(op), layout)];
      const row = compilePlaces(op.op === "consult" ? [op.row] : [], layout);
      const facts = ((op.op === "peek" && op.learn) || []).map(({ fact, value }) => ({
        fact,
        value: compileExpr(value, layout),
      }));
      return (m) => {
        if (who(m) !== seat) return true;
        const piles = table.piles();
        const lying = (cell: number): CardView[] =>
          piles.find(({ at }) => at === layout.places[cell]?.at)?.cards ?? [];
        const from = ({ id }: CardView): string =>
          atStart.find(({ cards }) => cards.some((card) => card.id === id))?.area ?? "";
        const cards = hand(m)
          .flatMap(lying)
          .map((card) => ({ ...card, from: from(card) }));
        const positionOf = (cell: number, depth: number): number =>
          cards.findIndex(({ id }) => id === lying(cell)[depth]?.id);
        const read = new Map(facts.map(({ fact, value }) => [fact, cardsRead(m, value, positionOf)]));
        acts.push({
          node: within.node,
          op,
          cards,
          row: row(m).flatMap(lying),
          about: 0,
          choice: 0,
          order: [],
          read,
          lessons: [],
        });
        return true;
      };
    },
  };
  const program = new Program(script, hooks);

  const overheard = (players: Players): Players => ({
    ...players,
    answer(question) {
      const choice = players.answer(question);
      if (question.seat === seat) Object.assign(acts.at(-1) ?? {}, { choice, about: question.about });
      return choice;
    },
    tamper(question, _size, _where, order) {
      if (question.seat === seat) Object.assign(acts.at(-1) ?? {}, { order });
      return undefined;
    },
  });

  return (role, seed, procedures) => {
    const random = seeded(seed);
    table = new RealTable(program.layout, random, () => false);
    const machine = new Machine(program, table);
    const [played, phases] = [[] as PlayedPhase[], [] as Watched["phases"]];
    let state = referee.start;
    for (
      let procedure = referee.next(state);
      procedure && played.length < procedures;
      procedure = referee.next(state)
    ) {
      const move = referee.sample(state, random);
      const after = referee.play(state, move).state;
      seat = (after?.village.seats.findIndex(({ id }) => id === role) ?? -1) + 1;
      if (state && !state.village.alive.includes(seat)) break;
      acts = [];
      machine.begin(procedure, overheard(referee.players(state, move)));
      machine.run();
      played.push({ procedure, state, move, outcome: machine.outcome, frames: [] });
      phases.push({ procedure, acts });
      teach(
        acts,
        werewolfLessons(played, played.length - 1).filter((lesson) => lesson.seat === seat),
      );
      state = after;
    }
    return { seat, phases };
  };
}
