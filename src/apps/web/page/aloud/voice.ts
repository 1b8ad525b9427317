/** The browser's speech, in a voice that runs on this device. Any other would send the text to its maker. */
import { TIME_MODEL } from "../../../../cards/cost/time-model.js";
import { words } from "../site.js";

const synthesis = (): SpeechSynthesis | undefined => window.speechSynthesis;

export function localVoice(): SpeechSynthesisVoice | undefined {
  const voices = (synthesis()?.getVoices() ?? []).filter(
    ({ localService, lang }) => localService && /^en\b/i.test(lang.replace("_", "-")),
  );
  const own = voices.filter(({ lang }) => lang.replace("_", "-") === navigator.language);
  return voices.find((voice) => voice.default) ?? own[0] ?? voices[0];
}

/** A browser may take a while to list its voices. */
export function onVoices(listener: () => void): void {
  synthesis()?.addEventListener?.("voiceschanged", listener);
}

/** Voices skip the signs of the suits, or read "Q" as a letter. */
export const pronounced = (text: string): string =>
  text
    .replace(/\b(10|[2-9AJQK])([♠♥♦♣])/g, (_, rank, suit) => words("voice.card", { rank, suit }))
    .replace(/[♠♥♦♣]/g, (suit) => ` ${words("voice.suit", { suit })} `)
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

/** Milliseconds after which an utterance is taken to have ended, since some browsers never say so. */
const longest = (text: string): number =>
  3000 + (2 * 60_000 * text.split(" ").length) / TIME_MODEL.wordsPerMinute;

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
