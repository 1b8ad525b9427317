/** Times the day's talk, and shows how long each part of a game took. */
import type { Recap } from "../../core/aloud/reading.js";
import { h } from "../dom.js";
import { choice } from "../fields.js";
import { kitWords } from "../language.js";
import { keep, recall } from "../site.js";

/** In minutes; 0 is none. */
const LIMITS = [0, 3, 5, 8];

/** "2:05". */
function clockFace(milliseconds: number): string {
  const seconds = Math.max(0, Math.round(milliseconds / 1000));
  return `${Math.floor(seconds / 60)}:${`${seconds % 60}`.padStart(2, "0")}`;
}

/** It goes by the time of day, so neither a reload nor a dark screen sets it back. */
export class TalkClock {
  readonly face = h("p", { class: "clock", role: "timer", "aria-label": kitWords("aloud.talk.clock") });
  private minutes = LIMITS.find((limit) => limit === recall("talk")) ?? 0;
  readonly setting = choice(
    { label: kitWords("aloud.talk.limit"), values: LIMITS },
    (minutes) => {
      this.minutes = minutes;
      keep("talk", minutes);
    },
    (minutes) => (minutes ? `${minutes}` : kitWords("aloud.talk.unlimited")),
  );
  private ticking: ReturnType<typeof setInterval> | undefined;

  constructor(private readonly timeUp: () => void) {
    this.setting.show(this.minutes);
    this.stop();
  }

  stop(): void {
    clearInterval(this.ticking);
    this.face.hidden = true;
  }

  /** Counts up from `since`, or down to the limit. */
  start(since: number): void {
    const isOver = (): boolean => this.minutes > 0 && Date.now() - since >= 60_000 * this.minutes;
    let told = isOver();
    const tick = (): void => {
      const spent = Date.now() - since;
      this.face.textContent = clockFace(this.minutes ? 60_000 * this.minutes - spent : spent);
      this.face.classList.toggle("over", isOver());
      if (isOver() && !told) this.timeUp();
      told = isOver();
    };
    this.stop();
    this.face.hidden = false;
    this.ticking = setInterval(tick, 1000);
    tick();
  }
}

/** `times` are those of the game's answers. A part has no time if one of its ends has none. */
export function recapList({ parts, estimate }: Recap, times: readonly number[]): HTMLElement {
  const items = parts.map(({ title, news, from, to }) => {
    const [start, end] = [times[from], times[to]];
    return h(
      "li",
      {},
      h("b", {}, title),
      h("span", {}, news),
      h("time", {}, start && end ? clockFace(end - start) : ""),
    );
  });
  return h(
    "section",
    { class: "history" },
    h("h3", {}, kitWords("aloud.recap")),
    h("ol", {}, items),
    h("p", { class: "hint" }, estimate),
  );
}
