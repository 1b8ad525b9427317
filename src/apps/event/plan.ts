/** From an event sheet to the boxes that it asks for. Whatever can be wrong with a sheet is found here. */
import type { Fault } from "../../base/errors.js";
import { trying } from "../../base/errors.js";
import { say } from "../../cards/script/build.js";
import type { Say, Script } from "../../cards/script/types.js";
import { advise } from "../../games/werewolf/ruleset/advice.js";
import { excerpt } from "../../input/spelling.js";
import { refuseFaults } from "../../input/validate.js";
import type { Assets } from "../../print/assets.js";
import { openFonts } from "../../print/pdf/fonts.js";
import { BLANK, printable, printWarnings } from "../../print/printable.js";
import { createWording } from "../../print/wording/wording.js";
import { type Box, boxMaker, gameKeys } from "./box.js";
import { castsOf, type Origin } from "./cast.js";
import { folderNames } from "./folders.js";
import { EVENT_LIMITS } from "./limits.js";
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

/** Reads a sheet and compiles its tables, or throws an InputError with every fault, each on its line. */
export function planEvent(source: EventSource, assets: Assets, options: EventOptions): EventTable[] {
  const { file, warn } = options;
  const { rows, faults } = readEventSheet(source, options);
  const tooMuch = limitFaults(rows).map((fault) => ({ file, ...fault }));
  if (tooMuch.length > 0) refuseFaults([...faults, ...tooMuch]);

  const boxOf = boxMaker();
  const boxes = rows.map(({ line, rulesets }) => {
    const hear = (found: readonly Fault[]): number =>
      faults.push(...found.map(({ message }) => ({ file, line, message })));
    if (rulesets.length === 0) return undefined;
    return trying(
      () => boxOf(rulesets),
      (error) => hear(error.faults),
    );
  });
  refuseFaults(faults);

  const { text } = createWording(assets.templates);
  const printed = rows.map(({ name }) => printable(openFonts(assets.fonts), name));
  const names = printed.map((name, i) => name.text || text(say("event.unnamed", { number: i + 1 })));
  const folders = folderNames(names, EVENT_FILES);
  return rows.map(({ line, name: typed, copies, origin }, i) => {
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
}

export const scriptsOf = ({ sizes }: Box): Script[] => sizes.map(({ game }) => game.script);

/** All that was made of a table's row, so that a misreading shows before anything is bought. */
export function understood({ box, origin: { ruleset = "", ...origin }, copies }: EventTable): Say {
  const rulesets = box.sizes.map((size) => size.ruleset);
  const casts = castsOf(rulesets).map((cast) => say("event.understood.cast", cast));
  const names = rulesets.at(-1)?.names?.filter(Boolean).length ?? 0;
  return say("event.understood", {
    casts,
    ruleset,
    ...origin,
    copies,
    names,
    printed: box.contents.deck === "printed",
  });
}

/** Advice that matters at the table, such as a game that the wolves have won at the deal. */
export function boxWarnings({ sizes }: Box): string[] {
  return sizes.flatMap(({ ruleset }) =>
    advise(ruleset)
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
