/** Text from before UTF-8, which does not say what its encoding is. */

export const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** The text, unless some byte is not valid in this encoding. */
export function strictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    // Without `stream`, Node 20 reads Windows-1252 as Latin-1.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** Any bytes decode as something, so a guess is made only when the result reads like the language. */
export function guessLegacy(bytes: Uint8Array): { name: string; text: string } | undefined {
  const japanese = strictly(bytes, "shift_jis");
  if (japanese !== undefined && looksJapanese(japanese)) return { name: "Shift_JIS", text: japanese };
  const western = strictly(bytes, "windows-1252");
  return western !== undefined && looksWestern(western) ? { name: "Windows-1252", text: western } : undefined;
}

const STRAY_KANJI =
  /(?<=[\0-\x7f][\uff61-\uff9f])[\u4e00-\u9fff](?![\u3000-\u9fff])|(?<=[A-Za-z])[\u4e00-\u9fff](?![\u3000-\u9fff])|(?<![\u3000-\u9fff])[\u4e00-\u9fff](?=[A-Za-z])/g;

/** Western text misread as Shift_JIS has lone kanji inside Latin words; Japanese has whole words of them. */
function looksJapanese(text: string): boolean {
  const stray = count(text, STRAY_KANJI);
  const inWords = count(text, /[\u3000-\u9fff\uff01-\uff5e]/g) - stray;
  return inWords > stray + count(text, /[\uff61-\uff9f\ue000-\uf8ff]/g) / 2;
}

/** What other encodings look like in Windows-1252, and Western words do not. */
const GARBLED = [
  /[¢-¨¬¯±¶¸¹¼-¾÷][A-Za-zÀ-ÿ@[-`{-~]/,
  /(?<![\dA-Za-zÀ-ÿ])[ª°²³´·º][A-Za-zÀ-ÿ@[-`{-~]/,
  /[A-Za-zß-ÿ][³ºª©®×][a-zÀ-ÿ]|[a-z]{3}[³¹]|[A-Za-z][‘‚„†‡ˆ‰‹ƒ][À-ÿ]/,
  /[¤¦¨¬¯¸]|[À-ÿ][¡-©±µ¶¹¼-¿]/,
  /^[¡-ÿ]{2,}$/,
];

function looksWestern(text: string): boolean {
  if (/[\x80-\x9f]|[\xa1-\xff]{4}|[ÂÃ][\x80-\xbf]/.test(text)) return false;
  const words = text.split(/[\s",;:]+/).filter((word) => /[^\0-\x7f]/.test(word));
  return 3 * words.filter((word) => GARBLED.some((pattern) => pattern.test(word))).length < words.length;
}
