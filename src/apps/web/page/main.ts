import { FILLER, ROLE_INFO, USUAL_WOLF } from "../../../games/werewolf/roles/declarations.js";
import { fragment, readAddress } from "../link.js";
import { aloudView } from "./aloud/view.js";
import { h } from "./dom.js";
import { draft } from "./draft.js";
import { kitLocale, kitWords } from "./language.js";
import { roleCard } from "./make/roles.js";
import { makeView } from "./make/view.js";
import { clearNotice, notices } from "./messages.js";
import { openCode } from "./opening.js";
import { DATA, FONTS, iconCredit, words } from "./site.js";
import { trainerView } from "./trainer.js";
import { inKitLanguage, stage, type View } from "./views.js";

/** The cards in the masthead: a wolf between the first roles that act at night, and a villager. */
const GIFTED = Object.values(ROLE_INFO).filter(({ night }) => night !== ROLE_INFO[FILLER].night);
const FAN = [...GIFTED.slice(0, 2), ROLE_INFO[USUAL_WOLF], ...GIFTED.slice(2, 3), ROLE_INFO[FILLER]];
/** Milliseconds. A browser limits how often a page may rewrite its address. */
const ADDRESS_PAUSE = 400;
/** Milliseconds that the laying out of an outdated game may run on. */
const PATIENCE = 1000;

// The pictures were measured in the font of the PDFs.
for (const [weight, bytes] of [
  ["normal", FONTS.regular],
  ["bold", FONTS.bold],
] as const) {
  document.fonts.add(new FontFace("DejaVu Sans Condensed", bytes, { weight }));
}

const views = new Map<string, View>([
  ["make", makeView()],
  // Links name the trainer by what it replaced.
  ["rehearse", inKitLanguage(trainerView)],
  ["aloud", inKitLanguage(aloudView)],
]);
let current = "make";
/** False while the address holds a link that has not been opened: it is left there for its owner to see. */
let ownAddress = false;
let timer: ReturnType<typeof setTimeout> | undefined;

const addressOf = (view: string): string =>
  fragment({ view: view === "make" ? undefined : view, game: draft.code() });

const titleOf = (view: string): string => (view === "make" ? words : kitWords)(`view.${view}`);

const tabs = new Map(
  [...views.keys()].map((name) => {
    const onclick = (event: Event): void => {
      event.preventDefault();
      clearNotice();
      if (name !== current) history.pushState({ own: true }, "", addressOf(name));
      show(name);
    };
    return [name, h("a", { onclick })];
  }),
);

function show(name = "make"): void {
  const chosen = views.has(name) ? name : "make";
  if (chosen !== current) views.get(current)?.leave?.();
  current = document.body.dataset.view = chosen;
  for (const [other, { element }] of views) {
    element.hidden = other !== chosen;
    tabs.get(other)?.setAttribute("aria-current", other === chosen ? "page" : "false");
  }
  document.title = words("title", { view: titleOf(chosen) });
  views.get(chosen)?.enter?.();
}

function writeAddress(): void {
  clearTimeout(timer);
  history.replaceState({ own: true }, "", addressOf(current));
}

async function follow(): Promise<void> {
  const { view, game } = readAddress(location.hash);
  clearTimeout(timer);
  ownAddress = false;
  // An address that the page wrote itself may be older than the draft, and going back must not undo an edit.
  const outdated = history.state?.own && draft.own;
  const opened = game === undefined || outdated || (await openCode(game));
  ownAddress = true;
  show(opened ? view : "make");
  if (opened) writeAddress();
}

document.body.append(
  h(
    "header",
    { class: "masthead" },
    h("div", { class: "brand" }, h("h1", {}, words("name")), h("p", {}, words("tagline"))),
    h(
      "div",
      { class: "fan" },
      FAN.map(({ card }) => roleCard(card.icon)),
    ),
    h("nav", { "aria-label": words("views") }, [...tabs.values()]),
  ),
  h(
    "main",
    {},
    [...views.values()].map(({ element }) => element),
  ),
  notices,
  h(
    "footer",
    {},
    h("p", {}, words("private")),
    h("p", {}, iconCredit()),
    h("details", {}, h("summary", {}, words("licences")), h("pre", { tabindex: 0 }, DATA.licences)),
  ),
);

show();
draft.watch(() => {
  for (const [name, tab] of tabs) {
    [tab.href, tab.textContent] = [addressOf(name), titleOf(name)];
    if (name !== "make") tab.lang = kitLocale();
  }
  if (!ownAddress) return;
  stage.stop(PATIENCE);
  views.get(current)?.enter?.();
  clearTimeout(timer);
  timer = setTimeout(writeAddress, ADDRESS_PAUSE);
});
addEventListener("popstate", follow);
void follow();
