/** Chinese, Japanese and Korean share characters but draw them differently, so a kit has to pick one tradition. */
import { span } from "../../base/lists.js";

/** Simplified Chinese, Traditional Chinese, Japanese, Korean. */
export const CJK_STYLES = ["sc", "tc", "jp", "kr"] as const;
export type CjkStyle = (typeof CJK_STYLES)[number];

/** Each national character set, as the first bytes of its ideographs and the bytes that may follow. */
const REPERTOIRES: [CjkStyle, encoding: string, first: [number, number], second: [number, number]][] = [
  ["sc", "gbk", [0xb0, 0xf7], [0xa1, 0xfe]],
  ["tc", "big5", [0xa4, 0xf9], [0x40, 0xfe]],
  ["jp", "euc-jp", [0xb0, 0xf4], [0xa1, 0xfe]],
];

/** Kana and Hangul decide. Ideographs alone go to the national set that has most of them, and Chinese on a tie. */
export function cjkStyleOf(text: string): CjkStyle | undefined {
  if (!/[\u2E80-\uFFFF]/.test(text)) return undefined;
  if (/[\p{Script=Hiragana}\p{Script=Katakana}]/u.test(text)) return "jp";
  if (/\p{Script=Hangul}/u.test(text)) return "kr";
  const ideographs = [...new Set(text.match(/\p{Script=Han}/gu))];
  if (!ideographs.length) return undefined;
  const scores = REPERTOIRES.map(([style, encoding, first, second]) => {
    const bytes = span(...first).flatMap((lead) => span(...second).flatMap((trail) => [lead, trail, 32]));
    const all = new TextDecoder(encoding).decode(Uint8Array.from(bytes));
    return { style, held: ideographs.filter((char) => all.includes(char)).length };
  });
  return scores.reduce((best, next) => (next.held > best.held ? next : best)).style;
}

/** How fonts say in their own or their file's name whom they are for. */
const NAMES: Record<CjkStyle, RegExp> = {
  sc: /SC\b|CJKsc|CN\b|GB\b|msyh|YaHei|simsun|wqy/,
  tc: /[TH][CK]\b|CJK(tc|hk)|TW\b|msjh|JhengHei|uming/,
  jp: /JP\b|CJKjp|YuGoth|meiryo|msgothic|ヒラギノ|^ipa/,
  kr: /KR\b|CJKkr|SansK\b|malgun|SDGothic|Nanum/,
};

/** For sorting: 0 for a font of this style, 1 for one that does not say, and 2 for one of another. */
export function cjkDistance(name: string, style: CjkStyle): number {
  const words = name.replaceAll("_", " ");
  if (NAMES[style].test(words)) return 0;
  return CJK_STYLES.some((other) => NAMES[other].test(words)) ? 2 : 1;
}
