import { item } from "../../base/lists.js";
import type { Value } from "../script/types.js";
import type { Scope } from "./evaluate.js";
import { MISFIT, Misfit, ScriptError } from "./layout.js";
import type { Program } from "./program.js";
import type { Table } from "./table.js";
import type { Outcome, Players } from "./types.js";

export const HALTED = -1;

export type Instruction = (machine: Machine) => void;

/** A script part-way through a procedure. It is a flat program so that the verifier can copy it at any point. */
export class Machine<T extends Table = Table> implements Scope {
  pc = HALTED;
  returns: number[] = [];
  outcome: Outcome = { announced: [], learned: [], ended: false };
  /** The cells that a player is looking at, whose face-down cards may be read. */
  inHand: readonly number[] = [];
  /** Set by an operation after which separate runs may have become equal. */
  mixed = false;
  players!: Players;

  constructor(
    readonly program: Program,
    readonly table: T,
    public values: (Value | undefined)[] = Object.values(program.layout.script.variables),
  ) {}

  read(cell: number, depth: number, faces: readonly number[], whether = false): number {
    return this.table.read(cell, depth, faces, this.inHand.includes(cell), whether);
  }

  begin(procedure: string, players: Players): void {
    this.pc = this.program.entry(procedure);
    this.players = players;
    this.outcome = { announced: [], learned: [], ended: false };
  }

  halt(): void {
    this.pc = HALTED;
    this.returns = [];
    this.values = this.values.slice(0, this.program.lasting);
  }

  /** Ends the game, with a foul if one is named. */
  stop(foul?: string): void {
    if (foul !== undefined) this.outcome.foul = foul;
    this.outcome.ended = true;
    this.halt();
  }

  /** Runs to the end of the procedure, or with `pause` only past the next mix. Returns how many operations it did. */
  run(pause = false): number {
    const { code } = this.program;
    let done = 0;
    this.mixed = false;
    try {
      while (this.pc !== HALTED && !(pause && this.mixed)) {
        const at = this.pc;
        item(code, at)(this);
        if (this.pc === at) this.pc++;
        done++;
      }
    } catch (error) {
      if (error instanceof Misfit && this.program.layout.script.honour) {
        this.stop(MISFIT);
        return done;
      }
      if (error instanceof ScriptError && error.step === undefined) {
        error.step = this.table.step;
        error.message = `step ${error.step}: ${error.message}`;
      }
      throw error;
    }
    return done;
  }

  /** The same point in the run, on another table. */
  copy(table: T): Machine<T> {
    const twin = new Machine(this.program, table, [...this.values]);
    const { announced, learned } = this.outcome;
    twin.pc = this.pc;
    twin.returns = [...this.returns];
    twin.players = this.players;
    twin.outcome = { ...this.outcome, announced: [...announced], learned: [...learned] };
    return twin;
  }
}
