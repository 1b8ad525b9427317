/** Plays a turn's cues: speaks, counts, waits, and then has the page go on. */
import type { Cue } from "../../core/aloud/speech.js";
import { hush, pronounced, speak } from "./voice.js";

export interface Listener {
  /** The number being counted; 0 when there is none. */
  count(number: number): void;
  /** The seconds that are left to wait; 0 when nothing is waited for. */
  wait(left: number, of: number): void;
  /** The cues have been played. `onward` if they ended in a wait. */
  finished(onward: boolean): void;
  failed(): void;
}

/** Milliseconds between the end of the words and "one". */
const BREATH = 700;

/** Some voices stop short in a long utterance. */
const sentences = (text: string): string[] => pronounced(text).split(/(?<=[.?!])\s+(?=\p{Lu})/u);

export class Narrator {
  /** Stands for the cues being played. */
  private playing: object | undefined;

  constructor(private readonly listener: Listener) {}

  get busy(): boolean {
    return this.playing !== undefined;
  }

  stop(): void {
    this.playing = undefined;
    hush();
    this.listener.count(0);
    this.listener.wait(0, 0);
  }

  async play(cues: readonly Cue[]): Promise<void> {
    this.stop();
    const mine = {};
    this.playing = mine;
    const stopped = (): boolean => this.playing !== mine;
    const fail = (): void => {
      if (stopped()) return;
      this.stop();
      this.listener.failed();
    };
    for (const cue of cues) {
      for (const pause of this.pauses(cue, fail)) {
        await pause;
        if (stopped()) return;
      }
    }
    this.stop();
    this.listener.finished(cues.at(-1)?.cue === "wait");
  }

  /** Beats are timed from the start of the cue, so that neither a long word nor a late timer shifts the next. */
  private *pauses(cue: Cue, fail: () => void): Generator<Promise<unknown>> {
    const start = performance.now();
    const until = (after: number): Promise<void> =>
      new Promise((resolve) => setTimeout(resolve, start + after - performance.now()));
    if (cue.cue === "say") for (const sentence of sentences(cue.text)) yield speak(sentence).catch(fail);
    else if (cue.cue === "count") {
      yield until(BREATH);
      for (let number = 1; number <= cue.to; number++) {
        hush();
        speak(`${number}`).catch(fail);
        this.listener.count(number);
        yield until(BREATH + 1000 * number * cue.seconds);
      }
      this.listener.count(0);
    } else {
      for (let left = Math.ceil(cue.seconds); left > 0; left--) {
        this.listener.wait(left, Math.ceil(cue.seconds));
        yield until(1000 * (cue.seconds - left + 1));
      }
    }
  }
}
