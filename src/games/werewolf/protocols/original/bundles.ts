/** What is packed: the role bundles, each seat's number cards and the stock. */
import { span } from "../../../../base/lists.js";
import type { Bundle, CardKind } from "../../../../cards/script/types.js";
import type { CastRole } from "../../roles/traits.js";
import type { Ruleset } from "../../ruleset/types.js";
import { bundleRoles, roleName } from "../common/chapters.js";
import { NO, numberCard, packed, words, YES } from "./cards.js";
import { stockBundle } from "./needs.js";
import { numbers } from "./places.js";
import { roleCard, SECRETS, secret } from "./secrets.js";
import type { Supply } from "./supply.js";

/** A ruleset's own role might be called "heart". */
export const roleKind = ({ id, own }: CastRole): string => (own ? `own.${id}` : id);

export function roleKinds(roles: readonly CastRole[]): Record<string, CardKind> {
  const kind = (role: CastRole): CardKind => {
    const index = role.own ? role.card.index : role.id.slice(0, 3).toUpperCase();
    return {
      face: { type: "printed", index, icon: role.card.icon, title: roleName(role) },
      name: roleName(role),
    };
  };
  return Object.fromEntries(roles.map((role) => [roleKind(role), kind(role)]));
}

export function bundles(ruleset: Ruleset, { piles, stock }: Supply): Bundle[] {
  const roles = bundleRoles(ruleset).map((role, index): Bundle => {
    const secrets = [...piles].flatMap(([name, pairs]) => {
      const yes = SECRETS[name](role);
      return name === "lover" ? [] : packed(secret(name, index + 1), yes ? YES : NO, pairs);
    });
    return {
      owner: "role",
      role: role.id,
      name: roleName(role),
      piles: [...packed(roleCard(index + 1), [roleKind(role)]), ...secrets],
    };
  });
  const seats = span(1, ruleset.players).map(
    (seat): Bundle => ({
      owner: "seat",
      name: words("bundle.seat", { seat }),
      piles: packed(numbers(seat), [numberCard(seat)], stock.numbers),
    }),
  );
  return [...roles, ...seats, ...stockBundle(stock)];
}
