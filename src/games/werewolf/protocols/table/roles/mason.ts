import type { RolePart } from "../plan.js";

export const mason: RolePart = {
  install: (plan) => plan.introductions.push({ from: "mason", to: "mason" }),
};
