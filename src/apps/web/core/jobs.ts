/** Everything that the page asks of the core. It runs in a worker, so that typing never waits for it. */
import { strToU8, zipSync } from "fflate";
import { type Fault, InputError } from "../../../base/errors.js";
import { cost } from "../../../cards/cost/cost.js";
import { checkKitSize } from "../../../cards/cost/inventory.js";
import type { Game } from "../../../cards/game.js";
import { adviseOnGame } from "../../../games/werewolf/advise.js";
import { compileWerewolf } from "../../../games/werewolf/compile.js";
import { openDawnTells, type Pace, pace } from "../../../games/werewolf/pace.js";
import type { Advice } from "../../../games/werewolf/ruleset/advice.js";
import { castOf } from "../../../games/werewolf/ruleset/cast.js";
import { parseRuleset, resolveRuleset } from "../../../games/werewolf/ruleset/parse.js";
import type { Ruleset } from "../../../games/werewolf/ruleset/types.js";
import { writeRuleset } from "../../../games/werewolf/ruleset/write.js";
import type { Assets, FontFile } from "../../../print/assets.js";
import { KIT_FILES, type KitFiles, renderKit } from "../../../print/kit.js";
import { typefaces } from "../../../print/pdf/typeface.js";
import { neededFor, planPrintRun, printAdvice } from "../../../print/print-run.js";
import { printWarnings } from "../../../print/printable.js";
import { parseRich, type Rich } from "../../../print/rich.js";
import { DEAL_FILES } from "../../../print/sheets/deals.js";
import { type SheetOptions, sheetOptions } from "../../../print/sheets/options.js";
import { duration } from "../../../print/wording/cost-text.js";
import { wordCounter } from "../../../print/wording/word-count.js";
import { createWording } from "../../../print/wording/wording.js";
import { realigned } from "./aloud/first-release.js";
import { type Reading, readingAfter } from "./aloud/reading.js";
import { Village } from "./aloud/village.js";
import { Book, type Topic } from "./book.js";
import { type Exercise, Trainer } from "./trainer/trainer.js";

export interface Report {
  /** What stops the kit from being printed. */
  faults: readonly Fault[];
  advice: Advice[];
  figures?: { cards: number; decks: number | null; envelopes: number; shuffles: number; night: string };
  pace?: Pace;
  /** What an open dawn would tell the table. */
  dawnTells?: string;
}

export interface Kit {
  files: KitFiles;
  /** What to print print.pdf on. */
  advice: Rich;
  /** The files that tell who has which role. */
  secret: string[];
  /** The other files and the ruleset, together. */
  zip: Uint8Array;
}

export interface Progress {
  file: string;
  done: number;
  total: number;
}

/** `input` is a plain object shaped like a ruleset file. Every job throws an InputError for bad input. */
export interface Jobs {
  check(input: unknown): Report;
  resolve(input: unknown): Ruleset;
  /** `guesses` are what the reader had to assume, such as the file's encoding. */
  open(source: string | Uint8Array, file?: string): { ruleset: Ruleset; guesses: string[] };
  /** `pinned` is true for a link of the first release, which named no protocol when it meant "table". */
  openLink(text: string): { ruleset: Ruleset; pinned: boolean };
  tryFont(font: FontFile): void;
  kit(input: unknown, options: Partial<SheetOptions>): Promise<Kit>;
  topics(input: unknown): Topic[];
  roles(input: unknown): ReturnType<Trainer["roles"]>;
  exercise(input: unknown, role: string, seed: number): Exercise;
  aloud(input: unknown, answers: readonly unknown[]): Reading;
  /** The answers of a game that the first release saved, fitted to today's steps. */
  realign(input: unknown, answers: readonly unknown[]): unknown[];
}

/** Remembers the last result, by its arguments. */
function lastOf<Args extends unknown[], Result>(make: (...args: Args) => Result): (...args: Args) => Result {
  let last: { key: string; result: Result } | undefined;
  return (...args) => {
    const key = JSON.stringify(args);
    if (last?.key !== key) last = { key, result: make(...args) };
    return last.result;
  };
}

