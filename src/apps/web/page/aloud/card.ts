/** A turn on one screen. Its type shrinks until all of the step shows, and what is not needed goes below. */
import type { Reading, ReadStep } from "../../core/aloud/reading.js";
import { type Child, drawing, fill, h, richText } from "../dom.js";
import { kitWords } from "../language.js";

/** Sizes of type, against the usual one. A picture or an introduction may cost the first few. */
const SIZES = [1.4, 1.25, 1.12, 1, 0.94, 0.88, 0.82, 0.76, 0.7, 0.65, 0.6];
const SIZES_WITH_EXTRAS = 7;

function stepWords({ number, who, terms, context, line, led, text, done }: ReadStep): HTMLElement {
  return h(
    "div",
    { class: done ? "told recap" : "told" },
    h("header", {}, h("span", { class: "number" }, number), h("p", { class: "who" }, who)),
    !done && terms.length > 0 && h("div", { class: "terms" }, richText(terms)),
    context.map((one) => h("p", { class: "lap" }, one)),
    led && line && h("div", { class: "line" }, richText(line)),
    h("div", { class: led && line ? "words" : "words alone" }, richText(text)),
  );
}

export class Card {
  private readonly said = h("div", { class: "said", "aria-live": "polite", "aria-atomic": "true" });
  private readonly lead = h("div", { class: "spare" });
  private readonly spare = h("div", { class: "spare" });
  private readonly controls = h("div", { class: "controls" });
  readonly element = h(
    "article",
    { class: "panel turn", tabindex: -1 },
    this.said,
    this.spare,
    this.controls,
  );
  /** For below the screen. */
  readonly more = h("section", { class: "panel more", "aria-label": kitWords("aloud.more") });
  /** Shown with the step if there is room, the most useful first. */
  private extras: HTMLElement[] = [];
  private rest: Child = [];

  constructor() {
    addEventListener("resize", () => this.fit());
    void document.fonts.ready.then(() => this.fit());
  }

  show({ about, news, aside, talk, step, question }: Reading, controls: Child, recap?: Child): void {
    fill(
      this.said,
      about && h("div", { class: "about" }, richText(about)),
      news.length > 0 && h("p", { class: "news" }, news.join(" ")),
      aside && h("div", { class: "intro" }, richText(aside)),
      this.lead,
      talk && h("p", { class: "talk" }, talk),
      step && stepWords(step),
      recap,
    );
    fill(this.controls, question && h("p", { class: "question", id: "question" }, question.text), controls);
    const caption = h("figcaption", {}, kitWords("step.example"));
    const picture = step?.picture ? [h("figure", {}, drawing(step.picture), caption)] : [];
    const intro = step?.intro ? [h("div", { class: "intro" }, richText(step.intro))] : [];
    const first = step?.fresh && !step.done;
    this.extras = [...(first ? intro : []), ...(question ? [] : picture)];
    this.rest = [
      !first && intro,
      question && picture,
      step?.why && h("div", { class: "why" }, richText(step.why)),
    ];
  }

  /** To be called once the card is on show. A step too long for the smallest type scrolls. */
  fit(): void {
    const { element, extras } = this;
    if (!element.offsetHeight) return;
    const fitsAt = (size: number): boolean => {
      element.style.setProperty("--fit", `${size}`);
      const cut = [...element.querySelectorAll(".drawing, .reply, .line")].some(
        (one) => one.scrollWidth > one.clientWidth + 1,
      );
      return !cut && element.scrollHeight <= element.clientHeight;
    };
    let kept = extras.length;
    for (; ; kept--) {
      const shown = extras.slice(0, kept);
      fill(
        this.lead,
        shown.filter((one) => one.matches(".intro")),
      );
      fill(
        this.spare,
        shown.filter((one) => !one.matches(".intro")),
      );
      if (SIZES.slice(0, kept ? SIZES_WITH_EXTRAS : undefined).some(fitsAt) || !kept) break;
    }
    element.tabIndex = element.scrollHeight > element.clientHeight ? 0 : -1;
    element.scrollTop = 0;
    fill(this.more, extras.slice(kept), this.rest);
    this.more.hidden = !this.more.hasChildNodes();
  }
}
