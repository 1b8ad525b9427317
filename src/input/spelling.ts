import { unmarked } from "./invisible.js";

/** A word without what people vary freely: letter case, accents, character width, spaces and dashes. */
export function fold(word: string): string {
  return unmarked(word)
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f\u200b-\u200d\u2010-\u2015\s_-]/g, "");
}

/** Other spellings of the words in a vocabulary. */
export type Aliases = Readonly<Record<string, readonly string[]>>;

export interface Vocabulary<Word extends string> {
  /** The word that was meant beyond doubt: the same but for `fold`, a plural or an alias. */
  find(typed: string): Word | undefined;
  /** The word that a misspelling is nearest to, if one is near. */
  nearest(typed: string): Word | undefined;
}

export function vocabulary<Word extends string>(
  words: readonly Word[],
  aliases: Aliases = {},
): Vocabulary<Word> {
  const spellings = new Map<string, Word>(words.map((word) => [fold(word), word]));
  for (const word of words) {
    for (const alias of Object.hasOwn(aliases, word) ? (aliases[word] ?? []) : []) {
      if (!spellings.has(fold(alias))) spellings.set(fold(alias), word);
    }
  }
  return {
    find(typed) {
      if (words.includes(typed as Word)) return typed as Word;
      const folded = fold(typed);
      const forms =
        folded.length < 3
          ? []
          : [folded.replace(/s$/, ""), folded.replace(/(?<=ch|s|x)es$/, ""), `${folded}s`];
      return [folded, ...forms].map((form) => spellings.get(form)).find((word) => word !== undefined);
    },
    nearest(typed) {
      const folded = fold(typed);
      let best: Word | undefined;
      let bound = Math.min(3, Math.floor(folded.length / 3)) + 1;
      for (const [spelling, word] of spellings) {
        if (Math.abs(spelling.length - folded.length) >= bound) continue;
        const edits = editDistance(folded, spelling);
        if (edits < bound) [best, bound] = [word, edits];
      }
      if (best !== undefined || folded.length < 4) return best;
      const longer = words.filter((word) => fold(word).startsWith(folded));
      return longer.length === 1 ? longer[0] : undefined;
    },
  };
}

/** The end of a message about a word that is not in the list. */
export function didYouMean(typed: string, words: readonly string[], aliases?: Aliases): string {
  const near = vocabulary(words, aliases).nearest(typed);
  return near === undefined ? `use ${listed(words, "or")}` : `did you mean ${near}?`;
}

export function listed(items: readonly unknown[], word: "and" | "or"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${word} ${items.at(-1)}`;
}

/** Someone's text as it may stand in a message: short, and with nothing that a terminal would obey. */
export function excerpt(text: string): string {
  const short = text.length > 60 ? `${[...text.slice(0, 60)].slice(0, -3).join("")}...` : text;
  return short.replace(/\p{Cc}/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Insertions, deletions, substitutions and swaps of neighbours. */
export function editDistance(a: string, b: string): number {
  const width = b.length + 1;
  const cells = new Uint16Array((a.length + 1) * width);
  const at = (i: number, j: number): number => cells[i * width + j] as number;
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      let edits = i + j;
      if (i > 0 && j > 0) {
        edits = Math.min(
          at(i - 1, j) + 1,
          at(i, j - 1) + 1,
          at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]),
        );
      }
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        edits = Math.min(edits, at(i - 2, j - 2) + 1);
      }
      cells[i * width + j] = edits;
    }
  }
  return at(a.length, b.length);
}
