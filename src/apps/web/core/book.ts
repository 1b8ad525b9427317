/** The booklet's outline as the page takes it: the same words, with its pictures as SVG. */

import { checkKitSize } from "../../../cards/cost/inventory.js";
import type { Game } from "../../../cards/game.js";
import { say } from "../../../cards/script/build.js";
import { allNodes, stepNumbers } from "../../../cards/script/steps.js";
import type { Node, Procedure, Say } from "../../../cards/script/types.js";
import type { Assets } from "../../../print/assets.js";
import { buildOutline } from "../../../print/booklet/chapters.js";
import { type Block, type Outline, outlineSteps } from "../../../print/booklet/outline.js";
import { createDrawingKit, type DrawingKit } from "../../../print/diagram/drawing-kit.js";
import type { Picture } from "../../../print/picture.js";
import { parseRich, type Rich } from "../../../print/rich.js";
import { toSvg } from "../../../print/svg.js";

export interface Drawing {
  svg: string;
  /** In points. */
  width: number;
}

export interface StepText {
  number: string;
  /** The part of the booklet, and the heading above the step. */
  part: string;
  heading?: string;
  /** With the first step of a part: what the booklet says before it. */
  intro?: Rich;
  who: string;
  /** Its short line to read aloud, if it has one. */
  line?: Rich;
  /** Whether the text goes on from that line, rather than saying all of it again. */
  led: boolean;
  text: Rich;
  why?: Rich;
  picture?: Drawing;
}

export type Passage =
  { text: Rich; picture?: Drawing } | { picture: Drawing } | { head: Rich[]; rows: Rich[][] };

/** A part of the booklet that has no steps. */
export interface Topic {
  title: string;
  passages: Passage[];
}

export class Book {
  readonly drawingKit: DrawingKit;
  private readonly outline: Outline;
  private readonly steps: ReturnType<typeof outlineSteps>;
  private readonly places = new Map<Node, { procedure: Procedure; heading?: Say; number: string }>();

  constructor(
    readonly game: Game,
    assets: Assets,
  ) {
    checkKitSize(game.script);
    this.drawingKit = createDrawingKit(game.script, assets, (typed) => typed);
    this.outline = buildOutline(game, this.drawingKit);
    this.steps = outlineSteps(this.outline);
    const numbers = stepNumbers(game.script);
    for (const procedure of Object.values(game.script.procedures)) {
      let heading: Say | undefined;
      for (const node of allNodes(procedure.body)) {
        if (node.node === "heading") heading = node.say;
        const number = numbers.get(node);
        if (number) this.places.set(node, { procedure, heading, number });
      }
    }
  }

  draw(picture: Picture, label: string): Drawing {
    return { svg: toSvg(this.drawingKit.fonts, picture, label), width: picture.width };
  }

  step(node: Node): StepText {
    const place = this.places.get(node);
    const step = this.steps.get(place?.number ?? "");
    if (!place || !step) throw new Error(`step ${place?.number} is not in the booklet`);
    const { procedure, heading, number } = place;
    const { plain, wording } = this.drawingKit;
    const shown = step.picture;
    const intro = number === `${procedure.prefix}1` ? procedure.intro : undefined;
    const brief = node.node === "step" ? { ...node.say, key: `${node.say.key}.brief` } : undefined;
    return {
      number,
      part: plain(procedure.title),
      heading: heading && plain(heading),
      intro: intro && parseRich(wording.text(intro)),
      who: step.who,
      line: step.brief ?? (brief && wording.has(brief.key) ? parseRich(wording.text(brief)) : undefined),
      led: step.brief !== undefined,
      text: step.text,
      why: step.why,
      picture: shown && this.draw(shown, step.description || plain(say("web.step.picture", { number }))),
    };
  }

  /** A procedure of the flow, with its round if it repeats: "The night · 2". */
  phase(name: string, round: number): string {
    const { procedures, flow } = this.game.script;
    const title = procedures[name]?.title ?? name;
    return this.drawingKit.plain(flow.repeat.includes(name) ? say("web.phase", { title, round }) : title);
  }

  seat(seat: number): string {
    const name = this.game.script.names?.[seat - 1];
    return this.drawingKit.plain(name ? say("web.seat.named", { seat, name }) : say("web.seat", { seat }));
  }

  topics(): Topic[] {
    const { chapters } = this.game.script;
    return this.outline.chapters
      .filter((_, at) => !["procedure", "summary"].includes(chapters[at]?.chapter ?? ""))
      .map(({ title, blocks }) => ({ title, passages: blocks.flatMap((block) => this.passages(block)) }));
  }

  private passages(block: Block): Passage[] {
    if (block.block === "prose" || block.block === "table") return [block];
    if (block.block === "figure") return [{ picture: this.draw(block.picture, block.label) }];
    if (block.block !== "legend") return [];
    return block.entries.map(({ picture, label, text }) => ({ text, picture: this.draw(picture, label) }));
  }
}
