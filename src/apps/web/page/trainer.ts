/** A player picks a role and handles its cards, and is told at once when a tap is wrong. */
import { Attempt } from "../core/trainer/attempt.js";
import type { Card, Task } from "../core/trainer/tasks.js";
import type { Exercise, Trainer } from "../core/trainer/trainer.js";
import { button, type Child, fill, h, richText, svgElement } from "./dom.js";
import { kitWords } from "./language.js";
import { roleCard } from "./make/roles.js";
import { stage, Theatre, type View } from "./views.js";

/** The screen of one task. `finished` is told how many taps were wrong. */
function taskScreen(exercise: Exercise, task: Task, finished: (mistakes: number) => void): Child {
  const attempt = new Attempt(task);
  let [mistakes, answered] = [0, !task.quiz];
  const prompt = h("p", { class: "prompt", id: "prompt" });
  const pile = h("div", { class: "pile", role: "group", "aria-labelledby": "prompt" });
  const [verdict, replies] = [h("div", { class: "verdict", role: "status" }), h("div", { class: "replies" })];

  const picture = (card: Card, shown: boolean): Child =>
    h(
      "span",
      { "aria-hidden": "true" },
      svgElement(((shown && exercise.faces[card.kind]) || exercise.back).svg),
    );
  const buttons = task.cards.map((card, at) =>
    button("", () => judge(attempt.tap(at)), { class: card.sideways && "sideways" }),
  );
  const quizButtons = (task.quiz?.replies ?? []).map((reply, at) =>
    button(reply, () => {
      answered = at === task.quiz?.right;
      judge(answered ? undefined : task.quiz?.mistake);
    }),
  );
  const next = button(kitWords("next"), () => finished(mistakes), { class: "primary" });

  function judge(mistake?: string): void {
    const focused = document.activeElement;
    if (mistake) mistakes++;
    const done = !attempt.move && answered;
    verdict.classList.toggle("wrong", Boolean(mistake));
    fill(
      verdict,
      mistake ? [h("p", {}, h("b", {}, mistake)), richText(exercise.move)] : done && h("p", {}, task.outcome),
    );
    draw();
    (!attempt.move && !mistake ? replies.querySelector("button") : (focused as HTMLElement))?.focus({
      preventScroll: true,
    });
    (replies.hasChildNodes() ? replies : verdict).scrollIntoView({ block: "nearest" });
  }

  function draw(): void {
    const looks = task.moves.some(({ gesture }) => gesture === "lift" || gesture === "look");
    for (const [at, card] of task.cards.entries()) {
      const held = attempt.held.includes(at);
      const shown = !task.hidden || (looks && held);
      const element = buttons[at] as HTMLElement;
      element.setAttribute("aria-label", [shown && card.name, card.caption].filter(Boolean).join(", "));
      element.setAttribute("aria-pressed", `${held}`);
      fill(element, picture(card, shown), card.caption && h("small", {}, card.caption));
    }
    fill(
      pile,
      attempt.order.map((at) => buttons[at]),
    );
    prompt.textContent = attempt.move?.prompt ?? (answered ? prompt.textContent : kitWords("trainer.quiz"));
    fill(replies, !attempt.move && (answered ? next : quizButtons));
  }

  draw();
  pile.classList.toggle("few", task.cards.length <= 3);
  const guide = task.guide.map((card) =>
    h("div", { role: "img", "aria-label": card.name }, picture(card, true), h("small", {}, card.caption)),
  );
  return [
    task.line &&
      h(
        "div",
        { class: "heard" },
        h("span", { class: "number" }, task.number),
        h("div", {}, richText(task.line)),
      ),
    task.goal && h("p", { class: "goal" }, task.goal),
    guide.length > 0 && [
      h("p", { class: "hint" }, kitWords("trainer.hand")),
      h("div", { class: "pile" }, guide),
    ],
    prompt,
    pile,
    verdict,
    replies,
    h(
      "details",
      {},
      h("summary", {}, kitWords("trainer.step", { number: task.number })),
      richText(task.text),
    ),
  ];
}

export function trainerView(): View {
  const screen = h("section", { class: "panel trainer", tabindex: -1 });
  const theatre = new Theatre(screen);
  let seed = 0;

  function show(title: string, ...content: Child[]): void {
    const focused = screen.contains(document.activeElement);
    fill(screen, h("h2", {}, title), content);
    if (focused) screen.focus({ preventScroll: true });
    scrollTo(0, 0);
  }

  function showRoles(roles: ReturnType<Trainer["roles"]>): void {
    const choices = roles.map(({ id, name, icon }) => button([roleCard(icon), name], () => begin(id)));
    show(
      kitWords("trainer.title"),
      h("p", {}, kitWords("trainer.lead")),
      h("div", { class: "cast" }, choices),
    );
  }

  const offerRoles = (): void => void theatre.play((input) => stage.call("roles", input), showRoles);

  function begin(id: string): void {
    seed++;
    void theatre.play(
      (input) => stage.call("exercise", input, id, seed),
      (exercise) => introduce(id, exercise),
    );
  }

  function introduce(id: string, exercise: Exercise): void {
    const { role, seat, rule, move, tasks } = exercise;
    const another = button(kitWords("trainer.another"), offerRoles);
    function ask(at: number, mistakes: number): void {
      const task = tasks[at];
      if (task) {
        const title = kitWords("trainer.position", { role, position: at + 1, total: tasks.length });
        show(
          title,
          taskScreen(exercise, task, (more) => ask(at + 1, mistakes + more)),
        );
        return;
      }
      const again = button(kitWords("trainer.again"), () => begin(id), { class: "primary" });
      const result = kitWords(mistakes ? "trainer.done.mistakes" : "trainer.done", { count: mistakes });
      show(
        role,
        h("p", { class: "goal" }, result),
        richText(move),
        h("div", { class: "replies" }, again, another),
      );
    }
    const start = button(kitWords("trainer.start"), () => ask(0, 0), { class: "primary" });
    const where = kitWords(tasks.length ? "trainer.seat" : "trainer.noMoves", { who: seat });
    show(
      role,
      richText(rule),
      richText(move),
      h("p", { class: "goal" }, where),
      h("div", { class: "replies" }, tasks.length > 0 && start, another),
    );
  }

  return { element: theatre.element, enter: () => (theatre.recast() || !screen.isConnected) && offerRoles() };
}
