/** A small game of no protocol, with every kind of bundle and place, for counting and printing. */
import { repeated, span } from "../../src/base/lists.js";
import { mix, move, say, step } from "../../src/cards/script/build.js";
import { packets, place, range } from "../../src/cards/script/expr.js";
import type { Face, Node, Script } from "../../src/cards/script/types.js";
import { loadAssets } from "../../src/print/files.js";

export const words = (text: string) => say("test.words", { text });

const shipped = loadAssets({ folders: [] });
export const assets = {
  ...shipped,
  templates: new Map([
    ...shipped.templates,
    ["test.words", "{{text}}"],
    ["werewolf.roles.title", "The roles"],
  ]),
};

export function fixture({
  seats = 5,
  deck = "printed" as Script["deck"],
  night = [] as Node[],
} = {}): Script {
  const face = (index: string, icon: string, title: string, real: Face): Face =>
    deck === "printed" ? { type: "printed", index, icon, title: words(title) } : real;
  const kind = (index: string, icon: string, title: string, real: Face) => ({
    face: face(index, icon, title, real),
    name: words(title),
  });
  const all = span(1, seats);
  const area = (name: string, zone: string) => ({ name: words(name), zone });
  return {
    format: "nightdeck-script",
    version: 1,
    protocol: "test",
    title: words("Friday night"),
    seats,
    deck,
    cards: {
      wolf: kind("W", "werewolf", "Werewolf", { type: "joker", which: 1 }),
      villager: kind("V", "villager", "Villager", { type: "playing", suit: "clubs", rank: 12 }),
      mark: kind("M", "mark", "Mark", { type: "playing", suit: "spades", rank: 13 }),
      spare: kind("M", "mark", "Mark", { type: "playing", suit: "spades", rank: 13 }),
      ...Object.fromEntries(
        all.map((n) => [
          `n${n}`,
          kind(`${n}`, "ticket", "Ticket", { type: "playing", suit: "hearts", rank: n }),
        ]),
      ),
    },
    areas: {
      role: area("the role row", "pouches"),
      ballot: area("the ballot row", "pouches"),
      ticket: { ...area("the ticket row", "piles"), columns: { 0: words("nobody") } },
      own: area("the seat row", "piles"),
      stock: area("the stock", "side"),
      spent: area("the spent pile", "side"),
    },
    bundles: [
      ...all.map((n) => ({
        owner: "role" as const,
        role: n === 1 ? "werewolf" : "villager",
        name: words(n === 1 ? "Werewolf" : "Villager"),
        piles: [
          { area: "role", at: [n], cards: [n === 1 ? "wolf" : "villager"] },
          { area: "ballot", at: [n], cards: ["mark", "n1", "n2"] },
        ],
      })),
      ...all.map((n) => ({
        owner: "seat" as const,
        name: words(`Seat ${n}`),
        piles: [{ area: "own", at: [n], cards: repeated(`n${n}`, 2) }],
      })),
      {
        owner: "table",
        name: words("Stock"),
        piles: [
          ...span(0, seats).map((n) => ({ area: "ticket", at: [n], cards: ["spare"] })),
          { area: "stock", cards: ["spare", "villager"], times: 4 },
        ],
      },
    ],
    variables: { alive: all, first: 1, nights: 0 },
    procedures: {
      setup: {
        title: words("Set-up"),
        prefix: "S",
        body: [
          step(
            words("Deal"),
            "helper",
            mix("deal", [packets("p", range(1, seats), place("role", "p"), place("ballot", "p"))]),
          ),
          step(words("Burn"), "helper", move(place("stock"), place("spent"))),
        ],
      },
      night: { title: words("Night"), prefix: "N", body: night },
    },
    flow: { first: ["setup"], repeat: ["night"] },
    chapters: [
      {
        chapter: "text",
        title: say("werewolf.roles.title"),
        body: [words("A Werewolf eats one player a night.")],
      },
      { chapter: "text", title: words("History"), body: [words("Not for the slip.")] },
      {
        chapter: "legend",
        title: words("The cards"),
        cards: [{ cards: ["mark"], say: words("Points at a seat.") }],
      },
    ],
  };
}
