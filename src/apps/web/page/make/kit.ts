/** Makes the kit's files, and offers them. */
import type { Kit } from "../../core/jobs.js";
import { Core } from "../client.js";
import { button, type Child, download, fill, h, richText, switchOff } from "../dom.js";
import { draft } from "../draft.js";
import { faultList } from "../messages.js";
import { hasWords, words } from "../site.js";

const TYPES: Readonly<Record<string, string>> = { pdf: "application/pdf", csv: "text/csv" };

const typeOf = (name: string): string | undefined => TYPES[name.slice(name.lastIndexOf(".") + 1)];

/** Named here, since the module that writes it is too large for the page's own script. */
const PRINT_FILE = "print.pdf";

function fileList({ files, secret, advice, zip }: Kit): Child {
  const save = (name: string): void => download(name, files.get(name) ?? "", typeOf(name) ?? "");
  function list(label: string, names: readonly string[]): HTMLElement {
    const items = names.map((name) => {
      const about = hasWords(`file.${name}`) && h("span", {}, words(`file.${name}`));
      return h(
        "li",
        {},
        button([h("strong", {}, name), " ", about], () => save(name)),
      );
    });
    return h("ul", { class: "files", "aria-label": label }, items);
  }
  const parts = [...files.keys()].filter(
    (name) => typeOf(name) && name !== PRINT_FILE && !secret.includes(name),
  );
  return [
    button(words("kit.print"), () => save(PRINT_FILE), { class: "primary" }),
    h("div", { class: "timing" }, richText(advice)),
    secret.length > 0 && [
      h("h3", {}, words("kit.deals")),
      h("p", { class: "hint" }, words("kit.deals.about")),
      list(words("kit.deals"), secret),
    ],
    button(words("kit.zip"), () => download("nightdeck-kit.zip", zip, "application/zip")),
    list(words("kit.parts"), parts),
  ];
}

export function kitMaker(): { element: HTMLElement; allow(sound: boolean): void } {
  const core = new Core();
  const result = h("div");
  const status = h("p", { class: "hint", role: "status" });
  const bar = h("progress", { "aria-label": words("kit.progress") });
  const start = button(words("kit.make"), make, { class: "primary" });
  const cancel = button(words("kit.cancel"), () => {
    reset();
    start.focus();
  });

  function reset(): void {
    core.stop();
    fill(result);
    start.hidden = false;
    status.textContent = "";
  }

  core.onProgress = ({ file, done, total }) => {
    [bar.max, bar.value] = [total, done];
    status.textContent = words("kit.working", { file });
  };

  async function make(): Promise<void> {
    bar.removeAttribute("value");
    fill(result, h("div", { class: "row" }, bar, cancel));
    cancel.focus();
    start.hidden = true;
    let outcome: Child;
    try {
      core.useFonts(draft.fonts);
      outcome = fileList(await core.call("kit", draft.input(), draft.sheets));
      status.textContent = words("kit.ready");
    } catch (error) {
      outcome = [faultList(error)];
      start.hidden = false;
      status.textContent = words("kit.failed");
    }
    const waiting = document.activeElement === cancel;
    fill(result, outcome);
    if (waiting) (result.querySelector("button") ?? start).focus();
  }

  // Files that no longer match the form are never offered.
  draft.watch(reset);
  return {
    element: h("div", { class: "kit" }, start, result, status),
    allow: (sound) => switchOff(start, !sound),
  };
}
