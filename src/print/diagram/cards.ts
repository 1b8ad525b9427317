import { faceKey } from "../../cards/script/faces.js";
import type { Picture, Shape } from "../picture.js";
import { CARD, type DrawingKit, INK } from "./drawing-kit.js";
import { faceInWords } from "./labels.js";

const MOST = 4;
const PITCH = CARD.width + 2;

/** The different faces of some kinds of card, side by side, and their names in words. A long run loses its middle. */
export function drawCards(
  drawingKit: DrawingKit,
  kinds: readonly string[],
): { picture: Picture; label: string } {
  const faces = new Map<string, { kind: string; label: string }>();
  for (const kind of kinds) {
    const face = drawingKit.script.cards[kind]?.face;
    if (!face) throw new Error(`there is no card ${kind}`);
    faces.set(faceKey(face), { kind, label: faceInWords(drawingKit, kind) });
  }
  const all = [...faces.values()];
  const shown = all.length > MOST ? [...all.slice(0, MOST - 2), undefined, all.at(-1)] : all;
  const shapes = shown.map((card, at): Shape => {
    const x = 0.5 + at * PITCH;
    if (card) return { shape: "group", x, y: 0.5, shapes: drawingKit.face(card.kind) };
    return { shape: "text", x: x + CARD.width / 2, y: 13, text: "…", size: 9, anchor: "middle", fill: INK };
  });
  return {
    picture: { width: Math.max(1, shown.length * PITCH - 1), height: CARD.height + 1, shapes },
    label: shown.map((card) => card?.label ?? "…").join(" "),
  };
}
