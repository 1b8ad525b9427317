/** The core's messages speak of a file's keys and the command's flags. These put them in the page's terms. */

import { formatFault, InputError } from "../../../base/errors.js";
import { capital } from "../../../base/text.js";
import {
  type OptionInfo,
  ROLE_INFO,
  RULE_INFO,
  SETTING_INFO,
} from "../../../games/werewolf/ruleset/catalogue.js";
import { button, type Child, fill, h } from "./dom.js";
import { words } from "./site.js";

const OPTIONS = new Map<string, OptionInfo<unknown>>(Object.entries({ ...RULE_INFO, ...SETTING_INFO }));
const LABELS = new Map([
  ...[...OPTIONS].map(([key, { label }]) => [key, label] as const),
  ...Object.entries(ROLE_INFO).map(([key, { plural }]) => [key, plural] as const),
]);
const VALUES = new Set([...OPTIONS.values()].flatMap(({ values }) => values));

/** "wipeOut" becomes "Wipe out". */
export function valueLabel(value: unknown): string {
  if (typeof value === "boolean") return words(value ? "on" : "off");
  return capital(String(value).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));
}

export const aboutOption = ({ about, values }: OptionInfo<unknown>): string =>
  about.replace(/\b(\w+): /g, (all, value) => (values.includes(value) ? `${valueLabel(value)}: ` : all));

export function inPageTerms(message: string): string {
  const reworded = message
    .replace(/"(\w+)": "?(\w+)"?/g, (all, key, value) => {
      const shown = valueLabel(value === "true" || value === "false" ? value === "true" : value);
      return LABELS.has(key) ? `“${LABELS.get(key)}: ${shown}”` : all;
    })
    .replace(/"(\w+)"/g, (all, word) =>
      OPTIONS.has(word) || VALUES.has(word) ? `“${LABELS.get(word) ?? valueLabel(word)}”` : all,
    )
    .replace(/give one that does with --font/, words("make.font.hint"))
    .replace(/ \(--[^)]*\)|; "cost" counts a game of any size|, or a list(?=, not)/g, "");
  return capital(reworded);
}

/** A fault in a file keeps the file's own terms, since that is where it has to be mended. */
export function faultList(error: unknown, inFile = false): HTMLElement {
  const lines =
    error instanceof InputError
      ? error.faults.map((fault) =>
          inFile && fault.file ? formatFault(fault) : (inFile ? capital : inPageTerms)(formatFault(fault)),
        )
      : [words("crash", { message: error instanceof Error ? error.message : String(error) })];
  return h(
    "ul",
    { class: "faults" },
    lines.map((line) => h("li", {}, line)),
  );
}

export const notices = h("div", { class: "notices", role: "status" });

export const clearNotice = (): void => fill(notices);

/** One notice at a time, which stays until it is closed or replaced. */
export function notify(message: Child, { undo, bad }: { undo?: () => void; bad?: boolean } = {}): void {
  const origin = document.activeElement;
  const close = (): void => {
    clearNotice();
    if (origin instanceof HTMLElement) origin.focus({ preventScroll: true });
  };
  const revert = (): void => {
    undo?.();
    close();
  };
  fill(
    notices,
    h(
      "div",
      { class: bad ? "notice bad" : "notice", role: bad && "alert" },
      h("div", {}, message),
      undo && button(words("undo"), revert),
      button(words("close"), close),
    ),
  );
}
