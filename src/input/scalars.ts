import { remembered } from "../base/lists.js";
import { unmarked } from "./invisible.js";
import { fold } from "./spelling.js";

/** A number typed as text, such as "8", " 8.0 " or "８". "1,000" and "1.000" are ambiguous, so they are not. */
export function typedNumber(text: string): number | undefined {
  const plain = unmarked(text).normalize("NFKC").trim();
  if (!/^[+-]?\d+([.,]\d+)?(e[+-]?\d\d?)?$/i.test(plain) || /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(plain))
    return undefined;
  return Number(plain.replace(",", "."));
}

/** The commas, and the semicolon, of Chinese, Japanese and Arabic keyboards. */
export const WIDE_COMMA = /[，、､﹐﹑،；]/;

/** The source of a pattern for a month's name, whole or cut short, in the main Western languages. */
export const MONTH =
  "(jan|ene|gen|f[eé][bv]|m[aä]r|mrz|a[bpv]r|ma[giy]|ju[nli]|giu|lug|aug|ago|ao[uû]|se[pt]|o[cktu]t|nov|d[eéi][cz])" +
  "(uary?|ruary?|ch|z|s|il|e|y|i|n|ust|t|t?ember|ober)?\\.?";

/** What spreadsheets write for a tick box, in each of their languages. */
const TRUE =
  "true wahr vrai verdadero verdadeiro vero waar sant sann sand tosi prawda pravda igaz doğru истина істина αληθές";
const FALSE =
  "false falsch faux falso onwaar falskt usann falsk epätosi fałsz nepravda hamis yanlış ложь хибність ψευδές";
const YES = "yes y on ja oui sí sim tak ano igen evet kyllä да так ναι はい あり 有 是 要 真 예 네 참";
const NO =
  "no n off nein non não nee nej nei nie ne nem hayır ei нет ні όχι いいえ なし 無 无 否 不要 偽 假 아니요 아니오 거짓";

/** In capitals, the Turkish dotless ı is a plain I. */
const key = (word: string): string => fold(word).replaceAll("ı", "i");

const lists = new Map<string, Set<string>>();
const among = (words: string, text: string): boolean =>
  remembered(lists, words, () => new Set(words.split(" ").map(key))).has(key(text));

export const isTruthValue = (text: string): boolean => among(TRUE, text) || among(FALSE, text);

export function typedBoolean(text: string): boolean | undefined {
  if (among(TRUE, text) || among(YES, text)) return true;
  return among(FALSE, text) || among(NO, text) ? false : undefined;
}
