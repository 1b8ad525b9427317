/** Makes the kit's files, and offers them. */
import type { Kit } from "../../core/jobs.js";
import { Core } from "../client.js";
import { button, download, fill, h, switchOff } from "../dom.js";
import { draft } from "../draft.js";
import { faultList } from "../messages.js";
import { hasWords, words } from "../site.js";

const TYPES: Readonly<Record<string, string>> = { pdf: "application/pdf", csv: "text/csv" };

function fileList({ files, zip }: Kit): HTMLElement[] {
  const items = [...files].flatMap(([name, content]) => {
    const type = TYPES[name.slice(name.lastIndexOf(".") + 1)];
    if (!type) return [];
    const about = hasWords(`file.${name}`) && h("span", {}, words(`file.${name}`));
    const label = [h("strong", {}, name), " ", about];
    return h(
      "li",
      {},
      button(label, () => download(name, content, type)),
    );
  });
  const all = button(words("kit.zip"), () => download("nightdeck-kit.zip", zip, "application/zip"), {
    class: "primary",
  });
  return [all, h("ul", { class: "files" }, items), h("p", { class: "hint" }, words("kit.print"))];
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
    let outcome: HTMLElement[];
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
