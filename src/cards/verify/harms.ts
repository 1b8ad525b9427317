/** What a breach of honour can do, mildest first. */
export const HARM_WORDS = {
  legal: "only what a legal move does",
  answer: "a wrong or forbidden answer for the cheat",
  ownPower: "the role's own power, used beyond its limits",
  misleads: "another player gets a wrong answer, or the table wrong news",
  saves: "somebody lives whom the role's own power could not save",
  kills: "somebody dies whom the role's own power could not kill",
  wins: "the cards name the wrong winner, or none",
} as const;

export type Harm = keyof typeof HARM_WORDS;

export const HARMS = Object.keys(HARM_WORDS) as Harm[];

export const isWorse = (harm: Harm, than: Harm): boolean => HARMS.indexOf(harm) > HARMS.indexOf(than);

/** For a harm that is not the role's own power: the rule that `Script.honour` must have, to own up to it. */
export const admissionOf = (harm: Harm, role: string): string | undefined =>
  isWorse(harm, "misleads") ? `${harm}:${role}` : undefined;
