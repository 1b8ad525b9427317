import type { Say, Step } from "../../cards/script/types.js";
import { own, type Phrasing } from "./phrasing.js";

/** Hands the helper's job round the table, so that no player does all the handling. */
export class Rota {
  private turns = 0;
  private seat = 0;

  constructor(private readonly phrasing: Phrasing) {}

  /** The next helper step goes to the next seat. */
  handOn(): void {
    this.seat = 0;
  }

  private helper(): Say {
    const { seats, names } = this.phrasing.script;
    if (seats < 2) return own("anyone");
    this.seat ||= (this.turns++ % seats) + 1;
    return own("seat", { seat: this.seat, name: names?.[this.seat - 1] ?? "" });
  }

  /** In a part that other steps call, the job stays with whoever has it. */
  who(by: Step["by"], called: boolean): string {
    if (by === "helper")
      return this.phrasing.plain(called ? own("same-helper") : own("helper", { seat: this.helper() }));
    return this.phrasing.plain(typeof by === "string" ? own(by) : own("named", { who: by }));
  }
}
