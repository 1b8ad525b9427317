import { span } from "../../../base/lists.js";
import { LIMITS } from "../../../input/limits.js";
import type { Moment } from "../core/rehearsal.js";
import { button, type Child, drawing, fill, h, onArrows, switchOff } from "./dom.js";
import { draft } from "./draft.js";
import { choice, labelled } from "./fields.js";
import { words } from "./site.js";
import { stage, stepHeader, stepWords, Theatre, type View } from "./views.js";

const EYES = ["table", "seat", "all"] as const;

const lines = (items: readonly Child[]): HTMLElement =>
  h(
    "ul",
    {},
    items.map((line) => h("li", {}, line)),
  );

const seatLabel = (seat: number): string =>
  words("seat", { seat, name: draft.ruleset.names?.[seat - 1] ?? "" });

export function rehearseView(): View {
  const state = { seed: 1, index: 0, length: 1, seat: 1, eyes: "table" as (typeof EYES)[number] };
  const go = (changes: Partial<typeof state>): void => {
    Object.assign(state, changes);
    state.index = Math.max(0, Math.min(state.index, state.length - 1));
    const { seed, index, seat, eyes } = state;
    void theatre.play(
      (input) => stage.call("rehearse", input, seed, index, eyes === "seat" ? seat : eyes),
      show,
    );
  };
  const [back, next] = [() => go({ index: state.index - 1 }), () => go({ index: state.index + 1 })];

  const eyes = choice(
    { label: words("rehearse.view"), values: EYES },
    (value) => go({ eyes: value }),
    (value) => words(`rehearse.view.${value}`),
  );
  const seats = h("select", { onchange: () => go({ seat: Number(seats.value) }) });
  const seatField = labelled({ label: words("rehearse.seat") }, seats);
  const phases = h("select", { onchange: () => go({ index: Number(phases.value) }) });
  const slider = h("input", { type: "range", min: 0, "aria-label": words("rehearse.slider") });
  slider.addEventListener("input", () => go({ index: slider.valueAsNumber }));
  const backButton = button(words("back"), back);
  const nextButton = button(words("next"), next, { class: "primary" });
  const another = button(words("rehearse.another"), () =>
    go({ seed: 2 + Math.floor(Math.random() * 2 ** 31), index: 0 }),
  );

  const told = h("div", { "aria-live": "polite", "aria-atomic": "true" });
  const [shown, secrets, faces] = [h("div"), h("div", { class: "secrets" }), h("div")];
  const [zones, about, position] = [h("div", { class: "zones" }), h("p"), h("span", { class: "position" })];

  function show(moment: Moment): void {
    const { step, index, length, seen } = moment;
    const last = index === length - 1;
    Object.assign(state, { index, length });
    fill(
      told,
      stepHeader(step),
      stepWords(step),
      seen.length > 0 && h("div", { class: "seen" }, h("h3", {}, words("rehearse.seen")), lines(seen)),
      last && h("p", { class: "end" }, words("rehearse.end", { whole: moment.whole })),
    );
    const caption = moment.example && h("figcaption", {}, words("step.example"));
    fill(shown, step.picture && h("figure", {}, drawing(step.picture), caption));
    const known = moment.secrets.map(({ number, text }) => [h("strong", {}, number), " ", text]);
    secrets.hidden = seatField.hidden = state.eyes !== "seat";
    const title = h("h3", {}, words("rehearse.secrets", { who: seatLabel(state.seat) }));
    const list = known.length ? lines(known) : h("p", {}, words("rehearse.secrets.none"));
    fill(secrets, !secrets.hidden && [title, list]);
    fill(
      zones,
      moment.zones.map((zone) => drawing(zone, { "data-changed": zone.changed })),
    );
    fill(faces, moment.faces.length ? lines(moment.faces) : h("p", {}, words("rehearse.faces.none")));
    about.textContent = words(`rehearse.view.${state.eyes}.about`);
    eyes.show(state.eyes);

    const options = moment.phases.map(({ title, start }) => h("option", { value: start }, title));
    const offered = options.map(({ outerHTML }) => outerHTML).join("");
    if (phases.innerHTML !== offered) fill(phases, options);
    phases.value = `${moment.phases.findLast(({ start }) => start <= index)?.start}`;
    position.textContent = words("rehearse.position", { at: index + 1, of: length });
    [slider.max, slider.value] = [`${length - 1}`, `${index}`];
    slider.setAttribute("aria-valuetext", `${step.number}, ${position.textContent}`);
    switchOff(backButton, index === 0);
    switchOff(nextButton, last);
  }

  const phaseField = labelled({ label: words("rehearse.jump") }, phases);
  const theatre = new Theatre(
    h(
      "div",
      { class: "rehearse" },
      h("div", { class: "toolbar" }, eyes.element, seatField, phaseField, another),
      h("article", { class: "panel step" }, told, shown),
      h(
        "section",
        { class: "felt", "aria-label": words("rehearse.table") },
        about,
        secrets,
        zones,
        h("details", {}, h("summary", {}, words("rehearse.faces")), faces),
      ),
      h("div", { class: "transport" }, backButton, h("div", {}, slider, position), nextButton),
    ),
  );
  onArrows(theatre.element, back, next);

  return {
    element: theatre.element,
    enter() {
      if (!theatre.recast()) return go({});
      const players = Math.min(draft.ruleset.players, LIMITS.players);
      fill(
        seats,
        span(1, players).map((seat) => h("option", { value: seat }, seatLabel(seat))),
      );
      go({ index: 0, seat: 1 });
    },
  };
}
