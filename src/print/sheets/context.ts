import { capital } from "../../base/text.js";
import type { Game } from "../../cards/game.js";
import { faceKey } from "../../cards/script/faces.js";
import type { Face, SayArg, Script } from "../../cards/script/types.js";
import { faceThumbnail } from "../art/thumbnail.js";
import { type Assets, inLanguage, suitedTo, typedIn } from "../assets.js";
import { type Fonts, openFonts } from "../pdf/fonts.js";
import type { Sheet } from "../pdf/page.js";
import type { Picture } from "../picture.js";
import { fitting } from "../printable.js";
import { createWording, plainText } from "../wording/wording.js";
import { zoneName } from "../zone-name.js";
import { readingSheet, type SheetOptions } from "./options.js";

/** What every sheet is made from. */
export interface SheetContext {
  script: Script;
  assets: Assets;
  /** Lets a sheet show the table of an example game. */
  referee?: Game["referee"] | undefined;
  options: SheetOptions;
  fonts: Fonts;
  paper: Sheet;
  /** With markup. */
  worded(words: SayArg): string;
  plain(words: SayArg): string;
  /** The template "sheets.<key>", with markup. */
  say(key: string, args?: Record<string, SayArg>): string;
  /** The same without markup. */
  label(key: string, args?: Record<string, SayArg>): string;
  /** The title of the PDF whose name is in the template "sheets.<sheet>.title". */
  titled(sheet: string): string;
  zoneName(zone: string): string;
  faceOf(kind: string): Face;
  /** Whether another face differs from this one only in its title. */
  hasLookalike(face: Face): boolean;
  /** One picture for each face and width, so that a PDF stores it once. */
  thumbnail(face: Face, width: number): Picture;
}

export function createSheetContext(script: Script, given: Assets, options: SheetOptions): SheetContext {
  const assets = suitedTo(inLanguage(given, script.language), typedIn(script));
  const wording = createWording(assets.templates, script, fitting(openFonts(assets.fonts), script));
  const { text } = wording;
  const thumbnails = new Map<string, Picture>();
  const untitled = (face: Face): string =>
    faceKey(face.type === "printed" ? { ...face, title: undefined } : face);
  const looks = new Map<string, Set<string>>();
  for (const { face } of Object.values(script.cards)) {
    looks.set(untitled(face), (looks.get(untitled(face)) ?? new Set<string>()).add(faceKey(face)));
  }
  const say: SheetContext["say"] = (key, args) => text({ key: `sheets.${key}`, args });
  return {
    script,
    assets,
    options,
    fonts: openFonts(assets.fonts),
    paper: readingSheet(options),
    worded: text,
    plain: (words) => plainText(text(words)),
    say,
    label: (key, args) => plainText(say(key, args)),
    titled: (sheet) =>
      plainText(
        text({ key: "titled", args: { title: script.title, part: { key: `sheets.${sheet}.title` } } }),
      ),
    zoneName: (zone) => zoneName(script, wording, zone),
    faceOf(kind) {
      const card = script.cards[kind];
      if (!card) throw new Error(`there is no card ${kind}`);
      return card.face;
    },
    hasLookalike: (face) => (looks.get(untitled(face))?.size ?? 0) > 1,
    thumbnail(face, width) {
      const key = width + faceKey(face);
      const picture = thumbnails.get(key) ?? faceThumbnail(face, width);
      thumbnails.set(key, picture);
      return picture;
    },
  };
}

/** An area's name as a label: "the spent pile" gives "Spent pile". */
export const areaLabel = (context: SheetContext, area: string): string =>
  capital(context.plain({ area }).replace(/^the /i, ""));
