/** The whole numbers from `first` to `last`, both included. */
export function span(first: number, last: number): number[] {
  const out: number[] = [];
  for (let value = first; value <= last; value++) out.push(value);
  return out;
}

export function repeated<T>(item: T, count: number): T[] {
  return new Array<T>(Math.max(0, count)).fill(item);
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function ascending(values: Iterable<number>): number[] {
  return [...values].sort((a, b) => a - b);
}

/** An item that has to be there. */
export function item<T>(items: ArrayLike<T>, index: number): T {
  const found = items[index];
  if (found === undefined) throw new RangeError(`no item ${index} in a list of ${items.length}`);
  return found;
}

/** What `made` holds under `key`, which is made on first use. */
export function remembered<Key, Made>(made: Map<Key, Made>, key: Key, make: () => Made): Made {
  if (!made.has(key)) made.set(key, make());
  return made.get(key) as Made;
}

/** Whether `whole` has every item of `part`, at least as often. */
export function isSubset<T>(part: readonly T[], whole: readonly T[]): boolean {
  const left = [...whole];
  return part.every((one) => left.includes(one) && left.splice(left.indexOf(one), 1));
}
