/** The parts of a booklet that say what the game is, whichever protocol runs it. */

import { repeated } from "../../../../base/lists.js";
import { say } from "../../../../cards/script/build.js";
import type { Chapter, Say, Script } from "../../../../cards/script/types.js";
import type { CastRole } from "../../roles/traits.js";
import { castOf } from "../../ruleset/cast.js";
import type { Ruleset } from "../../ruleset/types.js";
import { victoryWords } from "./ending.js";
import { roleNames, roleRule } from "./role-words.js";

export { roleName, roleRule } from "./role-words.js";

/** One entry for each role bundle, in packing order. */
export const bundleRoles = (ruleset: Ruleset): CastRole[] =>
  castOf(ruleset).flatMap((role) => repeated(role, role.count));

export function scriptHeading(
  ruleset: Ruleset,
): Pick<Script, "title" | "author" | "seats" | "names" | "deck" | "flow" | "landmarks"> {
  const { title, author, players, names, deck, rules } = ruleset;
  return {
    title: say("werewolf.title", { players, ...(title ? { title } : {}) }),
    ...(author ? { author } : {}),
    seats: players,
    ...(names ? { names } : {}),
    deck,
    flow: { first: ["setup"], repeat: rules.startWith === "night" ? ["night", "day"] : ["day", "night"] },
    landmarks: {
      secretPhase: "night",
      openPhase: "day",
      elimination: "deaths",
      ending: "ending",
      reset: "reset",
    },
  };
}

/** How the game goes, the roles in a line each with the house rules that bear on them, and how it is won. */
export function gameWords(ruleset: Ruleset): { course: Say; roles: Say[]; victory: Say } {
  const { rules } = ruleset;
  const roles = castOf(ruleset).map((role) =>
    say("werewolf.roles.line", {
      count: role.count,
      role: roleNames(role, role.count),
      rule: roleRule(ruleset, role),
    }),
  );
  const course = say("werewolf.course", {
    night: rules.startWith === "night",
    reveal: rules.revealOnDeath,
    ...(rules.openDawn && { openDawn: true }),
  });
  return { course, roles, victory: say("werewolf.victory", victoryWords(ruleset)) };
}

export function rolesChapter(ruleset: Ruleset, remarks: Say[] = []): Chapter {
  const { course, roles, victory } = gameWords(ruleset);
  return {
    chapter: "text",
    title: say("werewolf.roles.title"),
    body: [course, say("werewolf.roles.list", { lines: roles }), victory, ...remarks],
  };
}
