/** What is packed: the role bundles, each seat's number cards and the stock. */
import { span } from "../../../../base/lists.js";
import type { Bundle, CardKind } from "../../../../cards/script/types.js";
import type { Role, Ruleset } from "../../ruleset/types.js";
import { bundleRoles, roleName } from "../common/chapters.js";
import { NO, numberCard, packed, words, YES } from "./cards.js";
import { stockBundle } from "./needs.js";
import { numbers } from "./places.js";
import { roleCard, SECRETS, secret } from "./secrets.js";
import type { Supply } from "./supply.js";

export function roleKinds(roles: readonly Role[]): Record<string, CardKind> {
  const kind = (role: Role): CardKind => ({
    face: { type: "printed", index: role.slice(0, 3).toUpperCase(), icon: role, title: roleName(role) },
    name: roleName(role),
  });
  return Object.fromEntries(roles.map((role) => [role, kind(role)]));
}

export function bundles(ruleset: Ruleset, { piles, stock }: Supply): Bundle[] {
  const roles = bundleRoles(ruleset).map((role, index): Bundle => {
    const secrets = [...piles].flatMap(([name, pairs]) => {
      const yes = (SECRETS[name] as readonly Role[]).includes(role);
      return name === "lover" ? [] : packed(secret(name, index + 1), yes ? YES : NO, pairs);
    });
    return {
      owner: "role",
      role,
      name: roleName(role),
      piles: [...packed(roleCard(index + 1), [role]), ...secrets],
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
