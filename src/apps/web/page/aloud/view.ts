/** The page as it lies in the middle of the table. */
import type { Value } from "../../../../cards/script/types.js";
import type { Reading, Seat } from "../../core/aloud/reading.js";
import { cuesOf } from "../../core/aloud/speech.js";
import { button, fill, h, onArrows, switchOff } from "../dom.js";
import { notify } from "../messages.js";
import { words } from "../site.js";
import { stage, Theatre, type View } from "../views.js";
import { answerButtons } from "./answers.js";
import { screenLock } from "./awake.js";
import { Card } from "./card.js";
import { Narrator } from "./narrator.js";
import { gameKey, saveAnswers, savedAnswers } from "./saved.js";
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
    !alive && h("span", { class: "unseen" }, ` ${words("aloud.dead")}`),
  );

export function aloudView(): View {
  let [key, answers] = ["", [] as unknown[]];
  let reading: Reading | undefined;
  let settling: ReturnType<typeof setTimeout> | undefined;
  /** False once the table has asked for quiet, or left, while the next screen was on its way. */
  let toSpeak = false;
  let heldAt = -SETTLING;

  const ready = (): boolean => screen.dataset.settled === "true";

  function go(to: unknown[], speak = false): void {
    narrator.stop();
    clearTimeout(settling);
    screen.dataset.settled = "false";
    card.element.setAttribute("aria-busy", "true");
    [answers, toSpeak] = [to, speak];
    void theatre.play((input) => stage.call("aloud", input, to), show).then(() => card.fit());
  }
  function answer(value: Value): void {
    if (!ready()) return;
    go([...answers, value], true);
    if (voice.on) unlock();
  }
  const next = (): unknown => !reading?.question && answer(0);
  /** The voice keeps quiet, since to repeat a count unasked would have cards moved twice. */
  const back = (): unknown => ready() && answers.length > 0 && go(answers.slice(0, -1));
  function restart(): void {
    const [before, game] = [answers, key];
    go([]);
    notify(words("aloud.restarted"), { undo: () => game === key && go(before) });
  }
  function narrate(asked = false): void {
    if (reading && voice.on) void narrator.play(cuesOf(reading, voice.pace, asked));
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

  const [phase, awake, counted] = [h("h2"), h("span"), h("p", { class: "count", "aria-hidden": "true" })];
  const [timer, left] = [h("div", { class: "timer" }), h("small", { "aria-hidden": "true" })];
  const seats = h("ul", { class: "seats", "aria-label": words("aloud.seats") });
  const backButton = button(words("back"), back);
  const holdButton = button("", holdOrRepeat);
  const nextButton = button([words("next"), left], next, { class: "primary" });
  const restartButton = button(words("aloud.restart"), restart);
  const helpButton = button(words("aloud.help"), () => {
    hold();
    theatre.lookUp();
  });
  const [card, settings] = [new Card(), h("div")];
  const voice = new VoiceSettings((tapped) => {
    if (!voice.on) hold();
    else if (tapped) narrate();
    showVoice();
    card.fit();
  });
  const narrator = new Narrator({
    count(number) {
      counted.textContent = number ? `${number}` : "";
    },
    wait(seconds, of) {
      left.textContent = seconds ? words("aloud.left", { seconds }) : "";
      timer.style.setProperty("--left", `${of && seconds / of}`);
    },
    finished: (onward) => (onward ? go([...answers, 0], true) : showVoice()),
    failed() {
      showVoice();
      notify(words("aloud.voice.failed"), { bad: true });
    },
  });
  const screen = h(
    "div",
    { class: "screen" },
    h("div", { class: "toolbar" }, phase, counted, helpButton, voice.toggle),
    card.element,
    h("div", { class: "transport" }, timer, backButton, holdButton, nextButton),
  );

  function showVoice(): void {
    voice.show();
    holdButton.hidden = !voice.on || reading?.question?.kind === "begin";
    holdButton.textContent = words(narrator.busy ? "aloud.hold" : "aloud.repeat");
  }

  function show(now: Reading): void {
    const { question } = now;
    const [answering, starting] = [card.element.contains(document.activeElement), question?.kind === "begin"];
    [reading, answers] = [now, answers.slice(0, now.used)];
    saveAnswers(key, answers);
    phase.textContent = now.phase;
    const buttons = question && answerButtons(question, answer, ready);
    fill(settings, !starting && voice.element);
    card.show(now, [buttons, starting && voice.element]);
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

  const about = h("p", { class: "aside" }, words("aloud.lead"), " ", awake);
  const theatre = new Theatre(
    h("div", { class: "aloud" }, screen, seats, card.more, settings, about, restartButton),
  );
  onArrows(theatre.element, back, next);
  const keepAwake = screenLock((held) => {
    awake.textContent = words("aloud.awake", { held });
  });
  document.addEventListener("visibilitychange", () => document.hidden && hold());

  return {
    element: theatre.element,
    enter() {
      keepAwake(true);
      theatre.recast();
      const before = key;
      key = gameKey();
      go(key === before ? answers : savedAnswers(key));
    },
    leave() {
      keepAwake(false);
      hold();
    },
  };
}
