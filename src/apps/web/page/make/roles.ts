import { sum } from "../../../../base/lists.js";
import { FILLER, type Role } from "../../../../games/werewolf/roles/declarations.js";
import type { RoleDeclaration } from "../../../../games/werewolf/roles/traits.js";
import { declarationsOf } from "../../../../games/werewolf/ruleset/cast.js";
import { LIMITS } from "../../../../input/limits.js";
import { button, fill, h, svgElement } from "../dom.js";
import { draft } from "../draft.js";
import { type Field, panel, stepper } from "../fields.js";
import { DATA, words } from "../site.js";
import { ownRoles } from "./own-roles.js";

const SIDES = ["werewolves", "village", "none"] as const;

/** The card is decoration wherever it is used: the role is always named beside it. */
export const roleCard = (icon: string): HTMLElement =>
  h(
    "div",
    { class: "card", "aria-hidden": "true" },
    svgElement(DATA.cards[icon as Role] ?? DATA.cards[FILLER]),
  );

function seatsOf({ id }: RoleDeclaration): number {
  const { roles, players } = draft.ruleset;
  if (id !== FILLER) return roles[id] ?? 0;
  return Math.max(
    0,
    players - sum(Object.entries(roles).map(([other, seats]) => (other === id ? 0 : seats))),
  );
}

function roleTile(role: RoleDeclaration): Field<void> {
  const { id, name, plural, about, most = LIMITS.players, paired } = role;
  const count =
    id === FILLER
      ? undefined
      : stepper(plural, { least: 0, most, skip: paired ? 1 : undefined }, (seats) =>
          draft.change({ roles: { ...draft.ruleset.roles, [id]: seats } }),
        );
  const rest = h("p", { class: "rest" });
  const element = h(
    "li",
    {},
    roleCard(role.card.icon),
    h("h4", {}, name),
    h("p", { class: "hint" }, about),
    count?.element ?? rest,
  );
  function show(): void {
    const seats = seatsOf(role);
    element.classList.toggle("cast", seats > 0);
    if (count) count.show(seats);
    else rest.textContent = words("make.villagers", { count: seats });
  }
  return { element, show };
}

export function rolesPanel(): HTMLElement {
  const sides = h("div", { class: "stack sides" });
  let tiles: (Field<void> & Pick<RoleDeclaration, "side">)[] = [];
  /** Null before the first tiles are laid. */
  let own: unknown = null;
  draft.watch(() => {
    if (own !== draft.ruleset.customRoles) {
      own = draft.ruleset.customRoles;
      tiles = declarationsOf(draft.ruleset).map((role) => ({ ...roleTile(role), side: role.side }));
      const group = (side: string): HTMLElement[] => [
        h("h3", {}, words(`make.side.${side}`)),
        h(
          "ul",
          { class: "roles" },
          tiles.map((tile) => tile.side === side && tile.element),
        ),
      ];
      fill(sides, SIDES.map(group));
    }
    for (const tile of tiles) tile.show();
  });
  // A narrow screen shows only the roles that play, until it is asked for the others.
  const unfold = button(
    words("make.roles.all"),
    () => {
      unfold.setAttribute("aria-expanded", `${sides.classList.toggle("unfolded")}`);
    },
    { class: "unfold", "aria-expanded": "false" },
  );
  return panel(words("make.roles"), {}, unfold, sides, ownRoles());
}
