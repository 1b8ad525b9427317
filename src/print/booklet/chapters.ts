import { cost } from "../../cards/cost/cost.js";
import { inventory } from "../../cards/cost/inventory.js";
import type { Game } from "../../cards/game.js";
import { allNodes, allOps, stepNumbers } from "../../cards/script/steps.js";
import type { Chapter, Node, Say, Script } from "../../cards/script/types.js";
import { ICON_CREDIT } from "../art/icon-credit.js";
import { isCredited } from "../art/look.js";
import { drawCards } from "../diagram/cards.js";
import type { DrawingKit } from "../diagram/drawing-kit.js";
import type { CardSize } from "../sheets/options.js";
import { tableSize } from "../sheets/table-size.js";
import { createExamples } from "./examples.js";
import { Rota } from "./helper-rota.js";
import { type Block, chapterId, type Outline } from "./outline.js";
import { createPhrasing, own, type Phrasing } from "./phrasing.js";
import { hasHelper, procedureBlocks, summaryLines } from "./procedure.js";
import { reached } from "./signposts.js";

/** A booklet with fewer steps is a worksheet, and has no list of chapters. */
const CONTENTS_FROM = 18;
/** In points: what a picture may take of a column on any paper. */
const COLUMN = 244;

function mixesOnlyAtFirst(script: Script): boolean {
  const { flow, procedures } = script;
  const nodes = [...reached(script, flow.repeat)].flatMap((name) => allNodes(procedures[name]?.body ?? []));
  const mixes = nodes.some((node) => node.node === "step" && allOps(node.ops).some(({ op }) => op === "mix"));
  return flow.repeat.length > 0 && !mixes;
}

function needs({ script, rich }: Phrasing, cardSize?: CardSize): Block {
  const { cards, decks, envelopes, faces } = inventory(script);
  const jokers = faces.some(({ face }) => face.type === "joker");
  const credited = faces.some(({ face }) => isCredited(face));
  const args = {
    cards,
    decks: decks ?? 0,
    envelopes,
    once: mixesOnlyAtFirst(script),
    jokers,
    reference: script.deck === "standard" && Object.values(script.cards).some(({ move }) => move),
    credited,
    credit: ICON_CREDIT,
    ...tableSize(script, cardSize),
  };
  return { block: "prose", text: rich(own("needs", args)) };
}

/** The licence of the cards' art asks for credit. It goes last if there is no list of what is needed to hold it. */
function credit({ chapters, cards }: Script): Say[] {
  const owed = Object.values(cards).some(({ face }) => isCredited(face));
  return owed && !chapters.some(({ chapter }) => chapter === "needs") ? [ICON_CREDIT] : [];
}

/** How to read the steps, said once, before the first of them. */
function howToRead(phrasing: Phrasing): Say {
  const { script } = phrasing;
  const nodes = Object.values(script.procedures).flatMap(({ body }) => allNodes(body));
  const helper = script.seats > 1 && hasHelper(phrasing);
  const deaths =
    script.flow.repeat.length > 0 && nodes.some((node) => node.node === "step" && node.by === "living");
  return own("how-to-read", { helper, deaths });
}

function subtitle({ script, plain }: Phrasing): string {
  const { seats, deck, author } = script;
  const minutes = Math.ceil((cost(script).minutesPerGame ?? 0) / 5) * 5;
  const facts = [
    seats > 1 && own("subtitle.players", { seats }),
    minutes > 0 && own("subtitle.minutes", { minutes }),
    own(deck === "printed" ? "subtitle.printed" : "subtitle.standard"),
    author && plain(author) && own("subtitle.author", { author }),
  ];
  return facts.flatMap((fact) => (fact ? plain(fact) : [])).join(" · ");
}

/** The booklet of any game: its chapters in the script's order, worded and illustrated. */
export function buildOutline(game: Game, drawingKit: DrawingKit, cardSize?: CardSize): Outline {
  const { script } = game;
  const phrasing = createPhrasing(script, drawingKit.wording);
  const [rota, helpers] = [new Rota(phrasing), new Map<Node, string>()];
  const prose = (body: readonly Say[] = []): Block[] =>
    body.length ? [{ block: "prose", text: body.flatMap((words) => phrasing.rich(words)) }] : [];

  // Procedures come first: a summary repeats their helpers, wherever it stands.
  const names = script.chapters.flatMap((chapter) =>
    chapter.chapter === "procedure" ? chapter.procedure : [],
  );
  const terse = new Set(
    script.chapters.flatMap((chapter) =>
      chapter.chapter === "procedure" && chapter.layout ? chapter.procedure : [],
    ),
  );
  const examples = createExamples(game, drawingKit, phrasing, terse);
  const steps = new Map(
    names.map((name) => [
      name,
      procedureBlocks(phrasing, name, { rota, helpers, pictures: examples.pictures, terse: terse.has(name) }),
    ]),
  );

  function blocksOf(chapter: Chapter): Block[] {
    switch (chapter.chapter) {
      case "text":
        return prose(chapter.body);
      case "needs":
        return [needs(phrasing, cardSize)];
      case "legend": {
        const entries = chapter.cards.map(({ cards, say }) => ({
          ...drawCards(drawingKit, cards),
          text: phrasing.rich(say),
        }));
        return [...prose(chapter.before), { block: "legend", entries }, ...prose(chapter.after)];
      }
      case "layout": {
        const { pictures, description: label } = examples.layout(
          chapter.when,
          script.style === "sheet" ? COLUMN : undefined,
        );
        const figures = pictures.map(
          (picture, at): Block => ({ block: "figure", picture, part: at + 1, label }),
        );
        // Without a rota, no step names the players.
        const seats = terse.size
          ? (script.names ?? []).map((name, at) => own("seat", { seat: at + 1, name }))
          : [];
        return [
          ...prose(seats.length ? [own("seating", { seats })] : []),
          ...prose(chapter.body),
          ...figures,
        ];
      }
      case "table":
        return [
          {
            block: "table",
            head: chapter.head.map(phrasing.rich),
            rows: chapter.rows.map((row) => row.map(phrasing.rich)),
          },
        ];
      case "procedure": {
        const { intro } = phrasing.procedure(chapter.procedure);
        const opening = [
          ...(intro ? [intro] : []),
          ...(chapter.procedure === names[0]
            ? [chapter.layout ? own("how-to-read.terse") : howToRead(phrasing)]
            : []),
        ];
        return [...prose(opening), ...(steps.get(chapter.procedure) ?? [])];
      }
      case "summary": {
        const parts = chapter.procedures.map(phrasing.procedure).map(({ title, body }) => ({
          title: phrasing.plain(title),
          lines: summaryLines(phrasing, body, helpers),
        }));
        return [{ block: "summary", parts }];
      }
    }
  }

  return {
    title: phrasing.plain(script.title),
    author: script.author && phrasing.plain(script.author),
    subtitle: subtitle(phrasing),
    contents:
      script.style === "sheet" || stepNumbers(script).size < CONTENTS_FROM
        ? undefined
        : phrasing.plain(own("contents")),
    chapters: script.chapters.map((chapter, at) => ({
      id: chapterId(at + 1),
      number: at + 1,
      title: phrasing.plain(
        chapter.chapter === "procedure" ? phrasing.procedure(chapter.procedure).title : chapter.title,
      ),
      layout: chapter.chapter === "procedure" ? chapter.layout : undefined,
      blocks: [...blocksOf(chapter), ...prose(at === script.chapters.length - 1 ? credit(script) : [])],
    })),
  };
}
