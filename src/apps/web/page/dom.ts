import type { Rich } from "../../../print/rich.js";
import type { Drawing } from "../core/book.js";

/** A string is always text, never markup. */
export type Child = Node | string | false | undefined | readonly Child[];

type Attribute = string | number | boolean | undefined | ((event: Event) => void);

const nodesOf = (children: readonly Child[]): (Node | string)[] =>
  children.flatMap((child) => (Array.isArray(child) ? nodesOf(child) : (child as Node | string) || []));

/** An element. A function under "onclick" and the like is a listener. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, Attribute> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice("on".length), value);
    else if (value !== undefined && value !== false)
      element.setAttribute(name, value === true ? "" : `${value}`);
  }
  element.append(...nodesOf(children));
  return element;
}

export const fill = (element: Element, ...children: Child[]): void =>
  element.replaceChildren(...nodesOf(children));

/** A button that is off keeps its focus, which a disabled one would drop. */
export function button(label: Child, act: () => void, attributes = {}): HTMLButtonElement {
  const onclick = (): unknown => element.getAttribute("aria-disabled") === "true" || act();
  const element = h("button", { type: "button", onclick, ...attributes }, label);
  return element;
}

export const switchOff = (element: Element, off: boolean): void =>
  element.setAttribute("aria-disabled", `${off}`);

let ids = 0;
export const newId = (): string => `field-${++ids}`;

export function richText(text: Rich): HTMLElement[] {
  const blocks: HTMLElement[] = [];
  for (const { item, spans } of text) {
    const parts = spans.map((span) => (span.bold ? h("strong", {}, span.text) : span.text));
    if (item && blocks.at(-1)?.tagName !== "UL") blocks.push(h("ul"));
    if (item) blocks.at(-1)?.append(h("li", {}, parts));
    else blocks.push(h("p", {}, parts));
  }
  return blocks;
}

/** Only for the output of `toSvg`, which escapes its text. */
export function svgElement(svg: string): Element {
  return new DOMParser().parseFromString(svg, "text/html").body.firstElementChild as Element;
}

/** In points. A wider picture may have to scroll on a phone, so the keyboard must be able to reach it. */
const ALWAYS_FITS = 280;

/** A picture that the style sheet scales by its width in points, and that scrolls rather than grow too small. */
export function drawing({ svg, width }: Drawing, attributes = {}): HTMLElement {
  const frame = h("div", { class: "drawing", ...attributes }, svgElement(svg));
  frame.style.setProperty("--points", `${width}`);
  if (width > ALWAYS_FITS) frame.tabIndex = 0;
  return frame;
}

export function download(name: string, content: Uint8Array | string, type: string): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

const scrollsSideways = (element: Element): boolean => element.scrollWidth > element.clientWidth + 1;

/** Left and right arrows, unless the control in focus has its own use for them. */
export function onArrows(view: HTMLElement, back: () => void, next: () => void): void {
  addEventListener("keydown", (event) => {
    const { key, altKey, ctrlKey, metaKey, shiftKey, target } = event;
    const taken = target instanceof Element && (target.matches("input, select") || scrollsSideways(target));
    if (!view.offsetParent || taken || altKey || ctrlKey || metaKey || shiftKey) return;
    if (key !== "ArrowLeft" && key !== "ArrowRight") return;
    event.preventDefault();
    (key === "ArrowLeft" ? back : next)();
  });
}
