/** Teaches a player one role's moves. It knows no protocol: the tasks are what that seat did on the simulator. */
import { span, sum } from "../../../../base/lists.js";
import { isReadAloud, landmarksOf } from "../../../../cards/script/landmarks.js";
import { roleName } from "../../../../games/werewolf/protocols/common/role-words.js";
import type { CastRole } from "../../../../games/werewolf/roles/traits.js";
import { CARD } from "../../../../print/diagram/drawing-kit.js";
import type { Shape } from "../../../../print/picture.js";
import { parseRich, type Rich } from "../../../../print/rich.js";
import type { Book, Drawing } from "../book.js";
import { isIdle, type Task, TaskMaker } from "./tasks.js";
import { type Act, type Watched, type WerewolfGame, watcher } from "./watch.js";

export interface Exercise {
  role: string;
  seat: string;
  /** What the role's card says that it does, and how. */
  rule: Rich;
  move: Rich;
  tasks: Task[];
  /** By the kind of card. */
  faces: Record<string, Drawing>;
  back: Drawing;
}

/** How far to look for a night in which the role has much to do. Some act only after a vote. */
const GAMES = 8;
const PROCEDURES = 5;
/** More than this would take over a minute. */
const MOST_TASKS = 6;

export class Trainer {
  private readonly watch: ReturnType<typeof watcher>;
  private readonly maker: TaskMaker;

  constructor(
    private readonly book: Book,
    private readonly cast: readonly CastRole[],
  ) {
    this.watch = watcher(book.game as WerewolfGame);
    this.maker = new TaskMaker(book);
  }

  roles(): { id: string; name: string; icon: string }[] {
    return this.cast.map((role) => ({
      id: role.id,
      name: this.book.drawingKit.plain(roleName(role)),
      icon: role.card.icon,
    }));
  }

  private isTelling = (act: Act): boolean => !isIdle(act) || act.lessons.some(this.maker.teaches);

  /** The busiest night of a game, with what the role does outside its nights. Steps that only pretend go first when there are too many. */
  private actsOf({ phases }: Watched): Act[] {
    const { script } = this.book.game;
    const weight = (acts: readonly Act[]): number => acts.filter(this.isTelling).length;
    const busiest = (procedure: string): Act[] =>
      phases
        .filter((phase) => phase.procedure === procedure)
        .map(({ acts }) => acts)
        .sort((a, b) => weight(b) - weight(a))[0] ?? [];
    const acts = [...new Set(phases.map(({ procedure }) => procedure))].flatMap((procedure) =>
      busiest(procedure).filter(
        (act) => act.cards.length && (procedure === landmarksOf(script).secretPhase || this.isTelling(act)),
      ),
    );
    const spare = acts.filter((act) => !this.isTelling(act));
    const room = isReadAloud(script) ? MOST_TASKS - weight(acts) : Number(!weight(acts));
    return acts.filter((act) => spare.indexOf(act) < Math.max(0, room));
  }

  /** Each `seed` gives other cards and targets. */
  exercise(id: string, seed: number): Exercise {
    const { book, maker } = this;
    const { script, wording, plain } = book.drawingKit;
    // A move at another seat makes a better lesson than a pass, or one at the learner's own.
    const weight = ({ seat, acts }: { seat: number; acts: Act[] }): number =>
      sum(
        acts
          .filter(this.isTelling)
          .map(({ choice }) =>
            Math.max(0.5, [choice].flat().filter((value) => value > 0 && value !== seat).length),
          ),
      );
    const games = span(1, GAMES).map((nth) => {
      const watched = this.watch(id, seed * GAMES + nth, PROCEDURES);
      return { seat: watched.seat, acts: this.actsOf(watched) };
    });
    const { seat, acts } = games.reduce((best, game) => (weight(game) > weight(best) ? game : best));
    const tasks = acts.map((act) => maker.task(act));
    const held = script.bundles.find(({ role }) => role === id)?.piles.flatMap(({ cards }) => cards) ?? [];
    const card = held.map((kind) => script.cards[kind]).findLast((one) => one?.rule);
    const drawn = (shapes: Shape[]): Drawing => book.draw({ ...CARD, shapes }, "");
    const kinds = new Set(tasks.flatMap(({ cards, guide }) => [...cards, ...guide].map(({ kind }) => kind)));
    return {
      role: plain(this.cast.filter((role) => role.id === id).map(roleName)),
      seat: book.seat(seat),
      rule: card?.rule ? parseRich(wording.text(card.rule)) : [],
      move: card?.move ? parseRich(wording.text(card.move)) : [],
      tasks,
      faces: Object.fromEntries([...kinds].map((kind) => [kind, drawn(book.drawingKit.face(kind))])),
      back: drawn(book.drawingKit.back(false)),
    };
  }
}
