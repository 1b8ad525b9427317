import { sum } from "../../../../base/lists.js";
import { ROLE_INFO } from "../../../../games/werewolf/ruleset/catalogue.js";
import { ROLES, type Role } from "../../../../games/werewolf/ruleset/types.js";
import { LIMITS } from "../../../../input/limits.js";
import { h, svgElement } from "../dom.js";
import { draft } from "../draft.js";
import { panel, stepper } from "../fields.js";
import { DATA, words } from "../site.js";

/** The card is decoration wherever it is used: the role is always named beside it. */
export const roleCard = (role: Role): HTMLElement =>
  h("div", { class: "card", "aria-hidden": "true" }, svgElement(DATA.cards[role]));

function seatsOf(role: Role): number {
  const { roles, players } = draft.ruleset;
  if (role !== "villager") return roles[role];
  return Math.max(0, players - sum(ROLES.map((other) => (other === role ? 0 : roles[other]))));
}

function roleTile(role: Role): HTMLElement {
  const { name, plural, about, most = LIMITS.players, paired } = ROLE_INFO[role];
  const range = { least: role === "werewolf" ? 1 : 0, most, skip: paired ? 1 : undefined };
  const count =
    role === "villager"
      ? undefined
      : stepper(plural, range, (seats) => draft.change({ roles: { ...draft.ruleset.roles, [role]: seats } }));
  const rest = h("p", { class: "rest" });
  const tile = h(
    "li",
    {},
    roleCard(role),
    h("h3", {}, name),
    h("p", { class: "hint" }, about),
    count?.element ?? rest,
  );
  draft.watch(() => {
    const seats = seatsOf(role);
    tile.classList.toggle("cast", seats > 0);
    if (count) count.show(seats);
    else rest.textContent = words("make.villagers", { count: seats });
  });
  return tile;
}

export const rolesPanel = (): HTMLElement =>
  panel(words("make.roles"), {}, h("ul", { class: "roles" }, ROLES.map(roleTile)));
