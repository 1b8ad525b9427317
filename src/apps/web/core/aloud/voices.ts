/** Which of a browser's voices to read in. It has no DOM, so both the page and the tests can use it. */

export interface Voice {
  name: string;
  lang: string;
  localService: boolean;
  default: boolean;
}

/** Firefox on Android gives languages and regions in three letters, as in "eng-USA-f00". */
const LONG_CODES: Readonly<Record<string, string>> = {
  ...{ eng: "en", jpn: "ja", zho: "zh", cmn: "zh", fra: "fr" },
  ...{ usa: "us", gbr: "gb", chn: "cn", hkg: "hk", twn: "tw" },
};

function subtags(tag: string): string[] {
  const parts = tag.toLowerCase().split(/[-_]/);
  return parts.map((part) => LONG_CODES[part] ?? part).filter((part) => part.length === 2);
}

/** Apple's joke and retro voices, which come first in its list. */
const NOVELTY =
  /^(Albert|Bad News|Bahh|Bells|Boing|Bubbles|Cellos|Eddy|Flo|Fred|Good News|Grandma|Grandpa|Jester|Junior|Kathy|Organ|Ralph|Reed|Rocko|Sandy|Shelley|Superstar|Trinoids|Whisper|Wobble|Zarvox)\b/;

/** A voice on the device for the language of `locale`. `preferred` is the browser's own locale, whose accent comes first. */
export function bestVoice<One extends Voice>(
  all: readonly One[],
  locale: string,
  preferred: string,
): One | undefined {
  const [language] = subtags(locale);
  const voices = all.filter(({ localService, lang }) => {
    const [own, region] = subtags(lang);
    // Hong Kong's voices read Chinese as Cantonese.
    return localService && own === language && !(own === "zh" && region === "hk");
  });
  const isFrom = (tag: string, { lang }: One): boolean => `${subtags(lang)}` === `${subtags(tag)}`;
  const merits = [
    // Safari marks every voice as the default.
    (voice: One) => voice.default && !all.every((other) => other.default),
    (voice: One) => !NOVELTY.test(voice.name),
    (voice: One) => isFrom(preferred, voice),
    (voice: One) => isFrom(locale, voice),
  ];
  return merits.reduce((left, merit) => (left.some(merit) ? left.filter(merit) : left), voices)[0];
}
