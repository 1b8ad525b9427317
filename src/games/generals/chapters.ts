/** The parts of the booklet for a game of hidden pieces. */
import { span } from "../../base/lists.js";
import type { Chapter, SayArg } from "../../cards/script/types.js";
import { endings, resultCode, resultKinds, typeKind, words } from "./cards.js";
import { type CombatTable, fullArmy } from "./combat.js";

/** The pieces of an army, each with its row of results. */
function combatChapter(table: CombatTable): Chapter {
  const rows = endings(table);
  return {
    chapter: "table",
    title: words("combat.title"),
    head: [words("combat.attacker"), words("combat.count"), ...span(1, table.types.length)],
    rows: table.types.map(({ name, count }, i) => [
      words("combat.type", { number: i + 1, name }),
      count,
      ...(rows[i]?.map(resultCode) ?? table.types.map(() => "·")),
    ]),
  };
}

export function chapters(table: CombatTable): Chapter[] {
  const { types, results, flag, board } = table;
  const facts = {
    pieces: fullArmy(table).length,
    types: types.length,
    rows: results.length,
    still: types.slice(results.length).map(({ name }) => name),
    flag: flag > 0,
    board: board !== undefined,
  };
  const text = (key: string, body = [key]): Chapter => ({
    chapter: "text",
    title: words(`${key}.title`),
    body: body.map((part) => words(part, facts satisfies Record<string, SayArg>)),
  });
  return [
    text("about"),
    { chapter: "needs", title: words("needs.title") },
    text("rules", [`rules.${board ?? "own"}`, "rules.clash"]),
    combatChapter(table),
    {
      chapter: "legend",
      title: words("legend.title"),
      cards: [
        { cards: [1, types.length].map(typeKind), say: words("legend.types") },
        { cards: ["mark", "blank"], say: words("legend.pointer") },
        ...[...resultKinds(table).keys()].map((code) => ({ cards: [code], say: words(`legend.${code}`) })),
      ],
    },
    text("mixing"),
    { chapter: "layout", title: words("layout.title"), when: "ready", body: [words("layout", facts)] },
    ...["setup", "turn", "clash", "audit"].map((procedure): Chapter => ({ chapter: "procedure", procedure })),
    text("slips"),
    text("secrecy"),
    { chapter: "summary", title: words("summary.title"), procedures: ["clash"] },
  ];
}
