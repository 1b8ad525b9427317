import type { Random } from "../../base/random.js";
import type { Script, Value } from "../script/types.js";
import { Machine } from "./machine.js";
import { programOf } from "./program.js";
import { RealTable } from "./real-table.js";
import type { Frame, Outcome, PileView, Players } from "./types.js";

export interface SimulatorOptions {
  /** Which steps to keep a frame of, by their booklet number. None by default. */
  record?: (step: string) => boolean;
  /** False leaves each frame's `before` and `after` empty, which a long game with many cards needs. */
  pictured?: boolean;
}

/** Plays a script with the cards of its packing list, one procedure of its flow at a time. */
export class Simulator {
  private readonly machine: Machine<RealTable>;
  private played = 0;

  constructor(
    private readonly script: Script,
    random: Random,
    { record = () => false, pictured }: SimulatorOptions = {},
  ) {
    const program = programOf(script);
    this.machine = new Machine(program, new RealTable(program.layout, random, record, pictured));
  }

  /** The procedure that comes next, or null when the game is over. */
  get next(): string | null {
    if (this.machine.outcome.ended) return null;
    const { first, repeat } = this.script.flow;
    return first[this.played] ?? repeat[(this.played - first.length) % repeat.length] ?? null;
  }

  get frames(): Frame[] {
    return this.machine.table.frames;
  }

  /** The booklet's number of the last step done. */
  get step(): string {
    return this.machine.table.step;
  }

  /** Runs the next procedure, or the one named, for a game whose players decide what comes next. */
  run(players: Players, procedure = this.next): Outcome {
    if (procedure === null) throw new Error("the game is over");
    this.machine.begin(procedure, players);
    this.machine.run();
    this.machine.table.endStep();
    this.played++;
    return this.machine.outcome;
  }

  piles(): PileView[] {
    return this.machine.table.piles();
  }

  variable(name: string): Value | undefined {
    return this.machine.values[this.machine.program.layout.slot(name)];
  }
}
