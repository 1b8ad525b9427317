/** Plays a turn's cues: speaks, waits, and then has the page go on. */
import type { Cue } from "../../core/aloud/speech.js";
import { hush, pronounced, speak } from "./voice.js";

export interface Listener {
  /** The seconds that are left to wait; 0 when nothing is waited for. */
  wait(left: number, of: number): void;
  /** Once a wait has begun: the cues that would go on from here. */
  progress(rest: Cue[]): void;
  /** The cues have been played. `onward` if they ended in a wait. */
  finished(onward: boolean): void;
  failed(): void;
}

/** Some voices stop short in a long utterance. */
const sentences = (text: string): string[] =>
  pronounced(text).split(/(?<=[.?!])\s+(?=\p{Lu})|(?<=[。？！])(?![」』）”])/u);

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
    for (const [at, cue] of cues.entries()) {
      for (const pause of this.pauses(cue, cues.slice(at + 1), fail)) {
        await pause;
        if (stopped()) return;
      }
    }
    this.stop();
    this.listener.progress([]);
    this.listener.finished(cues.at(-1)?.cue === "wait");
  }

  /** Seconds are timed from the start of the cue, so that a late timer does not shift the next. */
  private *pauses(cue: Cue, later: Cue[], fail: () => void): Generator<Promise<unknown>> {
    const start = performance.now();
    const until = (after: number): Promise<void> =>
      new Promise((resolve) => setTimeout(resolve, start + after - performance.now()));
    if (cue.cue === "say") for (const sentence of sentences(cue.text)) yield speak(sentence).catch(fail);
    else {
      for (let left = Math.ceil(cue.seconds); left > 0; left--) {
        this.listener.wait(left, Math.ceil(cue.seconds));
        this.listener.progress([{ cue: "wait", seconds: Math.min(left, cue.seconds) }, ...later]);
        yield until(1000 * (cue.seconds - left + 1));
      }
      this.listener.progress(later);
    }
  }
}
