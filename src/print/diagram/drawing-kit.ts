import { remembered } from "../../base/lists.js";
import type { Expr, Place, SayArg, Script } from "../../cards/script/types.js";
import { backThumbnail, faceThumbnail } from "../art/thumbnail.js";
import { type Assets, inLanguage } from "../assets.js";
import { type Fonts, openFonts } from "../pdf/fonts.js";
import { SMALLEST_TYPE } from "../pdf/page.js";
import { setText, type TextStyle } from "../pdf/text.js";
import type { Picture, Shape } from "../picture.js";
import { fitting } from "../printable.js";
import { plainRich } from "../rich.js";
import { createWording, plainText, type Wording } from "../wording/wording.js";

export const CARD = { width: 16, height: 22 };
export const INK = "#1a1a1a";
export const GREY = "#666";

/** What every picture of one script is drawn with. Its drawings are made once and shared. */
export interface DrawingKit {
  script: Script;
  wording: Wording;
  fonts: Fonts;
  shared(name: string, draw: () => Shape[]): Shape[];
  face(kind: string): Shape[];
  /** A card that the step leaves alone has a pale back. */
  back(pale: boolean): Shape[];
  /** Small type, for plain text. */
  label(text: string, style: Partial<TextStyle> & { width: number }): Picture;
  plain(words: SayArg): string;
  /** One of the pictures' own words, as plain text. */
  word(key: string, args?: Record<string, number | string>): string;
  /** Things one after another, without "and". */
  list(items: readonly string[]): string;
  /** The parts of a picture's description, which may themselves be lists. */
  clauses(parts: readonly string[]): string;
  /** Whether the steps look out for this card among others, as they do for a Mark. */
  sought(kind: string): boolean;
}

export const LABEL_SIZE = SMALLEST_TYPE;

/** A step that tells more faces than this apart is reading a number, not looking for a card. */
const FEW = 3;

type Read = Extract<Expr, { read: Place }>;

/** Every card that a part of a script reads, with the kinds that it is told apart from. */
export function readsIn(whole: unknown): Read[] {
  const reads: Read[] = [];
  const visit = (part: unknown): void => {
    if (typeof part !== "object" || part === null) return;
    if ("read" in part && "among" in part) reads.push(part as Read);
    else for (const inner of Object.values(part)) visit(inner);
  };
  visit(whole);
  return reads;
}

/** `standIn` is for a screen, which can show text that our fonts lack. */
export function createDrawingKit(
  script: Script,
  given: Assets,
  standIn?: (typed: string) => string,
): DrawingKit {
  const assets = inLanguage(given, script.language);
  const fonts = openFonts(assets.fonts);
  const wording = createWording(assets.templates, script, standIn ?? fitting(fonts, script));
  const [drawings, labels] = [new Map<string, Shape[]>(), new Map<string, Picture>()];
  const dark = backThumbnail(CARD.width, CARD.height).shapes;
  const pale: Shape[] = [
    { shape: "rect", x: 0, y: 0, ...CARD, radius: 1.8, fill: "#dcdcdc", stroke: "#999", lineWidth: 0.5 },
  ];
  const faceOf = (kind: string): Script["cards"][string]["face"] => {
    const card = script.cards[kind];
    if (!card) throw new Error(`there is no card ${kind}`);
    return card.face;
  };
  const worded = new Map<string, string>();
  const plain = (words: SayArg): string =>
    remembered(worded, JSON.stringify(words), () => plainText(wording.text(words)));
  let sought: Set<string> | undefined;

  return {
    script,
    wording,
    fonts,
    shared: (name, draw) => remembered(drawings, name, draw),
    face: (kind) =>
      remembered(drawings, `face ${kind}`, () => faceThumbnail(faceOf(kind), CARD.width, CARD.height).shapes),
    back: (isPale) => (isPale ? pale : dark),
    label: (text, style) =>
      remembered(labels, JSON.stringify([text, style]), () =>
        setText(fonts, plainRich(text), { size: LABEL_SIZE, leading: 1.08, fill: INK, ...style }),
      ),
    plain,
    word: (key, args) => plain({ key: `picture.${key}`, args }),
    list: (items) => wording.list(items, "comma"),
    clauses: ([opening = "", ...rest]) =>
      rest.reduce(
        (first, second) => plainText(wording.text({ key: "picture.says.clauses", args: { first, second } })),
        opening,
      ),
    sought(kind) {
      sought ??= new Set(
        readsIn(script.procedures).flatMap(({ among }) => (among.length <= FEW ? among : [])),
      );
      return sought.has(kind);
    },
  };
}
