import { item } from "../../../../base/lists.js";
import {
  DEFAULT_RULES,
  DEFAULT_SETTINGS,
  type OptionInfo,
  RULE_INFO,
  RULE_NAMES,
  SETTING_INFO,
} from "../../../../games/werewolf/ruleset/catalogue.js";
import { rulesInPlay } from "../../../../games/werewolf/ruleset/write.js";
import { button, fill, h } from "../dom.js";
import { draft } from "../draft.js";
import { choice, type Field, fileButton, panel } from "../fields.js";
import { valueLabel } from "../messages.js";
import { reader, refuse } from "../opening.js";
import { hasWords, words } from "../site.js";
import { cardFields, paperFields } from "./printer.js";

/** Where the catalogue explains an option by the values that a file has, the form has words of its own. */
function option(name: string, info: OptionInfo<unknown>, change: (value: unknown) => void): Field<unknown> {
  const own = (key: string): string | undefined => (hasWords(key) ? words(key) : undefined);
  return choice(
    { ...info, about: own(`option.${name}`) ?? info.about },
    change,
    (value) => own(`option.${name}.${value}`) ?? valueLabel(value),
  );
}

/** The others are folded away. */
const MAIN_RULES: readonly string[] = ["revealOnDeath", "openDawn"];

export function rulesPanel(): HTMLElement {
  const fields = RULE_NAMES.map((name) => {
    const field = option(name, RULE_INFO[name], (value) =>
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
  const among = (main: boolean): HTMLElement =>
    h(
      "div",
      { class: "columns" },
      fields.filter((_, at) => MAIN_RULES.includes(item(RULE_NAMES, at)) === main),
    );
  const summary = h("summary");
  draft.watch(() => {
    const { rules } = draft.ruleset;
    const changed = RULE_NAMES.filter(
      (name) => !MAIN_RULES.includes(name) && rules[name] !== DEFAULT_RULES[name],
    );
    summary.textContent = words("make.rules.more", { changed: changed.length });
  });
  return panel(words("make.rules"), {}, among(true), h("details", {}, summary, among(false)));
}

function setting(name: keyof typeof SETTING_INFO): HTMLElement {
  const field = option(name, SETTING_INFO[name], (value) => draft.change({ [name]: value }));
  draft.watch(() => {
    const { protocol, supply } = draft.ruleset;
    field.show(draft.ruleset[name]);
    field.element.hidden = name === "supply" && protocol !== "original" && supply === DEFAULT_SETTINGS.supply;
  });
  return field.element;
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
    h("div", { class: "columns" }, (["language", "deck", "preDealt", "page"] as const).map(setting)),
    h(
      "details",
      {},
      h("summary", {}, words("make.print.more")),
      h(
        "div",
        { class: "columns" },
        (["protocol", "supply"] as const).map(setting),
        fontField(),
        paperFields(),
      ),
    ),
    cardFields(),
  );
