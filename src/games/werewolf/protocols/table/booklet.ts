import type { Chapter, Say } from "../../../../cards/script/types.js";
import { FILLER } from "../../roles/declarations.js";
import { roleName, rolesChapter } from "../common/chapters.js";
import { standIns } from "../common/mechanisms.js";
import type { AreaName } from "./places.js";
import { type Plan, words } from "./plan.js";

const text = (key: string, ...body: Say[]): Chapter => ({
  chapter: "text",
  title: words(`${key}.title`),
  body,
});

function legend(plan: Plan): Chapter {
  const { deck, deckWords } = plan;
  const roles = [...plan.parts.keys()].map((role) => {
    const cards = [...new Set(plan.roleCards.filter((kind) => kind.role === role).map(({ card }) => card))];
    const various = role.id === FILLER && deck.standard;
    return { cards: cards.slice(0, 3), say: words("legend.role", { role: roleName(role), various }) };
  });
  const holds = (pile: AreaName): boolean => plan.pouch.some(({ area }) => area === pile);
  const ballot = plan.ballot(plan.pack);
  const common = [
    { cards: ballot.slice(0, 4), say: words("legend.ballot", deckWords) },
    {
      cards: deck.numbers("ticket").slice(0, 2),
      say: words("legend.numbers", { ...deckWords, intro: holds("pouch.intro"), sides: holds("pouch.side") }),
    },
  ];
  return { chapter: "legend", title: words("legend.title"), cards: [...roles, ...common, ...plan.legend] };
}

export function chapters(plan: Plan): Chapter[] {
  const procedure = (name: string): Chapter => ({ chapter: "procedure", procedure: name });
  const extra = Object.keys(plan.procedures);
  const { rules } = plan.ruleset;
  const gates = plan.has("potions");
  const tally = rules.wolvesWin === "eitherGroup" && !rules.revealOnDeath;
  return [
    rolesChapter(plan.ruleset, standIns(plan.ruleset)),
    { chapter: "needs", title: words("needs.title") },
    legend(plan),
    {
      chapter: "layout",
      title: words("layout.title"),
      when: "packed",
      body: [words("layout.body", { players: plan.players, gates, tally, notes: plan.notes.length > 0 })],
    },
    text("mixing", words("mixing.body")),
    ...["setup", "night", ...extra, "day", "deaths", "ending"].map(procedure),
    text(
      "slips",
      words("slips.body", { hidden: !rules.revealOnDeath, potions: gates, standard: plan.deck.standard }),
    ),
    text("why", words("why.body")),
    { chapter: "summary", title: words("summary.title"), procedures: ["night", ...extra] },
  ];
}
