import { InputError } from "../../../../../base/errors.js";

const LARGEST_CLASS = 500;

/** How a class splits up for a worksheet of so many players. Pupils left over join a group and watch. */
export function classGroups(pupils: number, seats: number): { groups: number; size: number; over: number } {
  const size = Math.max(seats, 2);
  if (!Number.isInteger(pupils) || pupils < size || pupils > LARGEST_CLASS) {
    throw new InputError(
      `this worksheet is for groups of ${size}, so give a class of ${size} to ${LARGEST_CLASS}, not ${pupils}`,
    );
  }
  return { groups: Math.floor(pupils / size), size, over: pupils % size };
}
