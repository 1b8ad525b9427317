import type { RolePart } from "../plan.js";

export const fanatic: RolePart = {
  install: (plan, role) => plan.introductions.push({ from: plan.pack, to: role }),
};
