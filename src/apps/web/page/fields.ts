/** Labelled controls. `show` brings one up to date without disturbing someone who is typing in it. */
import { button, type Child, h, newId, switchOff } from "./dom.js";
import { valueLabel } from "./messages.js";
import { words } from "./site.js";

export interface Field<Value> {
  element: HTMLElement;
  show(value: Value): void;
}

interface Labels {
  label: string;
  about?: string;
}

export function labelled({ label, about }: Labels, control: HTMLElement, kind = "field"): HTMLElement {
  const [id, hint] = [newId(), newId()];
  control.id = id;
  if (about) control.setAttribute("aria-describedby", hint);
  return h(
    "div",
    { class: kind },
    h("label", { for: id }, label),
    control,
    about && h("p", { class: "hint", id: hint }, about),
  );
}

export function textField(
  labels: Labels,
  control: HTMLInputElement | HTMLTextAreaElement,
  change: (text: string) => void,
): Field<string> {
  let typing = false;
  control.addEventListener("input", () => {
    typing = true;
    change(control.value);
    typing = false;
  });
  return {
    element: labelled(labels, control),
    show(text) {
      if (!typing) control.value = text;
    },
  };
}

/** A switch for true and false; otherwise radio buttons, side by side. */
export function choice<Value>(
  { values, ...labels }: Labels & { values: readonly Value[] },
  change: (value: Value) => void,
  labelOf: (value: Value) => string = valueLabel,
): Field<Value> {
  if (typeof values[0] === "boolean") {
    const box = h("input", { type: "checkbox", role: "switch" });
    box.addEventListener("change", () => change(box.checked as Value));
    const show = (value: Value): void => {
      box.checked = value === true;
    };
    return { element: labelled(labels, box, "field switch"), show };
  }
  const [name, hint] = [newId(), newId()];
  const radios = values.map((value) => h("input", { type: "radio", name, onchange: () => change(value) }));
  const options = values.map((value, at) => h("label", {}, radios[at], h("span", {}, labelOf(value))));
  return {
    element: h(
      "fieldset",
      { class: "field", "aria-describedby": labels.about && hint },
      h("legend", {}, labels.label),
      h("div", { class: "segments" }, options),
      labels.about && h("p", { class: "hint", id: hint }, labels.about),
    ),
    show(value) {
      for (const [at, radio] of radios.entries()) radio.checked = values[at] === value;
    },
  };
}

/** A number between two buttons. `skip` is a count that the buttons pass over. */
export function stepper(
  what: string,
  { least, most, skip }: { least: number; most: number; skip?: number },
  change: (value: number) => void,
): Field<number> & { input: HTMLInputElement } {
  const input = h("input", {
    type: "number",
    inputmode: "numeric",
    min: least,
    max: most,
    "aria-label": what,
  });
  const said = h("span", { class: "unseen", "aria-live": "polite" });
  let value = least;
  const moved = (by: number): void => {
    const next = value + by === skip ? value + 2 * by : value + by;
    change(Math.max(least, Math.min(most, Math.round(next))));
    said.textContent = `${what}: ${value}`;
  };
  const fewer = button("−", () => moved(-1), { "aria-label": words("fewer", { what }) });
  const more = button("+", () => moved(1), { "aria-label": words("more", { what }) });
  input.addEventListener("input", () => input.value !== "" && change(input.valueAsNumber));
  input.addEventListener("blur", () => show(value));
  function show(shown: number): void {
    value = shown;
    if (input.valueAsNumber !== shown) input.value = `${shown}`;
    switchOff(fewer, shown <= least);
    switchOff(more, shown >= most);
  }
  return { element: h("div", { class: "stepper" }, fewer, input, more, said), show, input };
}

export function fileButton(label: string, accept: string, take: (file: File) => void): HTMLElement {
  const input = h("input", { type: "file", accept, hidden: true });
  input.addEventListener("change", () => {
    const [file] = input.files ?? [];
    input.value = "";
    if (file) take(file);
  });
  return h(
    "span",
    {},
    button(label, () => input.click()),
    input,
  );
}

export function panel(title: string, attributes: Record<string, string>, ...children: Child[]): HTMLElement {
  const id = newId();
  return h(
    "section",
    { class: "panel", "aria-labelledby": id, ...attributes },
    h("h2", { id }, title),
    children,
  );
}
