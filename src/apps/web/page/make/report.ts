/** Faults, advice and costs, kept up to date as the draft changes. */
import { InputError } from "../../../../base/errors.js";
import type { Report } from "../../core/jobs.js";
import { Core } from "../client.js";
import { button, fill, h } from "../dom.js";
import { draft } from "../draft.js";
import { faultList, inPageTerms } from "../messages.js";
import { words } from "../site.js";

/** Milliseconds: the pause in typing before a check, and how long an outdated check may run on. */
const PAUSE = 200;
const PATIENCE = 1500;

function figureList({
  cards,
  decks,
  envelopes,
  shuffles,
  night,
}: NonNullable<Report["figures"]>): HTMLElement {
  const figures = {
    ...(decks === null ? { printed: cards } : { decks, cards }),
    envelopes,
    shuffles,
    night,
  };
  const items = Object.entries(figures).map(([name, value]) =>
    h(
      "div",
      { "data-figure": name },
      h("dt", {}, words(`report.${name}`, { count: value })),
      h("dd", {}, value.toLocaleString("en-GB")),
    ),
  );
  return h("dl", { class: "figures" }, items);
}

/** `ticker` is the report in one line, for a screen too narrow to keep the whole of it in view. */
export function liveReport(judged: (sound: boolean) => void): { element: HTMLElement; ticker: HTMLElement } {
  const core = new Core();
  const element = h("div", { class: "report", tabindex: -1 }, h("p", {}, words("report.checking")));
  const brief = h("span", { role: "status" });
  const ticker = h(
    "div",
    { class: "ticker" },
    brief,
    button(words("report.jump"), () => element.focus()),
  );
  let timer: ReturnType<typeof setTimeout> | undefined;

  function show({ figures, advice, pace }: Omit<Report, "faults">, error?: unknown): void {
    const notes = advice.map(({ level, message }) =>
      h(
        "li",
        { class: level },
        h("span", { class: "unseen" }, `${words(`report.${level}`)} `),
        inPageTerms(message),
      ),
    );
    const faults = error ? faultList(error) : undefined;
    const timing = pace && h("p", { class: "timing" }, pace.lines.map(inPageTerms).join(" "));
    fill(element, figures && figureList(figures), faults, timing, h("ul", { class: "advice" }, notes));
    const warnings = advice.filter(({ level }) => level === "warning").length;
    brief.textContent =
      faults?.firstChild?.textContent ??
      words("report.brief", {
        ...figures,
        decks: figures?.decks ?? 0,
        warnings,
        protocol: pace?.protocol ?? "",
      });
    ticker.classList.toggle("bad", Boolean(error));
    element.setAttribute("aria-busy", "false");
    judged(!error);
  }

  async function check(): Promise<void> {
    try {
      core.useFonts(draft.fonts);
      const report = await core.call("check", draft.input());
      show(report, report.faults.length ? new InputError(report.faults) : undefined);
    } catch (error) {
      show({ advice: [] }, error);
    }
  }

  draft.watch(() => {
    core.stop(PATIENCE);
    element.setAttribute("aria-busy", "true");
    clearTimeout(timer);
    timer = setTimeout(check, PAUSE);
  });
  return { element, ticker };
}
