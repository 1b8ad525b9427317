import { say } from "../../../cards/script/build.js";
import type { SayArg } from "../../../cards/script/types.js";
import { ICON_CREDIT } from "../../../print/art/icon-credit.js";
import type { Assets } from "../../../print/assets.js";
import { createWording, plainText } from "../../../print/wording/wording.js";
import { DATA_ID, mapValues, type PageData } from "../data.js";

export const DATA: PageData = JSON.parse(document.getElementById(DATA_ID)?.textContent ?? "");

const { en: templates, ...translations } = mapValues(DATA.templates, (own) => new Map(own));

const wording = createWording(templates);

/** One of the form's sentences, from templates/en/web. */
export const words = (key: string, args?: Record<string, SayArg>): string =>
  plainText(wording.text(say(`web.${key}`, args)));

export const iconCredit = (): string => plainText(wording.text(ICON_CREDIT));

export const hasWords = (key: string): boolean => wording.has(`web.${key}`);

const decoded = (base64: string): Uint8Array<ArrayBuffer> => {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
};

export const FONTS = mapValues(DATA.fonts, decoded);

export const ASSETS: Assets = {
  templates,
  translations,
  fonts: {
    ...FONTS,
    byLanguage: mapValues(DATA.fontsByLanguage, (pair) => mapValues(pair, decoded)),
    howToAdd: words("make.font.hint"),
  },
};

/** Where something is kept: for this browser, or for this tab alone. */
type Shelf = "localStorage" | "sessionStorage";

/** Storage may be switched off, and then nothing is kept. */
export function recall(key: string, shelf: Shelf = "localStorage"): unknown {
  try {
    return JSON.parse(window[shelf].getItem(`nightdeck.${key}`) ?? "null");
  } catch {
    return null;
  }
}

export function keep(key: string, value: unknown, shelf: Shelf = "localStorage"): void {
  try {
    window[shelf].setItem(`nightdeck.${key}`, JSON.stringify(value));
  } catch {
    // The page works without it, and forgets on a reload.
  }
}
