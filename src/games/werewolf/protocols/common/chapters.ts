/** The parts of a booklet that say what the game is, whichever protocol runs it. */

import { say } from "../../../../cards/script/build.js";
import type { Chapter, Say, Script } from "../../../../cards/script/types.js";
import { ROLES, type Role, type Ruleset } from "../../ruleset/types.js";
import { victoryWords } from "./ending.js";

/** One entry for each role bundle, in packing order. */
export function bundleRoles({ roles }: Ruleset): Role[] {
  return ROLES.flatMap((role) => new Array<Role>(roles[role]).fill(role));
}

export const roleName = (role: Role): Say => say(`werewolf.role.${role}`);

export function scriptHeading(
  ruleset: Ruleset,
): Pick<Script, "title" | "author" | "seats" | "names" | "deck" | "flow"> {
  const { title, author, players, names, deck, rules } = ruleset;
  return {
    title: say("werewolf.title", { players, ...(title ? { title } : {}) }),
    ...(author ? { author } : {}),
    seats: players,
    ...(names ? { names } : {}),
    deck,
    flow: { first: ["setup"], repeat: rules.startWith === "night" ? ["night", "day"] : ["day", "night"] },
  };
}

/** The roles in a line each, with the house rules that bear on them, and how the game is won. */
export function rolesChapter(ruleset: Ruleset): Chapter {
  const { roles, rules } = ruleset;
  const lines = ROLES.filter((role) => roles[role]).map((role) =>
    say(`werewolf.about.${role}`, {
      ...rules,
      count: roles[role],
      wolves: roles.werewolf,
      guarded: roles.bodyguard > 0,
      poisonable: roles.witch > 0,
    }),
  );
  const course = say("werewolf.course", { night: rules.startWith === "night", reveal: rules.revealOnDeath });
  return {
    chapter: "text",
    title: say("werewolf.roles.title"),
    body: [course, say("werewolf.roles.list", { lines }), say("werewolf.victory", victoryWords(ruleset))],
  };
}
