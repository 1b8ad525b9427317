import { h } from "../dom.js";
import { panel } from "../fields.js";
import { words } from "../site.js";
import type { View } from "../views.js";
import { kitMaker } from "./kit.js";
import { printPanel, rulesPanel } from "./options.js";
import { playersPanel } from "./players.js";
import { liveReport } from "./report.js";
import { rolesPanel } from "./roles.js";
import { sharePanel } from "./share.js";

export function makeView(): View {
  const kit = kitMaker();
  const report = liveReport(kit.allow);
  const element = h(
    "div",
    { class: "make" },
    h("div", { class: "choices" }, playersPanel(), rolesPanel(), rulesPanel(), printPanel(), report.ticker),
    panel(words("kit"), { class: "panel outcome" }, report.element, kit.element),
    sharePanel(),
  );
  return { element };
}
