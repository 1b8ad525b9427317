/** The browser's speech, in a voice that runs on this device. Any other would send the text to its maker. */
import { WRITING } from "../../../../base/languages.js";
import { bestVoice } from "../../core/aloud/voices.js";
import { kitLanguage, kitLocale, kitWords } from "../language.js";

const synthesis = (): SpeechSynthesis | undefined => window.speechSynthesis;

export const localVoice = (): SpeechSynthesisVoice | undefined =>
  bestVoice(synthesis()?.getVoices() ?? [], kitLocale(), navigator.language);

/** A browser may take a while to list its voices. */
export function onVoices(listener: () => void): void {
  synthesis()?.addEventListener?.("voiceschanged", listener);
}

const SUITS: Readonly<Record<string, string>> = {
  "♠": "spades",
  "♥": "hearts",
  "♦": "diamonds",
  "♣": "clubs",
};

const suitName = (sign: string): string => kitWords(`voice.suit.${SUITS[sign]}`);
const rankName = (index: string): string => (Number(index) ? index : kitWords(`voice.rank.${index}`));

/** Voices skip the signs of the suits, or read "Q" as a letter. */
export const pronounced = (text: string): string =>
  text
    .replace(/\b(10|[2-9AJQK])([♠♥♦♣])/g, (_, index, sign) =>
      kitWords("voice.card", { rank: rankName(index), suit: suitName(sign) }),
    )
    .replace(/[♠♥♦♣]/g, (sign) => ` ${suitName(sign)} `)
    .replace(/\s+/g, " ")
    .trim();

/** Chrome drops an utterance that nothing refers to, and its events with it. */
const speaking = new Set<SpeechSynthesisUtterance>();

function utteranceOf(text: string): SpeechSynthesisUtterance {
  const voice = localVoice();
  if (!voice) throw new Error("there is no local voice");
  return Object.assign(new SpeechSynthesisUtterance(text), { voice, lang: voice.lang });
}

export function hush(): void {
  if (speaking.size) synthesis()?.cancel();
  speaking.clear();
}

/** Safari speaks only after it has once been asked to within a tap. */
export function unlock(): void {
  if (localVoice()) synthesis()?.speak(utteranceOf(""));
}

/** Milliseconds that a slow voice takes for a character. */
const SLOW_PACE = { alphabet: 150, cjk: 500 };

/** Milliseconds after which an utterance is taken to have ended, since some browsers never say so. */
const longest = (text: string): number =>
  3000 + text.length * SLOW_PACE[WRITING[kitLanguage()].cjk ? "cjk" : "alphabet"];

/** Rejects if the browser cannot speak, so that the game never goes on in silence. */
export function speak(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const utterance = utteranceOf(text);
    speaking.add(utterance);
    let started = false;
    const settle = (heard: boolean): void => {
      clearTimeout(watchdog);
      if (!speaking.delete(utterance) || heard) resolve();
      else reject(new Error("the voice failed"));
    };
    const watchdog = setTimeout(() => settle(started), longest(text));
    utterance.onstart = () => {
      started = true;
    };
    utterance.onend = () => settle(true);
    utterance.onerror = () => settle(false);
    synthesis()?.speak(utterance);
  });
}
