/** Characters that come along when text is copied from a chat or a contact list, and that nobody can see. */

/** Direction marks, zero-width spaces and soft hyphens. The two joiners stay: they shape emoji and Persian. */
const MARKS = /[\u00ad\u061c\u180e\u200b\u200e\u200f\u202a-\u202e\u2060-\u206f\ufeff]/g;

/** Letters without ink, which people use where a form will not take an empty name. */
const FILLERS = /[\u115f\u1160\u2800\u3164\uffa0]/g;

/** Normalising takes time by the square of a run of accents. No text that is short enough to accept has more than 500. */
const ACCENTS = /(?<![\p{M}\uff9e\uff9f])([\p{M}\uff9e\uff9f]{500})[\p{M}\uff9e\uff9f]+/gu;

export function unmarked(text: string): string {
  const plain = text.replace(MARKS, "");
  return plain.length > 500 ? plain.replace(ACCENTS, "$1") : plain;
}

/** The text as its reader sees it: trimmed, with composed accents, and empty if nothing in it shows. */
export function visible(text: string): string {
  const plain = unmarked(text).normalize("NFC").replace(FILLERS, " ").trim();
  return /[^\s\p{Default_Ignorable_Code_Point}]/u.test(plain) ? plain : "";
}
