import type { RolePart } from "../plan.js";

export const mason: RolePart = {
  install: (plan, role) => plan.introductions.push({ from: role, to: role }),
};
