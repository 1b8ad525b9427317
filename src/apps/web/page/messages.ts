/** Faults and notices. The core's messages speak of a file's keys and the command's flags, so the page words them by their codes. */
import { type Fault, formatFault, InputError } from "../../../base/errors.js";
import { capital } from "../../../base/text.js";
import { type OptionInfo, RULE_INFO, SETTING_INFO } from "../../../games/werewolf/ruleset/catalogue.js";
import { button, type Child, fill, h } from "./dom.js";
import { kitLocale, kitWords } from "./language.js";
import { hasWords, words } from "./site.js";

export const OPTIONS = new Map<string, OptionInfo<unknown>>(
  Object.entries({ ...RULE_INFO, ...SETTING_INFO }),
);

/** "wipeOut" becomes "Wipe out". */
export function valueLabel(value: unknown): string {
  if (typeof value === "boolean") return words(value ? "on" : "off");
  return capital(String(value).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));
}

const optionLabel = (key: unknown): string => `“${OPTIONS.get(String(key))?.label ?? key}”`;

/** A fault or a piece of advice. One that has no template here is shown as the core words it. */
export function inPageTerms(fault: Fault): string {
  const { code, args = {} } = fault;
  if (!hasWords(`fault.${code}`)) return capital(formatFault(fault));
  const labels = { option: optionLabel(args.option), options: [args.options ?? []].flat().map(optionLabel) };
  return words(`fault.${code}`, { ...args, ...labels });
}

/** A fault in a file keeps the file's own terms, since that is where it has to be mended. */
export function faultList(error: unknown, inFile = false): HTMLElement {
  const lines =
    error instanceof InputError
      ? error.faults.map((fault) => (inFile && fault.file ? formatFault(fault) : inPageTerms(fault)))
      : [words("crash", { message: error instanceof Error ? error.message : String(error) })];
  return h(
    "ul",
    { class: "faults" },
    lines.map((line) => h("li", {}, line)),
  );
}

export const notices = h("div", { class: "notices", role: "status" });

export const clearNotice = (): void => fill(notices);

/** One notice at a time, which stays until it is closed or replaced. One `forTable` is in the kit's language. */
export function notify(
  message: Child,
  { undo, bad, forTable }: { undo?: () => void; bad?: boolean; forTable?: boolean } = {},
): void {
  const label = forTable ? kitWords : words;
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
      { class: bad ? "notice bad" : "notice", role: bad && "alert", lang: forTable && kitLocale() },
      h("div", {}, message),
      undo && button(label("undo"), revert),
      button(label("close"), close),
    ),
  );
}
