import type { RolePart } from "../plan.js";

export const fanatic: RolePart = {
  install: (plan) => plan.introductions.push({ from: "werewolf", to: "fanatic" }),
};
