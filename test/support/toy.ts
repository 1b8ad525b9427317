const words = { key: "toy" };

/** A script with one procedure, three kinds of card, and these piles. */
export function toy(piles, body, seats = 2) {
  const area = (name) => [name, { name: words, zone: name, heap: name === "heap" }];
  return {
    format: "nightdeck-script",
    version: 1,
    protocol: "toy",
    title: words,
    seats,
    deck: "printed",
    cards: Object.fromEntries(
      ["a", "b", "c"].map((index) => [index, { name: words, face: { type: "printed", index } }]),
    ),
    areas: Object.fromEntries(["hand", "row", "spare", "heap"].map(area)),
    bundles: [
      {
        owner: "table",
        name: words,
        piles: Object.entries(piles).map(([name, cards]) => ({ area: name, cards })),
      },
    ],
    variables: {},
    procedures: { main: { title: words, prefix: "T", body } },
    flow: { first: ["main"], repeat: [] },
    chapters: [],
  };
}

/** The rules of a toy: seat 1 has a secret bit, and nobody is told anything. */
export const secretBit = {
  start: false,
  key: String,
  next: (done) => (done ? null : "main"),
  moves: () => [0, 1],
  sample: (_, random) => random(2),
  play: (_, bit) => ({ state: true, result: "", told: "", whispered: [`${bit}`, "", ""] }),
  players: (_, bit) => ({ answer: () => bit }),
  result: () => "",
  describe: (moves) => moves,
};
