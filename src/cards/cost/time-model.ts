/** Assumed seconds for each kind of handling. They are round guesses, not measurements, and every report prints them. */
export const TIME_MODEL = {
  /** Reading out a numbered step and finding its places. */
  step: 4,
  /** Picking up a card or a pile and putting it down. */
  move: 1,
  /** Turning over the cards of one place. */
  turn: 1,
  /** Any shuffle, cut or mix. */
  shuffle: 8,
  /** Added for each packet that is gathered for a mix and laid out again, or put in order. */
  packet: 2,
  /** Each card that is sorted. */
  sort: 1,
  /** A private look. */
  peek: 5,
  /** A secret choice. */
  choose: 15,
} as const;

export type TimeModel = Record<keyof typeof TIME_MODEL, number>;
