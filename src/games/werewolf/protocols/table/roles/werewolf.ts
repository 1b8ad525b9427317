import { attack } from "../effects/attack.js";
import { wolfTalk } from "../effects/talk.js";
import type { RolePart } from "../plan.js";

export const werewolf: RolePart = {
  label: "werewolf",
  aims: ["night", "talk"],
  install(plan) {
    plan.introductions.push({ from: plan.pack, to: plan.pack });
    plan.use(attack);
    if (plan.ruleset.rules.wolfTalk && plan.pack.count > 1) plan.use(wolfTalk);
  },
};
