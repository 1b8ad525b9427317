import { ascending } from "../../../base/lists.js";
import type { Value } from "../../../cards/script/types.js";
import type { Question, Reading, Seat } from "../core/aloud.js";
import { screenLock } from "./awake.js";
import { button, type Child, drawing, fill, h, onArrows, richText, switchOff } from "./dom.js";
import { draft } from "./draft.js";
import { notify } from "./messages.js";
import { keep, recall, words } from "./site.js";
import { stage, stepHeader, stepWords, Theatre, type View } from "./views.js";

/** A game in progress is its answers, all of them public. This many games are kept, each under its ruleset. */
const KEPT_GAMES = 8;

function savedGames(): [code: string, answers: unknown[]][] {
  const saved = recall("readings");
  return Array.isArray(saved) ? saved.filter((game) => Array.isArray(game?.[1])) : [];
}

function answerButtons(question: Question, answer: (value: Value) => void): Child {
  if (question.answer === "yes-no") {
    return [button(words("aloud.yes"), () => answer(1)), button(words("aloud.no"), () => answer(0))];
  }
  if (question.answer === "one") {
    const nobody = { seat: 0, label: words("aloud.nobody") };
    return [...question.seats, nobody].map(({ seat, label }) => button(label, () => answer(seat)));
  }
  const chosen = new Set<number>();
  const label = (): string => words("aloud.chosen", { count: chosen.size });
  const done = button(label(), () => answer(ascending(chosen)), { class: "primary whole" });
  const toggles = question.seats.map((seat) => {
    const toggle = button(seat.label, () => {
      if (!chosen.delete(seat.seat)) chosen.add(seat.seat);
      toggle.setAttribute("aria-pressed", `${chosen.has(seat.seat)}`);
      done.textContent = label();
    });
    toggle.setAttribute("aria-pressed", "false");
    return toggle;
  });
  return [toggles, done];
}

const seatChip = ({ label, alive }: Seat): HTMLElement =>
  h(
    "li",
    { class: !alive && "dead" },
    label,
    !alive && h("span", { class: "unseen" }, ` ${words("aloud.dead")}`),
  );

export function aloudView(): View {
  let answers: unknown[] = [];
  let code = "";
  /** Undefined while the next screen is on its way, so that a double tap cannot answer a question unseen. */
  let reading: Reading | undefined;

  function go(to: unknown[]): void {
    [answers, reading] = [to, undefined];
    void theatre.play((input) => stage.call("aloud", input, to), show);
  }
  const answer = (value: Value): unknown => reading && go([...answers, value]);
  const next = (): unknown => !reading?.question && !reading?.over && answer(0);
  const back = (): unknown => answers.length > 0 && go(answers.slice(0, -1));
  function restart(): void {
    const [before, game] = [answers, code];
    go([]);
    notify(words("aloud.restarted"), { undo: () => game === code && go(before) });
  }

  const [phase, awake] = [h("h2"), h("span")];
  const told = h("div", { "aria-live": "polite", "aria-atomic": "true" });
  const [shown, seats] = [h("div"), h("ul", { class: "seats", "aria-label": words("aloud.seats") })];
  const backButton = button(words("back"), back);
  const nextButton = button(words("next"), next, { class: "primary" });
  const restartButton = button(words("aloud.restart"), restart);
  const card = h("article", { class: "panel step", tabindex: -1 }, told, shown);

  function show(now: Reading): void {
    const { step, question, over, laps } = now;
    const answering = shown.contains(document.activeElement);
    [reading, answers] = [now, answers.slice(0, now.used)];
    keep(
      "readings",
      [[code, answers], ...savedGames().filter(([other]) => other !== code)].slice(0, KEPT_GAMES),
    );
    phase.textContent = now.phase;
    const recap =
      (question || over) && step && h("div", { class: "recap" }, stepHeader(step), richText(step.text));
    fill(
      told,
      laps.map((lap) => h("p", { class: "lap" }, lap)),
      recap || (step && [stepHeader(step), stepWords(step)]),
      question && h("p", { class: "question", id: "question" }, question.text),
      over && h("p", { class: "question" }, words("aloud.over")),
    );
    if (question) {
      const group = { class: "answers", role: "group", "aria-labelledby": "question", tabindex: -1 };
      fill(shown, h("div", group, answerButtons(question, answer)));
    } else {
      const caption = h("figcaption", {}, words("step.example"));
      fill(shown, !over && step?.picture && h("figure", {}, drawing(step.picture), caption));
    }
    fill(seats, now.seats.map(seatChip));
    switchOff(backButton, answers.length === 0);
    switchOff(restartButton, answers.length === 0);
    switchOff(nextButton, over || question !== undefined);
    if (question) shown.querySelector<HTMLElement>(".answers")?.focus({ preventScroll: true });
    else if (answering) nextButton.focus({ preventScroll: true });
    if (card.getBoundingClientRect().top < 0) card.scrollIntoView();
  }

  const theatre = new Theatre(
    h(
      "div",
      { class: "aloud" },
      h("div", { class: "toolbar" }, phase, restartButton),
      card,
      h("div", { class: "transport" }, backButton, nextButton),
      seats,
      h("p", { class: "aside" }, words("aloud.lead"), " ", awake),
    ),
  );
  onArrows(theatre.element, back, next);
  const keepAwake = screenLock((held) => {
    awake.textContent = words("aloud.awake", { held });
  });

  return {
    element: theatre.element,
    enter() {
      keepAwake(true);
      if (!theatre.recast()) return go(answers);
      code = draft.code() ?? "";
      go(new Map(savedGames()).get(code) ?? []);
    },
    leave: () => keepAwake(false),
  };
}
