/** What a name's article and plural depend on. A language lists its nouns in the template "grammar.nouns". */
import { remembered } from "../../base/lists.js";
import { capital } from "../../base/text.js";

export interface Noun {
  feminine: boolean;
  /** Whether the name is a plural already. */
  several: boolean;
  /** Whether it starts with the sound of a vowel, as for "an" and "l’". */
  vowel: boolean;
  /** Undefined if the list does not have it. */
  plural: string | undefined;
}

interface Entry {
  /** In lower case. */
  form: string;
  plural: string;
  marks: string[];
}

const parsed = new Map<string, Entry[]>();

/** Each line is "singular | plural | marks". Both forms are entered, and the longest comes first. */
function entriesOf(list: string): Entry[] {
  return list
    .split("\n")
    .filter((line) => line.includes("|"))
    .flatMap((line) => {
      const [singular = "", plural = "", marked = ""] = line.split("|").map((cell) => cell.trim());
      const marks = marked.split(" ");
      return [
        { form: singular.toLowerCase(), plural, marks },
        { form: plural.toLowerCase(), plural, marks: [...marks, "several"] },
      ];
    })
    .filter(({ form }) => form)
    .sort((a, b) => b.form.length - a.form.length);
}

/** A name goes by the longest entry that it starts with, so "carte" serves for "carte de siège 3" and for a typed name. */
export function nounOf(list: string, name: string): Noun {
  const lower = name.toLowerCase();
  const entry = remembered(parsed, list, () => entriesOf(list)).find(
    ({ form }) => lower.startsWith(form) && !/\p{L}/u.test(lower.charAt(form.length)),
  );
  const marked = (mark: string): boolean => entry?.marks.includes(mark) ?? false;
  const cased = (word: string): string =>
    name === capital(name) ? capital(word) : word.charAt(0).toLowerCase() + word.slice(1);
  return {
    feminine: marked("f"),
    several: marked("several"),
    vowel: marked("vowel") || (!marked("consonant") && /^[aeiouæœ]/.test(lower.normalize("NFD"))),
    plural: entry && cased(entry.plural) + name.slice(entry.form.length),
  };
}
