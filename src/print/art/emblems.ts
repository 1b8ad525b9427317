/** The large outline in the middle of a card, which tells its kind in black and white. Each fills a box of 100. */
import { span } from "../../base/lists.js";
import { circle, star, turned } from "./pen.js";

const polygon = (corners: number, radius: number, degrees = 0): string =>
  `M${span(1, corners)
    .map((i) => turned(`50 ${50 - radius}`, degrees + (i * 360) / corners))
    .join("L")}Z`;

/** Arcs that bulge out between the corners of a polygon. */
function lobes(count: number, radius: number, bulge: number): string {
  const corner = (i: number): string => turned(`50 ${50 - radius}`, ((i + 0.5) * 360) / count);
  return `M${corner(0)}${span(1, count)
    .map((i) => `A${bulge} ${bulge} 0 0 1 ${corner(i)}`)
    .join("")}Z`;
}

/** `room` is the side of the square that fits inside, and `middle` the height of its centre. */
export interface Emblem {
  d: string;
  room: number;
  middle: number;
}

const emblem = (d: string, room: number, middle = 50): Emblem => ({ d, room, middle });

export const EMBLEMS = {
  circle: emblem(circle(50, 50, 48), 70),
  square: emblem("M7 7L93 7L93 93L7 93Z", 72),
  house: emblem("M50 0L98 32L90 32L90 98L10 98L10 32L2 32Z", 68, 57),
  burst: emblem(star(50, 50, 55, 40, 12), 60),
  star: emblem(star(50, 54, 56, 34), 50, 54),
  shield: emblem("M50 0Q70 12 93 10L93 50Q91 82 50 101Q9 82 7 50L7 10Q30 12 50 0Z", 60, 47),
  crown: emblem("M2 10L27 26L50 -2L73 26L98 10L88 96L12 96Z", 60, 59),
  tooth: emblem("M2 4Q50 14 98 4Q92 66 50 104Q8 66 2 4Z", 52, 42),
  triangle: emblem("M50 -2L103 92L-3 92Z", 42, 63),
  diamond: emblem(polygon(4, 54), 52),
  hexagon: emblem(polygon(6, 52), 66),
  octagon: emblem(polygon(8, 51, 22.5), 66),
  cross: emblem("M22 2L78 2L78 22L98 22L98 78L78 78L78 98L22 98L22 78L2 78L2 22L22 22Z", 56),
  flower: emblem(lobes(10, 42, 14), 60),
  clover: emblem(lobes(4, 38, 27), 56),
  heart: emblem("M50 100C22 80 -1 60 -1 32C-1 2 36 -4 50 14C64 -4 101 2 101 32C101 60 78 80 50 100Z", 56, 48),
  drop: emblem("M50 -4C66 18 91 36 91 62A41 39 0 0 1 9 62C9 36 34 18 50 -4Z", 54, 61),
  arrow: emblem("M2 12L68 12L100 50L68 88L2 88L14 50Z", 54),
  pennant: emblem("M12 2L88 2L88 100L50 84L12 100Z", 64, 44),
  ticket: emblem("M14 0L38 0A12 10 0 0 0 62 0L86 0L86 100L62 100A12 10 0 0 0 38 100L14 100Z", 66),
  oval: emblem("M-1 50A51 36 0 0 1 101 50A51 36 0 0 1 -1 50Z", 52),
};
