/** The packing list, and the steps that bring the cards back to it after a game. */
import { span } from "../../../../base/lists.js";
import { sort, step, turnDown, turnUp } from "../../../../cards/script/build.js";
import { at as nth } from "../../../../cards/script/expr.js";
import type { Bundle, PackedPile, Procedure, SortTarget } from "../../../../cards/script/types.js";
import type { CastRole } from "../../roles/traits.js";
import { roleName } from "../common/chapters.js";
import { named } from "./gestures.js";
import { AREA_NAMES, type AreaName, at, inOrder, placesOf, row } from "./places.js";
import { type Plan, words } from "./plan.js";

const stacked = (piles: PackedPile[], seat?: number): PackedPile[] =>
  piles
    .filter(({ cards }) => cards.length)
    .toSorted((a, b) => AREA_NAMES.indexOf(a.area as AreaName) - AREA_NAMES.indexOf(b.area as AreaName))
    .map((pile) => (seat ? { ...pile, at: [seat] } : pile));

function rolePiles(plan: Plan, role: CastRole, card: string, copy: number): PackedPile[] {
  const { deck, packFront } = plan;
  const hidden = packFront && role.pack && role !== packFront;
  // Where wolves differ, all show one front card and keep their own as a second. Everyone else needs a dummy second
  // card, and since it is turned up, it must not look like a role's in this kit or another.
  const second =
    packFront && !hidden
      ? deck.assorted(deck.standard ? "king" : "blank", `second.${role.id}.${copy}`, 1)
      : [];
  const junk = (area: string, count: number): string[] => deck.junk(`${role.id}.${area}`, count);
  return [
    { area: "role", cards: hidden ? plan.cardsOf([packFront]) : [card] },
    ...(packFront ? [{ area: "second", cards: hidden ? [card] : second }] : []),
    ...plan.roleItems.map(({ area, size, cards }) => {
      const real = cards(role) ?? [];
      return { area, cards: [...real, ...junk(area, size(role) - real.length)] };
    }),
  ];
}

/** Every bundle of the box. Role bundles have no place yet. */
export function packBundles(plan: Plan): Bundle[] {
  const roles = [...plan.roleCards].flatMap(([role, cards]) =>
    cards.map(
      (card, copy): Bundle => ({
        owner: "role",
        role: role.id,
        name: roleName(role),
        piles: stacked(rolePiles(plan, role, card, copy)),
      }),
    ),
  );
  const seats = span(1, plan.room).map((seat): Bundle => {
    const piles = plan.seatItems.map(({ cards, ...pile }) => ({ ...pile, cards: cards(seat) }));
    return { owner: "seat", name: words("bundle.seat", { seat }), piles: stacked(piles, seat) };
  });
  const stock: Bundle[] = plan.stock.length
    ? [{ owner: "table", name: words("bundle.stock"), piles: stacked(plan.stock) }]
    : [];
  return [...roles, ...seats, ...stock];
}

/** The bundles that this game takes from the box, each role bundle in front of a seat. */
export function bundlesInPlay(plan: Plan, box: readonly Bundle[]): Bundle[] {
  const of = (wanted: Bundle["owner"]): Bundle[] => box.filter(({ owner }) => owner === wanted);
  const roles = plan.cast.flatMap(({ id, count }) => box.filter(({ role }) => role === id).slice(0, count));
  return [
    ...roles.map((bundle, i) => ({ ...bundle, piles: stacked(bundle.piles, i + 1) })),
    ...of("seat").slice(0, plan.players),
    ...(plan.stock.length ? of("table") : []),
  ];
}

/** Between games, role bundles are reused as they lie, so only the few piles in them that play changes are sorted. */
export function resetProcedure(
  plan: Plan,
  bundles: readonly Bundle[],
  areas: readonly AreaName[],
): Procedure {
  const targets: SortTarget[] = [];
  const changedPiles = (role: CastRole): AreaName[] =>
    inOrder(plan.roleItems.filter(({ changes }) => changes?.(role)).map(({ area }) => area));
  for (const role of plan.cast) {
    for (const [i, { piles }] of bundles.filter((bundle) => bundle.role === role.id).entries()) {
      for (const area of changedPiles(role)) {
        const cards = piles.find((pile) => pile.area === area)?.cards ?? [];
        targets.push({ place: at(area, nth(plan.holders([role]), i + 1)), cards });
      }
    }
  }
  for (const { piles } of bundles.filter(({ owner }) => owner !== "role")) {
    for (const { area, at: index = [], cards } of piles)
      targets.push({ place: at(area as AreaName, ...index), cards });
  }
  const kept: readonly AreaName[] = [...plan.roleAreas, ...plan.roleItems.map(({ area }) => area)];
  const loose = areas.filter((area) => !kept.includes(area)).map((area) => placesOf(area, plan.players));
  const roleCards = plan.roleAreas.map((area) => row(area, plan.seats));
  const repack = words("reset.repack", {
    piles: named(inOrder(kept.slice(1))),
    changed: plan.cast
      .filter((role) => changedPiles(role).length > 0)
      .map((role) =>
        words("reset.changed", {
          role: roleName(role),
          several: role.count > 1,
          piles: named(changedPiles(role)),
        }),
      ),
    rows: plan.ruleset.preDealt === true,
    stock: bundles.some(({ owner }) => owner === "table"),
  });
  return {
    title: words("reset.title"),
    prefix: "R",
    body: [step(repack, "all", turnUp(...roleCards), sort(loose, ...targets), turnDown(...roleCards))],
  };
}