/** The booklet's three forms share their pictures, so they are made together. */
const isBooklet = (file: string): boolean => file.startsWith("booklet");
/** Each call deals afresh, so the two forms of the deals are made together too. */
const isDeals = (file: string): boolean => DEAL_FILES.includes(file);
const BATCHES = [
  KIT_FILES.filter(isBooklet),
  KIT_FILES.filter(isDeals),
  ...KIT_FILES.filter((file) => !isBooklet(file) && !isDeals(file)).map((file) => [file]),
];

function isPlayable(ruleset: Ruleset): boolean {
  try {
    return Boolean(compileWerewolf(ruleset));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function villageOf(input: unknown): () => Village {
  const ruleset = resolveRuleset(input);
  return () => new Village(ruleset, castOf(ruleset));
}

export function createJobs(assets: Assets, progress: (progress: Progress) => void): Jobs {
  const gameOf = lastOf((input: unknown) => compileWerewolf(resolveRuleset(input)) as Game);
  const bookOf = lastOf((input: unknown) => new Book(gameOf(input), assets));
  const trainerOf = lastOf((input: unknown) => new Trainer(bookOf(input), castOf(resolveRuleset(input))));

  return {
    check(input) {
      const report: Report = { faults: [], advice: [] };
      try {
        const ruleset = resolveRuleset(input);
        report.advice = adviseOnGame(ruleset);
        const { script } = gameOf(input);
        const { cards, decks, envelopes, shufflesPerNight, minutesPerNight } = cost(script);
        const night = duration((minutesPerNight ?? 0) * 60);
        report.figures = { cards, decks, envelopes, shuffles: shufflesPerNight ?? 0, night };
        checkKitSize(script);
        report.pace = pace(ruleset, script, wordCounter(createWording(assets.templates, script)));
        report.dawnTells = openDawnTells(ruleset);
        const unprinted = printWarnings(assets.fonts, [script]);
        report.advice.unshift(
          ...unprinted.map((message): Advice => ({ level: "warning", topic: "names", message })),
        );
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        report.faults = error.faults;
      }
      return report;
    },
    resolve: (input) => resolveRuleset(input),
    open(source, file) {
      const guesses: string[] = [];
      return {
        ruleset: parseRuleset(source, { file, warn: ({ message }) => guesses.push(message) }),
        guesses,
      };
    },
    openLink(text) {
      const ruleset = parseRuleset(text);
      const table: Ruleset = { ...ruleset, protocol: "table" };
      const pinned = !/"protocol"\s*:/.test(text) && !ruleset.customRoles && isPlayable(table);
      return { ruleset: pinned ? table : ruleset, pinned };
    },
    tryFont: (font) => void typefaces(font),
    async kit(input, options) {
      const ruleset = resolveRuleset(input);
      const page = options.page === "a3" && ruleset.page === "a4" ? "a3" : ruleset.page;
      const settings = sheetOptions({ ...options, page });
      const files: KitFiles = new Map();
      for (const [done, only] of BATCHES.entries()) {
        progress({ file: only[0] ?? "", done, total: BATCHES.length });
        for (const [name, content] of await renderKit(gameOf(input), assets, {
          ...settings,
          only,
          made: files,
        })) {
          files.set(name, content);
        }
      }
      const open = [...files].filter(([name]) => !isDeals(name));
      const entries = [...open, ["ruleset.json", writeRuleset(ruleset)] as const].map(([name, content]) => [
        name,
        typeof content === "string" ? strToU8(content) : content,
      ]);
      const run = planPrintRun([{ files: neededFor(gameOf(input).script, files) }], settings);
      const advice = parseRich(createWording(assets.templates).text(printAdvice(run)));
      return {
        files,
        advice,
        secret: [...files.keys()].filter(isDeals),
        zip: zipSync(Object.fromEntries(entries)),
      };
    },
    topics: (input) => bookOf(input).topics(),
    roles: (input) => trainerOf(input).roles(),
    exercise: (input, role, seed) => trainerOf(input).exercise(role, seed),
    aloud: (input, answers) => readingAfter(bookOf(input), villageOf(input), answers),
    realign: (input, answers) => realigned(gameOf(input).script, villageOf(input), answers),
  };
}
