/** From an event sheet to the boxes that it asks for. Whatever can be wrong with a sheet is found here. */
import type { Fault } from "../../base/errors.js";
import { item } from "../../base/lists.js";
import { say } from "../../cards/script/build.js";
import type { Say, Script } from "../../cards/script/types.js";
import { adviseOnGame } from "../../games/werewolf/advise.js";
import { excerpt } from "../../input/spelling.js";
import { refuseFaults } from "../../input/validate.js";
import { type Assets, fontsIn } from "../../print/assets.js";
import { type Fonts, openFonts } from "../../print/pdf/fonts.js";
import { BLANK, printable, printWarnings } from "../../print/printable.js";
import { createWording, plainText } from "../../print/wording/wording.js";
import { type Box, boxMaker, gameKeys } from "./box.js";
import { castsOf, type Origin } from "./cast.js";
import { folderNames } from "./folders.js";
import { EVENT_LIMITS } from "./limits.js";
import type { LeftOut } from "./roster.js";
import { type EventOptions, type EventSource, type Row, readEventSheet } from "./sheet.js";

/** The files that stand beside the tables' folders. */
const EVENT_FILES = ["shopping.csv", "shopping.pdf", "labels.pdf", "pack-away.pdf"] as const;

export interface EventTable {
  /** As it is printed. */
  name: string;
  /** With whatever cannot be printed. */
  fullName: string;
  origin: Origin;
  folder: string;
  copies: number;
  /** Equal tables share one. */
  box: Box;
}

export interface EventPlan {
  tables: EventTable[];
  leftOut: LeftOut[];
}

/** Reads a sheet and compiles its tables, or throws an InputError with every fault, each on its line. */
export function planEvent(source: EventSource, assets: Assets, options: EventOptions): EventPlan {
  const { file, warn } = options;
  const boxOf = boxMaker();
  const checkSize = (rows: readonly Row[]): void =>
    refuseFaults(limitFaults(rows).map((fault) => ({ file, ...fault })));
  const { rows, leftOut, faults } = readEventSheet(source, { ...options, checkSize, check: boxOf });
  const { text } = createWording(assets.templates);
  for (const entry of leftOut) {
    const [who, why] = [
      entry.name ? `"${excerpt(entry.name)}"` : "this row",
      plainText(text(whyLeftOut(entry, excerpt))),
    ];
    warn?.({ file, line: entry.line, message: `${who} is left out. ${why}` });
  }
  refuseFaults(faults);

  const boxes = rows.map(({ rulesets }) => boxOf(rulesets));
  const fontsOf = ({ contents }: Box): Fonts => openFonts(fontsIn(assets.fonts, contents.language));
  // A name stands on its table's own sheets, and on the event's, which are in the first table's language.
  const printed = rows.map(({ name }, i) => {
    const own = printable(fontsOf(item(boxes, i)), name);
    const shared = printable(fontsOf(item(boxes, 0)), own.text);
    return { text: shared.text, why: own.why ?? shared.why };
  });
  const names = printed.map((name, i) => name.text || text(say("event.unnamed", { number: i + 1 })));
  const folders = folderNames(names, EVENT_FILES);
  const tables = rows.map(({ line, name: typed, copies, origin }, i) => {
    const [name, folder, box] = [names[i] as string, folders[i] as string, boxes[i] as Box];
    const first = names.indexOf(name);
    const { why, text: left } = printed[i] ?? {};
    const lined = Boolean(why && !left);
    const remarks = [
      ...(typed ? [] : [`table: empty, so it is called ${name}`]),
      ...(why ? [`table: ${why}. It is called "${name}"${lined ? ", with a line to write on" : ""}.`] : []),
      ...(first < i
        ? [`table: "${excerpt(name)}" is also on line ${rows[first]?.line}; this one's folder is ${folder}`]
        : []),
      ...(boxes.indexOf(box) === i
        ? [...printWarnings(assets.fonts, scriptsOf(box)), ...boxWarnings(box)]
        : []),
    ];
    for (const message of remarks) warn?.({ file, line, message });
    return { name: lined ? `${name} ${BLANK}` : name, fullName: typed || name, origin, folder, copies, box };
  });
  return { tables, leftOut };
}

/** `shown` makes a cell's text fit to stand in a message or on a page. */
export function whyLeftOut(entry: LeftOut, shown: (typed: string) => string): Say {
  const key = `event.left-out.${entry.why}`;
  if (entry.why === "status") return say(key, { column: shown(entry.column), answer: shown(entry.answer) });
  return entry.why === "replaced" ? say(key, { later: entry.later }) : say(key);
}

/** Each named seat of a table, with its number. */
export const seatNames = ({ box }: EventTable): { seat: number; name: string }[] =>
  (box.sizes.at(-1)?.ruleset.names ?? []).flatMap((name, at) => (name ? [{ seat: at + 1, name }] : []));

export const scriptsOf = ({ sizes }: Box): Script[] => sizes.map(({ game }) => game.script);

/** All that was made of a table's row, so that a misreading shows before anything is bought. */
export function understood(table: EventTable): Say[] {
  const { box, origin, copies } = table;
  const rulesets = box.sizes.map((size) => size.ruleset);
  const { deck, language, preDealt, rules } = item(rulesets, 0);
  const fact = (key: string, args?: Say["args"]): Say => say(`event.understood.${key}`, args);
  const source = origin.ruleset ? "ruleset" : origin.suggested ? "suggested" : undefined;
  const names = seatNames(table).length;
  return [
    ...castsOf(rulesets).map(({ filled, ...cast }) => fact(filled ? "casts" : "cast", cast)),
    fact(source ? source + (origin.columns ? "-and-columns" : "") : "columns", {
      ruleset: origin.ruleset ?? "",
    }),
    ...(names > 0 ? [fact("names", { names })] : []),
    ...(deck === "printed" ? [fact("printed")] : []),
    ...(rules.openDawn && scriptsOf(box).every(({ protocol }) => protocol === "pocket")
      ? [fact("open-dawn")]
      : []),
    ...(preDealt ? [fact("pre-dealt")] : []),
    ...(language && language !== "en" ? [fact(`language.${language}`)] : []),
    ...(copies > 1 ? [fact("copies", { copies })] : []),
  ];
}

/** Advice that matters at the table, such as a game that the wolves have won at the deal. */
export function boxWarnings({ sizes }: Box): string[] {
  return sizes.flatMap(({ ruleset }) =>
    adviseOnGame(ruleset)
      .filter(({ level, topic }) => level === "warning" && topic !== "balance")
      .map(({ message }) => (sizes.length > 1 ? `With ${ruleset.players} players: ${message}` : message)),
  );
}

/** Each stands on the line where the limit is passed. */
function limitFaults(rows: readonly Row[]): Fault[] {
  const games = new Set<string>();
  let boxes = 0;
  const totals = rows.map(({ line, copies, rulesets }) => {
    boxes += copies;
    for (const key of gameKeys(rulesets)) games.add(key);
    return { line, boxes, games: games.size };
  });
  return (["boxes", "games"] as const).flatMap((what) => {
    const past = totals.find((total) => total[what] > EVENT_LIMITS[what]);
    const all = `${totals.at(-1)?.[what]} ${what === "games" ? "different games" : what}`;
    const message = `the sheet asks for ${all}, and the limit is ${EVENT_LIMITS[what]}; split the sheet`;
    return past ? [{ line: past.line, message }] : [];
  });
}
