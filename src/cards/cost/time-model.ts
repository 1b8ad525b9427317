/** What every estimate assumes, in seconds for a practised group. Nobody has timed them, so every report prints them. */
export const TIME_MODEL = {
  /** The pause at each numbered step. */
  step: 1.5,
  /** The line that leads a step, in a script whose steps are read aloud: seven or eight words. */
  line: 3,
  /** A card, or a pile as one block, that is dealt, stacked, unstacked or passed. */
  move: 1,
  /** A card that is turned up, or a pile that is turned down. */
  turn: 1,
  /** Each card that is sorted. */
  sort: 2,
  /** An envelope that is filled, and later emptied. */
  packet: 6.5,
  /** Mixing a bag of envelopes and drawing from it. */
  bag: 20,
  /** Shuffling or cutting one pile. */
  shuffle: 10,
  /** A secret choice. */
  choose: 20,
  /** Finding one card in a hand, by sight. */
  pick: 10,
  /** Keeping one of two cards, by touch. */
  switch: 5,
  /** A private look. */
  peek: 5,
  /** A day's talk, for each living player. Only the estimate of a whole game has it. */
  talk: 30,
  /** Not seconds: how many times as long a new group takes over the same motions. */
  unpractised: 1.5,
  /** Not seconds: how fast a new group reads the steps. */
  wordsPerMinute: 150,
} as const;

export type TimeModel = Record<keyof typeof TIME_MODEL, number>;
