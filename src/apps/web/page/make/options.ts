import {
  DEFAULT_RULES,
  DEFAULT_SETTINGS,
  type OptionInfo,
  RULE_INFO,
  RULE_NAMES,
  SETTING_INFO,
} from "../../../../games/werewolf/ruleset/catalogue.js";
import { rulesInPlay } from "../../../../games/werewolf/ruleset/write.js";
import {
  BACKS,
  CARD_SIZES,
  DEFAULT_SHEET_OPTIONS,
  MAX_BLEED,
  MAX_OFFSET,
  type SheetOptions,
} from "../../../../print/sheets/options.js";
import { button, fill, h } from "../dom.js";
import { draft } from "../draft.js";
import { choice, type Field, fileButton, labelled, panel } from "../fields.js";
import { aboutOption } from "../messages.js";
import { reader, refuse } from "../opening.js";
import { words } from "../site.js";

const option = (info: OptionInfo<unknown>, change: (value: unknown) => void): Field<unknown> =>
  choice({ ...info, about: aboutOption(info) }, change);

export function rulesPanel(): HTMLElement {
  const fields = RULE_NAMES.map((name) => {
    const field = option(RULE_INFO[name], (value) =>
      draft.change({ rules: { ...draft.ruleset.rules, [name]: value } }),
    );
    draft.watch(() => {
      const { rules } = draft.ruleset;
      const idle = !rulesInPlay(draft.ruleset).includes(name) && rules[name] === DEFAULT_RULES[name];
      field.show(rules[name]);
      field.element.hidden = idle && !field.element.contains(document.activeElement);
    });
    return field.element;
  });
  return panel(words("make.rules"), {}, h("div", { class: "columns" }, fields));
}

function setting(name: keyof typeof SETTING_INFO): HTMLElement {
  const field = option(SETTING_INFO[name], (value) => draft.change({ [name]: value }));
  draft.watch(() => {
    const { protocol, supply } = draft.ruleset;
    field.show(draft.ruleset[name]);
    field.element.hidden = name === "supply" && protocol !== "original" && supply === DEFAULT_SETTINGS.supply;
  });
  return field.element;
}

/** How printed cards are laid on the sheet. These belong to a printer, so no ruleset or link carries them. */
function sheetFields(): HTMLElement {
  const change = (name: keyof SheetOptions, value: unknown): void => draft.printWith({ [name]: value });
  const oneOf = (name: "cardSize" | "backs", values: readonly string[]): HTMLElement => {
    const field = choice(
      { label: words(`make.${name}`), values },
      (value) => change(name, value),
      name === "backs" ? (value) => words(`make.backs.${value}`) : undefined,
    );
    field.show(DEFAULT_SHEET_OPTIONS[name]);
    return field.element;
  };
  const millimetres = (name: "bleed" | "offsetX" | "offsetY", min: number, max: number): HTMLElement => {
    const input = h("input", { type: "number", min, max, step: 0.5, value: DEFAULT_SHEET_OPTIONS[name] });
    input.addEventListener("input", () => change(name, Number(input.value)));
    return labelled({ label: words(`make.${name}`), about: words(`make.${name}.about`) }, input);
  };
  const fields = h(
    "div",
    { class: "columns" },
    oneOf("cardSize", Object.keys(CARD_SIZES)),
    oneOf("backs", BACKS),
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

async function addFont(file: File): Promise<void> {
  try {
    const font = { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
    await reader.call("tryFont", font);
    draft.useFonts([...draft.fonts.filter(({ name }) => name !== font.name), font]);
  } catch (error) {
    refuse(words("make.font.failed"), error);
  }
}

function fontField(): HTMLElement {
  const list = h("ul", { class: "fonts", "aria-live": "polite" });
  const add = fileButton(words("make.font.add"), ".ttf,.otf,.ttc,.otc,.woff", addFont);
  let shown = draft.fonts;
  const remove = (name: string): void => {
    draft.useFonts(draft.fonts.filter((font) => font.name !== name));
    add.querySelector("button")?.focus();
  };
  draft.watch(() => {
    if (shown === draft.fonts) return;
    shown = draft.fonts;
    const items = shown.map(({ name }) => {
      const label = { "aria-label": words("make.font.remove.named", { name }) };
      return h(
        "li",
        { class: "row" },
        name,
        button(words("make.font.remove"), () => remove(name), label),
      );
    });
    fill(list, items);
  });
  const about = h("p", { class: "hint" }, words("make.font.about"));
  return h("fieldset", { class: "field" }, h("legend", {}, words("make.font")), add, about, list);
}

export const printPanel = (): HTMLElement =>
  panel(
    words("make.print"),
    {},
    h(
      "div",
      { class: "columns" },
      (["deck", "page", "protocol", "supply"] as const).map(setting),
      fontField(),
    ),
    sheetFields(),
  );
