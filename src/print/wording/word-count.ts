import type { CountWords } from "../../cards/cost/cost.js";
import type { SayArg } from "../../cards/script/types.js";
import { countWords } from "./intl.js";
import { plainText, type Wording } from "./wording.js";

/** Nothing for words that need a template which this release does not have, as those of a stored script may. */
export function knownText(wording: Wording, words: SayArg): string | undefined {
  try {
    return plainText(wording.text(words));
  } catch {
    return undefined;
  }
}

/** For `cost`, which knows no wording. */
export function wordCounter(wording: Wording): CountWords {
  return (say, withBrief) => {
    const brief = { ...say, key: `${say.key}.brief` };
    const text = (withBrief && wording.has(brief.key) ? [brief, say] : [say]).map((words) =>
      knownText(wording, words),
    );
    if (text.includes(undefined)) return null;
    return countWords(wording.language, text.join(" "));
  };
}
