/** The page as it lies in the middle of the table. */
import type { Value } from "../../../../cards/script/types.js";
import type { Reading, Seat } from "../../core/aloud/reading.js";
import { type Cue, cuesOf } from "../../core/aloud/speech.js";
import { button, fill, h, onArrows, switchOff } from "../dom.js";
import { kitWords } from "../language.js";
import { notify } from "../messages.js";
import { stage, Theatre, type View } from "../views.js";
import { answerButtons } from "./answers.js";
import { screenLock } from "./awake.js";
import { Card } from "./card.js";
import { recapList, TalkClock } from "./clock.js";
import { Narrator } from "./narrator.js";
import { gameKey, saveCountdown, savedCountdown, savedGame, saveGame } from "./saved.js";
import { VoiceSettings } from "./settings.js";
import { unlock } from "./voice.js";

/** Milliseconds for which a new screen takes no answer: a tap so soon was meant for the screen before. */
const SETTLING = 500;

const seatChip = ({ label, alive, note }: Seat): HTMLElement =>
  h(
    "li",
    { class: !alive && "dead" },
    label,
    note && ` · ${note}`,
    !alive && h("span", { class: "unseen" }, ` ${kitWords("aloud.dead")}`),
  );

export function aloudView(): View {
  let [key, answers, times] = ["", [] as unknown[], [] as number[]];
  /** What is left of a countdown that was held, or cut off by a reload. */
  let countdown: Cue[] = [];
  let reading: Reading | undefined;
  let settling: ReturnType<typeof setTimeout> | undefined;
  /** False once the table has asked for quiet, or left, while the next screen was on its way. */
  let toSpeak = false;
  let heldAt = -SETTLING;

  const ready = (): boolean => screen.dataset.settled === "true";

  const screenKey = (): string => `${key} ${answers.length} ${times.at(-1)}`;

  /** `when` has the times of the answers, and is filled up with the present. With `older`, the first release saved them. */
  function go(to: unknown[], { speak = false, when = times, older = false } = {}): void {
    narrator.stop();
    clock.stop();
    if (reading && to.length !== answers.length) saveCountdown("", []);
    clearTimeout(settling);
    screen.dataset.settled = "false";
    card.element.setAttribute("aria-busy", "true");
    [answers, times, toSpeak, countdown] = [to, to.map((_, at) => when[at] ?? Date.now()), speak, []];
    const read = async (input: unknown): Promise<Reading> => {
      if (older) {
        answers = await stage.call("realign", input, to);
        times = answers.map(() => 0);
      }
      return stage.call("aloud", input, answers);
    };
    void theatre.play(read, show).then(() => card.fit());
  }
  function answer(value: Value): void {
    if (!ready()) return;
    go([...answers, value], { speak: true });
    if (voice.on) unlock();
  }
  const next = (): unknown => !reading?.question && answer(0);
  /** The voice keeps quiet, since to repeat a step unasked would have cards moved twice. */
  const back = (): unknown => ready() && answers.length > 0 && go(answers.slice(0, -1));
  function restart(): void {
    const [before, when, game] = [answers, times, key];
    go([]);
    notify(kitWords("aloud.restarted"), { undo: () => game === key && go(before, { when }), forTable: true });
  }
  function narrate(asked = false): void {
    if (reading && voice.on)
      void narrator.play(countdown.length ? countdown : cuesOf(reading, voice.pace, asked));
    showVoice();
  }
  function hold(): void {
    toSpeak = false;
    narrator.stop();
    showVoice();
  }

  function holdOrRepeat(): void {
    if (performance.now() - heldAt < SETTLING) return;
    heldAt = performance.now();
    if (narrator.busy || card.element.getAttribute("aria-busy") === "true") hold();
    else narrate(true);
  }

  const [phase, awake] = [h("h2"), h("span")];
  const clock = new TalkClock(() => {
    const text = kitWords("aloud.talk.over");
    card.element.querySelector(".talk")?.replaceChildren(text);
    if (voice.on && !narrator.busy) void narrator.play([{ cue: "say", text }]);
  });
  const [timer, left] = [h("div", { class: "timer" }), h("small", { "aria-hidden": "true" })];
  const seats = h("ul", { class: "seats", "aria-label": kitWords("aloud.seats") });
  const backButton = button(kitWords("back"), back);
  const holdButton = button("", holdOrRepeat);
  const nextButton = button([kitWords("next"), left], next, { class: "primary" });
  const restartButton = button(kitWords("aloud.restart"), restart);
  const helpButton = button(kitWords("aloud.help"), () => {
    hold();
    theatre.lookUp();
  });
  const [card, settings] = [new Card(), h("div", { class: "stack" })];
  const voice = new VoiceSettings((tapped) => {
    if (!voice.on) hold();
    else if (tapped) narrate();
    showVoice();
    card.fit();
  });
  const narrator = new Narrator({
    progress(rest) {
      countdown = rest;
      saveCountdown(screenKey(), rest);
    },
    wait(seconds, of) {
      left.textContent = seconds ? kitWords("aloud.left", { seconds }) : "";
      timer.style.setProperty("--left", `${of && seconds / of}`);
    },
    finished: (onward) => (onward ? go([...answers, 0], { speak: true }) : showVoice()),
    failed() {
      showVoice();
      notify(kitWords("aloud.voice.failed"), { bad: true, forTable: true });
    },
  });
  const screen = h(
    "div",
    { class: "screen" },
    h("div", { class: "toolbar" }, phase, clock.face, helpButton, voice.toggle),
    card.element,
    h("div", { class: "transport" }, timer, backButton, holdButton, nextButton),
  );

  function showVoice(): void {
    voice.show();
    holdButton.hidden = !voice.on || reading?.question?.kind === "begin";
    holdButton.textContent = kitWords(
      narrator.busy ? "aloud.hold" : countdown.length ? "aloud.resume" : "aloud.repeat",
    );
  }

  function show(now: Reading): void {
    const { question } = now;
    const [answering, starting] = [card.element.contains(document.activeElement), question?.kind === "begin"];
    [reading, answers, times] = [now, answers.slice(0, now.used), times.slice(0, now.used)];
    saveGame(key, { answers, times });
    countdown = savedCountdown(screenKey());
    document.body.toggleAttribute("data-daylight", now.daylight);
    if (now.talk) clock.start(times.at(-1) || Date.now());
    phase.textContent = now.phase;
    const buttons = question && answerButtons(question, answer, ready);
    fill(settings, !starting && voice.element, clock.setting.element);
    card.show(now, [buttons, starting && voice.element], now.recap && recapList(now.recap, times));
    card.fit();
    fill(seats, now.seats.map(seatChip));
    switchOff(backButton, answers.length === 0);
    switchOff(restartButton, answers.length === 0);
    switchOff(nextButton, question !== undefined);
    if (buttons) buttons.focus({ preventScroll: true });
    else if (answering) nextButton.focus({ preventScroll: true });
    if (toSpeak) scrollTo(0, 0);
    card.element.setAttribute("aria-busy", "false");
    settling = setTimeout(() => screen.setAttribute("data-settled", "true"), SETTLING);
    if (toSpeak) narrate();
    else showVoice();
  }

  const about = h("p", { class: "aside" }, kitWords("aloud.lead"), " ", awake);
  const theatre = new Theatre(
    h("div", { class: "aloud" }, screen, seats, card.more, settings, about, restartButton),
  );
  onArrows(theatre.element, back, next);
  const keepAwake = screenLock((held) => {
    awake.textContent = kitWords(held ? "aloud.awake" : "aloud.awake.not");
  });
  document.addEventListener("visibilitychange", () => document.hidden && hold());

  return {
    element: theatre.element,
    enter() {
      keepAwake(true);
      theatre.recast();
      const before = key;
      key = gameKey();
      const saved = savedGame(key) ?? (key === before ? { answers, times } : { answers: [], times: [] });
      go(saved.answers, { when: saved.times, older: !saved.times });
    },
    leave() {
      keepAwake(false);
      clock.stop();
      document.body.removeAttribute("data-daylight");
      hold();
    },
  };
}
