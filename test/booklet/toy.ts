/** Tiny games with any steps, for testing the printer without a protocol. */

import { span } from "../../src/base/lists.js";
import type { Game } from "../../src/cards/game.js";
import { say } from "../../src/cards/script/build.js";
import type { Node, Script } from "../../src/cards/script/types.js";
import { buildOutline } from "../../src/print/booklet/chapters.js";
import { createDrawingKit } from "../../src/print/diagram/drawing-kit.js";
import { loadAssets } from "../../src/print/files.js";
import type { Picture, Shape } from "../../src/print/picture.js";

const shipped = loadAssets({ folders: [] });
export const assets = {
  ...shipped,
  templates: new Map([
    ...shipped.templates,
    ["toy", "{{text}}"],
    ["toy.long", "Pass the card along, slowly."],
    ["toy.long.brief", "Pass it."],
    ["toy.long.why", "So that all can follow."],
  ]),
};

export const words = (text: string) => say("toy", { text });

/** Card "c<i>" lies on row[i]; "mark" and every number lie on the hand. Procedure "main" runs, and may call "sub". */
export function toy(
  body: Node[],
  more: Partial<Script> & { sub?: Node[]; columns?: number; answer?: number } = {},
): Game {
  const { sub, columns = 4, answer = 0, ...overrides } = more;
  const kinds = span(1, columns).map((number) => `c${number}`);
  const card = (index: string) => ({ face: { type: "printed" as const, index }, name: words(index) });
  const script: Script = {
    format: "nightdeck-script",
    version: 1,
    protocol: "toy",
    title: words("Toy"),
    seats: 3,
    deck: "printed",
    cards: { mark: card("MARK"), ...Object.fromEntries(kinds.map((kind) => [kind, card(kind)])) },
    areas: {
      hand: { name: words("the hand"), zone: "hand" },
      row: { name: words("the row"), zone: "table" },
      spare: { name: words("spare"), zone: "table" },
    },
    bundles: [
      {
        owner: "table",
        name: words("All"),
        piles: [
          { area: "hand", cards: ["mark", ...kinds] },
          ...kinds.map((kind, at) => ({ area: "row", at: [at + 1], cards: [kind] })),
        ],
      },
    ],
    variables: {},
    procedures: {
      main: { title: words("Main"), prefix: "N", body },
      ...(sub ? { sub: { title: words("Aside"), prefix: "X", body: sub } } : {}),
    },
    flow: { first: ["main"], repeat: [] },
    chapters: ["main", ...(sub ? ["sub"] : [])].map((procedure) => ({ chapter: "procedure", procedure })),
    ...overrides,
  };
  const referee: Game["referee"] = {
    start: false,
    key: String,
    next: (done) => (done ? null : "main"),
    moves: () => [0],
    sample: () => 0,
    play: () => ({ state: true, result: "", told: "", whispered: [] }),
    players: () => ({ answer: () => answer }),
    result: () => "",
    describe: () => null,
  };
  return { script, referee };
}

export const outlineOf = (game: Game) => buildOutline(game, createDrawingKit(game.script, assets));

const flat = (shapes: Shape[]): Shape[] =>
  shapes.flatMap((shape) => (shape.shape === "group" ? flat(shape.shapes) : shape));

export const textsOf = (picture?: Picture) =>
  flat(picture?.shapes ?? []).flatMap((shape) => (shape.shape === "text" ? shape.text : []));
