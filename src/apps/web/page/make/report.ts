/** Faults, advice and costs, kept up to date as the draft changes. */
import { InputError } from "../../../../base/errors.js";
import type { Pace, Saving } from "../../../../games/werewolf/pace.js";
import { spokenDuration } from "../../../../print/wording/cost-text.js";
import type { Report } from "../../core/jobs.js";
import { Core } from "../client.js";
import { button, fill, h } from "../dom.js";
import { draft } from "../draft.js";
import { faultList, inPageTerms, OPTIONS, valueLabel } from "../messages.js";
import { words } from "../site.js";
import { isTable, RANGE } from "./players.js";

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

const timeOf = (minutes: number): string => spokenDuration(60 * minutes);

/** A saving by a rule or a setting is one that puts it back to its default. */
function savingLine({ name, kind, protocol, minutesPerNight, message }: Saving): string {
  const option = kind === "role" ? undefined : OPTIONS.get(name);
  if (!option) return message;
  const value = valueLabel(option.values[0]);
  return words("pace.saving", { label: option.label, value, protocol, time: timeOf(minutesPerNight) });
}

function paceLines(
  { protocol, picked, minutesFirstNight, minutesPerGame, costliest, fasterProtocol, openDawn }: Pace,
  tells = "",
): string[] {
  const timed = (key: string, minutes: number | null): string[] =>
    minutes === null ? [] : [words(`pace.${key}`, { time: timeOf(minutes) })];
  return [
    words("pace.protocol", { protocol, picked }),
    ...timed("firstNight", minutesFirstNight),
    ...timed("game", minutesPerGame),
    ...(openDawn
      ? [
          words(openDawn.deck ? "pace.openDawn.printed" : "pace.openDawn", {
            time: timeOf(openDawn.minutesPerNight),
            tells,
          }),
        ]
      : []),
    ...[costliest, fasterProtocol].flatMap((saving) => (saving ? savingLine(saving) : [])),
  ];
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

  function show({ figures, advice, pace, dawnTells }: Omit<Report, "faults">, error?: unknown): void {
    const notes = advice.map((one) =>
      h(
        "li",
        { class: one.level },
        h("span", { class: "unseen" }, `${words(`report.${one.level}`)} `),
        inPageTerms(one),
      ),
    );
    const faults = error ? faultList(error) : undefined;
    const timing = pace && h("p", { class: "timing" }, paceLines(pace, dawnTells).join(" "));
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
      const { players } = draft.ruleset;
      if (!isTable(players)) throw new InputError(words("make.players.fault", { ...RANGE, players }));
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
