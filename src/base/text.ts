export const capital = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1);

/** A number with its thousands marked, as in 12,345. Loading a locale would take longer than most commands. */
export const figure = (value: number): string =>
  String(value).replace(/(?<!\.\d*)\B(?=(\d{3})+(\.|$))/g, ",");
