/** How the kit is laid on the sheet. These belong to a printer, so no ruleset or link carries them. */
import {
  BACK_TONES,
  BACKS,
  CARD_SIZES,
  DEFAULT_SHEET_OPTIONS,
  MARGINS,
  MAX_BLEED,
  MAX_OFFSET,
  type SheetOptions,
} from "../../../../print/sheets/options.js";
import { h } from "../dom.js";
import { draft } from "../draft.js";
import { choice, labelled } from "../fields.js";
import { hasWords, words } from "../site.js";

const change = (name: keyof SheetOptions, value: unknown): void => draft.printWith({ [name]: value });

const labels = (name: string): { label: string; about?: string } => ({
  label: words(`make.${name}`),
  about: hasWords(`make.${name}.about`) ? words(`make.${name}.about`) : undefined,
});

function millimetres(
  name: "margin" | "bleed" | "offsetX" | "offsetY",
  min: number,
  max: number,
): HTMLElement {
  const input = h("input", { type: "number", min, max, step: 0.5, value: DEFAULT_SHEET_OPTIONS[name] });
  input.addEventListener("input", () => change(name, input.value === "" ? undefined : Number(input.value)));
  return labelled(labels(name), input);
}

function oneOf(name: "backs" | "backTone", values: readonly string[]): HTMLElement {
  const field = choice(
    { ...labels(name), values },
    (value) => change(name, value),
    (value) => words(`make.${name}.${value}`),
  );
  field.show(DEFAULT_SHEET_OPTIONS[name]);
  return field.element;
}

/** A size by its name, or one that is typed. Each clears the other. */
function cardSize(): HTMLElement[] {
  const typed = h("input", { type: "text", autocomplete: "off" });
  const named = choice({ ...labels("cardSize"), values: Object.keys(CARD_SIZES) }, (size) => {
    typed.value = "";
    change("cardSize", size);
  });
  typed.addEventListener("input", () => change("cardSize", typed.value.trim() || undefined));
  draft.watch(() => named.show(draft.sheets.cardSize ?? DEFAULT_SHEET_OPTIONS.cardSize));
  return [named.element, labelled(labels("cardMeasures"), typed)];
}

export function paperFields(): HTMLElement[] {
  const large = choice({ ...labels("a3"), values: [false, true] }, (on) =>
    change("page", on ? "a3" : undefined),
  );
  draft.watch(() => {
    large.element.hidden = draft.ruleset.page !== "a4";
  });
  return [millimetres("margin", MARGINS.least, MARGINS.most), large.element];
}

export function cardFields(): HTMLElement {
  const fields = h(
    "div",
    { class: "columns" },
    cardSize(),
    oneOf("backs", BACKS),
    oneOf("backTone", BACK_TONES),
    millimetres("offsetX", -MAX_OFFSET, MAX_OFFSET),
    millimetres("offsetY", -MAX_OFFSET, MAX_OFFSET),
    millimetres("bleed", 0, MAX_BLEED),
  );
  const element = h("details", {}, h("summary", {}, words("make.sheets")), fields);
  draft.watch(() => {
    element.hidden = draft.ruleset.deck !== "printed";
  });
  return element;
}
