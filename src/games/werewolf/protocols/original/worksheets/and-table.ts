import { ascending, item } from "../../../../../base/lists.js";
import { Simulator } from "../../../../../cards/engine/simulator.js";
import { faceLabel } from "../../../../../cards/script/faces.js";
import type { CardKind, Chapter, Say, Script } from "../../../../../cards/script/types.js";
import { words } from "../cards.js";

/** Everything that can happen in an AND, read from eight runs of the AND worksheet's own cards. */
export function andTable(script: Script): Chapter {
  const cases = [0, 1].flatMap((a) => [0, 1].flatMap((b) => [0, 1].map((swapped) => ({ a, b, swapped }))));
  const answer = (bit: number): Say => words(bit ? "table.yes" : "table.no");
  const rows = cases.map(({ a, b, swapped }) => {
    const simulator = new Simulator(script, () => 1 - swapped, { record: () => true });
    simulator.run({ answer: ({ seat }) => (seat === 1 ? a : b) });
    const happenings = simulator.frames.flatMap((frame) => frame.happenings);
    const shown = happenings.flatMap((event) =>
      event.type === "see" && event.seat === 0
        ? event.cards.map(({ kind }) => faceLabel((script.cards[kind] as CardKind).face)).join("")
        : [],
    );
    const taken = happenings.flatMap((event) =>
      event.type === "move" && event.from.area === "bench" && event.to.area === "a" ? event.from.at : [],
    );
    return [answer(a), answer(b), answer(swapped), item(shown, 0), ascending(taken), item(shown, 1)];
  });
  const head = ["a", "b", "swapped", "shown", "taken", "result"].map((name) => words(`table.${name}`));
  return { chapter: "table", title: words("table.title"), head, rows };
}
