/** The booklet of the original protocol, in reading order. */

import type { Chapter, Say, Script } from "../../../../cards/script/types.js";
import type { Ruleset } from "../../ruleset/types.js";
import { rolesChapter } from "../common/chapters.js";
import { standIns } from "../common/mechanisms.js";
import { handlingChapter, procedureChapters } from "./assemble.js";
import { words } from "./cards.js";
import { holders, SECRETS } from "./secrets.js";

const text = (name: string, ...body: Say[]): Chapter => ({
  chapter: "text",
  title: words(`${name}.title`),
  body,
});

export function chapters(ruleset: Ruleset, script: Omit<Script, "chapters">): Chapter[] {
  const { players, supply } = ruleset;
  const piles = Object.keys(SECRETS).filter((name) => name in script.areas);
  return [
    text("about", words("about.body"), words("credit")),
    rolesChapter(ruleset, standIns(ruleset)),
    { chapter: "needs", title: words("needs.title") },
    handlingChapter(script),
    {
      chapter: "layout",
      title: words("layout.title"),
      when: "packed",
      body: [
        words("layout.body", { piles: piles.map((name) => words(`pile.${name}`)) }),
        words(`supply.${supply}`, { nights: players - 1 }),
      ],
    },
    ...procedureChapters(script.procedures),
    text("honour", words("honour.body", { limits: limits(ruleset) })),
    text("secrecy", words("secrecy.body")),
  ];
}

/** The limits on a choice that these cards do not enforce. */
function limits(ruleset: Ruleset): Say[] {
  const { rules } = ruleset;
  const seats = holders(ruleset);
  const binds = {
    attack: !rules.wolvesMayAttackWolves,
    oneAttacker: rules.wolvesMayPass && seats.wolf > 1,
    guardRepeat: seats.guard && !rules.guardRepeat,
    poison: seats.witch,
    neverHerself: seats.witch && rules.witchSelfHeal === "never",
    herselfOnce: seats.witch && rules.witchSelfHeal === "firstNight",
    onePotion: seats.witch && !rules.witchBothPotions,
    poisonedHunter: seats.witch && seats.hunter && !rules.poisonedHunterShoots,
    cupid: seats.cupid,
  };
  return Object.entries(binds).flatMap(([name, applies]) => (applies ? words(`honour.${name}`) : []));
}
