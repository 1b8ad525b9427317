import type { Layout } from "../../engine/layout.js";
import { TIME_MODEL } from "../time-model.js";
import type { Run } from "./state.js";

/**
 * A deal that a host has packed leaves the piles as `deal` does, but takes none of its shuffles, envelopes or places.
 * Each player only fetches a bundle, and lays out its `piles`.
 */
export function doneByHost(deal: Run, piles: number, layout: Layout): Run {
  return (walk) => {
    const { shuffles, cardsHandled, seconds, widestMix } = walk;
    deal(walk);
    Object.assign(walk, { shuffles, cardsHandled, seconds, widestMix });
    for (const [cell, { area }] of layout.places.entries()) {
      const stays = walk.size(cell) > 0 && !layout.script.areas[area]?.heap;
      walk.used[cell] = stays ? "known" : undefined;
    }
    walk.spend(0, TIME_MODEL.packet + piles * TIME_MODEL.move);
  };
}
