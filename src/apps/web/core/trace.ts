/** A random game as a list of the booklet's steps, each with what it did to the cards. */

import { item } from "../../../base/lists.js";
import { seeded } from "../../../base/random.js";
import { inventory } from "../../../cards/cost/inventory.js";
import { playRandom } from "../../../cards/engine/play.js";
import type { Frame, Happening, Outcome } from "../../../cards/engine/types.js";
import type { Game } from "../../../cards/game.js";
import { announce, note } from "../../../cards/script/build.js";
import type { Node, Say, Script } from "../../../cards/script/types.js";
import { werewolfLessons } from "../../../games/werewolf/lessons.js";
import { meaningsOf } from "../../../print/wording/narrate.js";

export interface Visit {
  /** A step or a call. */
  node: Node;
  procedure: string;
  /** How often the flow has come to this procedure. */
  round: number;
  /** In a call nothing happens. */
  frame: Frame;
  news: Outcome["announced"];
}

const VISIT = "#visit";
/** A frame lists every card, so a large game is kept only this far: cards times steps. */
const MOST_CARD_VIEWS = 1_500_000;
const MOST_PHASES = 41;

/** The same script, announcing each step and call as it is reached. Notes have no number and move no card. */
function signposted(script: Script, nodes: Node[]): Script {
  const marked = (body: readonly Node[]): Node[] =>
    body.flatMap((node): Node[] => {
      if (node.node === "when") return [{ ...node, yes: marked(node.yes), no: marked(node.no ?? []) }];
      if (node.node === "each" || node.node === "while") return [{ ...node, do: marked(node.do) }];
      if (node.node !== "step" && node.node !== "call") return [node];
      return [note(announce(VISIT, nodes.push(node) - 1)), node];
    });
  const procedures = Object.entries(script.procedures).map(([name, procedure]) => [
    name,
    { ...procedure, body: marked(procedure.body) },
  ]);
  return { ...script, procedures: Object.fromEntries(procedures) };
}

export interface Trace {
  visits: Visit[];
  /** False when the game went on beyond the last visit. */
  whole: boolean;
  /** What each private look means to its looker. */
  meanings: Map<Happening, Say[] | null>;
}

export function traceGame({ script, referee }: Game, seed: number): Trace {
  const nodes: Node[] = [];
  const { cards } = inventory(script);
  let room = Math.ceil(MOST_CARD_VIEWS / cards);
  const played = playRandom({ script: signposted(script, nodes), referee }, seeded(seed), {
    record: () => room-- > 0,
    phases: Math.max(script.flow.first.length + script.flow.repeat.length, Math.min(MOST_PHASES, room >> 5)),
  });
  const meanings = new Map(
    played.flatMap(({ frames }, at) => [...meaningsOf(script, frames, werewolfLessons(played, at))]),
  );
  const visits: Visit[] = [];
  const rounds = new Map<string, number>();
  let table = played[0]?.frames[0]?.before ?? [];
  for (const { procedure, frames, outcome } of played) {
    const round = (rounds.get(procedure) ?? 0) + 1;
    rounds.set(procedure, round);
    let used = 0;
    for (const news of outcome.announced) {
      if (news.what !== VISIT) {
        visits.at(-1)?.news.push(news);
        continue;
      }
      const node = item(nodes, news.value as number);
      const idle = { step: "", happenings: [], before: table, after: table };
      const frame = node.node === "step" ? frames[used++] : idle;
      if (!frame) return { visits, meanings, whole: false };
      table = frame.after;
      visits.push({ node, procedure, round, frame, news: [] });
    }
  }
  return { visits, meanings, whole: played.at(-1)?.outcome.ended === true };
}
