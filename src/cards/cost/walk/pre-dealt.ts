import type { Layout } from "../../engine/layout.js";
import { TIME_MODEL } from "../time-model.js";
import type { Run } from "./state.js";

/**
 * A deal that a host has packed leaves the piles as `deal` does, but takes none of its shuffles, envelopes or places.
 * Each player only fetches a bundle, and lays out its piles.
 */
export function doneByHost(deal: Run, layout: Layout): Run {
  const { areas } = layout.script;
  return (walk) => {
    const { shuffles, cardsHandled, seconds, widestMix } = walk;
    deal(walk);
    Object.assign(walk, { shuffles, cardsHandled, seconds, widestMix });
    let pilesAtOneSeat = 0;
    for (const [cell, { area, at }] of layout.places.entries()) {
      const filled = walk.size(cell) > 0 && !areas[area]?.heap;
      walk.used[cell] = filled ? "known" : undefined;
      if (filled && at.join() === "1") pilesAtOneSeat++;
    }
    walk.spend(0, TIME_MODEL.packet + pilesAtOneSeat * TIME_MODEL.move);
  };
}
