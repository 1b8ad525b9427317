import { item } from "../../base/lists.js";
import { faceKey } from "../script/faces.js";
import type { Script } from "../script/types.js";
import type { PlaceRef } from "./types.js";

/** The script asks for something that cannot be done with the cards on the table. */
export class ScriptError extends Error {
  override readonly name = "ScriptError";
  /** The booklet's number of the step, once the machine has added it. */
  step?: string;
}

/** Cards that do not fit a sorting or an arranging. In a script with `honour` this is a foul, which all see. */
export class Misfit extends ScriptError {}

/** The rule that a misfit breaks, in `Outcome.foul`. */
export const MISFIT = "misfit";

const INDEX_LIMIT = 2 ** 14;

/** Numbers a script's variables, places ("cells") and faces, so that a table is a few flat arrays. */
export class Layout {
  readonly places: PlaceRef[] = [];
  readonly heaps: boolean[] = [];
  readonly faceCount: number;
  private readonly slots = new Map<string, number>();
  private readonly areas = new Map<string, Map<number, number>>();
  private readonly faces = new Map<string, number>();

  constructor(readonly script: Script) {
    const numbers = new Map<string, number>();
    for (const [kind, { face }] of Object.entries(script.cards)) {
      const key = faceKey(face);
      if (!numbers.has(key)) numbers.set(key, numbers.size);
      this.faces.set(kind, numbers.get(key) as number);
    }
    this.faceCount = numbers.size;
    for (const name of Object.keys(script.variables)) this.slot(name);
  }

  /** The script's lasting variables take the first slots. */
  slot(name: string): number {
    if (!this.slots.has(name)) this.slots.set(name, this.slots.size);
    return this.slots.get(name) as number;
  }

  face(kind: string): number {
    const face = this.faces.get(kind);
    if (face === undefined) throw new ScriptError(`there is no card called ${kind}`);
    return face;
  }

  cellsOf(area: string): (row?: number, column?: number) => number {
    const declared = this.script.areas[area];
    if (!declared) throw new ScriptError(`there is no area called ${area}`);
    const cells = this.areas.get(area) ?? new Map<number, number>();
    this.areas.set(area, cells);
    return (row, column) => {
      const key = (row ?? -INDEX_LIMIT) * 2 * INDEX_LIMIT + (column ?? -INDEX_LIMIT);
      let cell = cells.get(key);
      if (cell === undefined) {
        cell = this.places.length;
        cells.set(key, cell);
        this.places.push({ area, at: [row, column].filter((index) => index !== undefined) });
        this.heaps.push(declared.heap === true);
      }
      return cell;
    };
  }

  /** The places on either side of this one in its row. */
  beside(cell: number): number[] {
    const { area, at } = item(this.places, cell);
    return at.length ? [1, -1].map((way) => this.cellsOf(area)(...at.with(-1, (at.at(-1) ?? 0) + way))) : [];
  }

  describe(cell: number): string {
    const { area, at } = item(this.places, cell);
    return at.length ? `${area}[${at}]` : area;
  }

  /** Every card of the packing list, in its order, with the cell where it starts. */
  *packed(): Generator<{ kind: string; cell: number }> {
    for (const { piles } of this.script.bundles) {
      for (const { area, at = [], cards, times = 1 } of piles) {
        const cell = this.cellsOf(area)(...at);
        for (let round = 0; round < times; round++) for (const kind of cards) yield { kind, cell };
      }
    }
  }
}
