/** The parts of a pocket or quick booklet. */

import { say } from "../../../../cards/script/build.js";
import { allNodes, opsIn } from "../../../../cards/script/steps.js";
import type { Chapter, Procedure, Say, Script } from "../../../../cards/script/types.js";
import { roleName, rolesChapter } from "../common/chapters.js";
import { bondsOf } from "./bonds.js";
import { callingCards } from "./introductions.js";
import { type Plan, type Words, words } from "./plan.js";
import { lookersOf, safeCards, sidesOf } from "./sides.js";

const text = (key: string, ...body: Say[]): Chapter => ({
  chapter: "text",
  title: words(`${key}.title`),
  body,
});

function legend(plan: Plan): Chapter {
  const { deck } = plan;
  const args = { standard: deck.standard, twoSuits: deck.standard && plan.room > 10 };
  const roles = plan.cast.map((role) => ({
    cards: plan.cardsOf([role]),
    say: words("legend.role", {
      role: roleName(role),
      second: role.pack && plan.packFront !== undefined && role !== plan.packFront,
    }),
  }));
  const numbered = [...(callingCards(plan) ? ["calling"] : []), ...bondsOf(plan).map(({ area }) => area)];
  const seats = {
    cards: deck.numbers("seat").slice(0, 2),
    say: words("legend.seat", { ...args, ...Object.fromEntries(numbered.map((name) => [name, true])) }),
  };
  const sides = sidesOf(plan).length
    ? [
        {
          cards: [safeCards(plan), deck.numbers("alarm")].flatMap((cards) => cards.slice(2, 3)),
          say: words("legend.side", { ...args, ...plan.names }),
        },
      ]
    : [];
  return {
    chapter: "legend",
    title: words("legend.title"),
    cards: [...roles, seats, ...sides, ...plan.legend],
  };
}

/** The number of the last step of a procedure whose words have this key. */
function numberOf({ prefix, body }: Procedure, key: string): string {
  const steps = allNodes(body).filter((node) => node.node === "step" || node.node === "call");
  const index = steps.findLastIndex((node) => node.say?.key === key);
  return index < 0 ? "" : `${prefix}${index + 1}`;
}

export function chapters(
  plan: Plan,
  procedures: Record<string, Procedure>,
  honour: Script["honour"] = [],
): Chapter[] {
  const procedure = (name: string, layout: "page" | "compact" = "compact"): Chapter => ({
    chapter: "procedure",
    procedure: name,
    layout,
  });
  const night = procedures.night as Procedure;
  const args: Words = {
    ...plan.names,
    [plan.protocol]: true,
    players: plan.players,
    empty: plan.room > plan.players && plan.room,
    wolves: plan.wolves > 1,
    hidden: !plan.rules.revealOnDeath,
    home: numberOf(night, "fast.mix.home"),
    choose: numberOf(night, "quick.choose"),
    brink: "brink" in procedures,
    lookers: lookersOf(plan).length > 0,
  };
  return [
    rolesChapter(plan.ruleset, [
      ...(plan.wolves > 1 ? [words("attacker", { ...args, talk: plan.rules.wolfTalk > 0 })] : []),
      ...lookersOf(plan).map(({ role }) => words("noRepeat", { role: roleName(role) })),
    ]),
    { chapter: "needs", title: words("needs.title") },
    legend(plan),
    { chapter: "layout", title: words("layout.title"), when: "ready", body: [words("layout.body", args)] },
    text("mixing", words("mixing.body", args)),
    text("practice", words("practice.body", args)),
    procedure("setup"),
    procedure("night", "page"),
    ...Object.keys(plan.procedures).map((name) => procedure(name)),
    ...["day", "deaths", "ending", "reset"].map((name) => procedure(name)),
    text(
      "honour",
      words("honour.body", {
        rules: honour.map((rule) => rule.say),
        blind: opsIn(procedures).some((op) => op.op === "choose" && op.blind === true),
      }),
    ),
    text("slips", say(`${plan.protocol}.slips`, args), words("slips.body", args)),
  ];
}
