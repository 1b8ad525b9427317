import { attack } from "../effects/attack.js";
import { wolfTalk } from "../effects/talk.js";
import type { RolePart } from "../plan.js";

export const werewolf: RolePart = {
  aims: ["night", "talk"],
  install(plan) {
    plan.introductions.push({ from: "werewolf", to: "werewolf" });
    plan.use(attack);
    if (plan.ruleset.rules.wolfTalk && plan.ruleset.roles.werewolf > 1) plan.use(wolfTalk);
  },
};
