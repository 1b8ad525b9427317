/** What the views share. */
import type { Language } from "../../../base/languages.js";
import { remembered } from "../../../base/lists.js";
import type { Topic } from "../core/book.js";
import { Core } from "./client.js";
import { type Child, drawing, fill, h, richText } from "./dom.js";
import { draft } from "./draft.js";
import { kitLanguage, kitLocale, kitWords } from "./language.js";
import { faultList } from "./messages.js";
import { words } from "./site.js";

export interface View {
  element: HTMLElement;
  /** Called when the view comes on screen, and when the draft changes while it is there. */
  enter?(): void;
  leave?(): void;
}

/** A view whose labels are set when it is made, so that each language has one of its own. */
export function inKitLanguage(make: () => View): View {
  const element = h("div");
  const views = new Map<Language, View>();
  let shown: View | undefined;
  return {
    element,
    enter() {
      const view = remembered(views, kitLanguage(), make);
      if (view !== shown) {
        shown?.leave?.();
        fill(element, view.element);
      }
      [shown, element.lang] = [view, kitLocale()];
      view.enter?.();
    },
    leave: () => shown?.leave?.(),
  };
}

function passageOf(passage: Topic["passages"][number]): Child {
  if ("rows" in passage) {
    const row = (tag: "th" | "td", cells: typeof passage.head): HTMLElement =>
      h(
        "tr",
        {},
        cells.map((cell) => h(tag, {}, richText(cell))),
      );
    return h(
      "table",
      {},
      row("th", passage.head),
      passage.rows.map((cells) => row("td", cells)),
    );
  }
  if (!("text" in passage)) return drawing(passage.picture);
  const text = richText(passage.text);
  return passage.picture ? h("div", { class: "legend" }, drawing(passage.picture), h("div", {}, text)) : text;
}

const topicList = (topics: readonly Topic[]): Child =>
  topics.map(({ title, passages }) => h("details", {}, h("summary", {}, title), passages.map(passageOf)));

/** Both views that play a game use this core, so that its booklet is put together once. */
export const stage = new Core();

/** The frame of a view that plays the draft: it waits, shows `content`, or says why it cannot. */
export class Theatre {
  readonly element = h("div");
  private readonly topics = h("section", { class: "panel topics" });
  /** Null before the first game. */
  private code: string | undefined | null = null;

  constructor(private readonly content: HTMLElement) {}

  /** Takes the reader to the booklet's prose. */
  lookUp(): void {
    this.topics.scrollIntoView();
    this.topics.querySelector("summary")?.focus({ preventScroll: true });
  }

  /** Whether the draft is another game than at the last call. */
  recast(): boolean {
    if (this.code === draft.code() && this.code) return false;
    this.code = draft.code();
    const waiting = [h("p", {}, kitWords("preparing")), h("progress", { "aria-hidden": "true" })];
    fill(this.element, h("div", { class: "panel waiting", role: "status" }, waiting));
    return true;
  }

  /** Runs a job on the draft, and puts `content` on show once `show` has filled it. */
  async play<Result>(
    job: (input: unknown) => Promise<Result>,
    show: (result: Result) => void,
  ): Promise<void> {
    const { code } = this;
    try {
      const input = draft.input();
      const result = await job(input);
      if (code !== this.code) return;
      show(result);
      if (!this.content.isConnected) fill(this.element, this.content);
      if (this.topics.isConnected) return;
      const topics = await stage.call("topics", input);
      if (code !== this.code) return;
      fill(this.topics, h("h2", {}, kitWords("topics")), topicList(topics));
      this.element.append(this.topics);
    } catch (error) {
      if (code !== this.code) return;
      const why = [h("h2", {}, words("unplayable")), faultList(error), h("p", {}, words("unplayable.fix"))];
      fill(this.element, h("div", { class: "panel waiting", role: "alert", lang: "en-GB" }, why));
    }
  }
}
