/** print.pdf: all that has to be printed, in one file that is right when printed on both sides. */
import { item, remembered, span } from "../base/lists.js";
import { say } from "../cards/script/build.js";
import { isReadAloud } from "../cards/script/landmarks.js";
import type { Say, Script } from "../cards/script/types.js";
import { type Leaf, mergePdfs } from "./pdf/merge.js";
import { PAPER, type Paper } from "./pdf/page.js";
import { reread } from "./pdf/reread.js";
import { PAGES, type SheetOptions } from "./sheets/options.js";

export const PRINT_FILE = "print.pdf";

type Files = ReadonlyMap<string, Uint8Array | string>;
type Backs = Pick<SheetOptions, "backs">;

export interface Printout {
  file: string;
  sheets: number;
  twoSided: boolean;
  /** Stiff card, as against plain paper. */
  stiff: boolean;
}

/**
 * The folded booklet stands in for the flat one, the calibration page is only for a printer that needs it, and the
 * deals are secret.
 */
const LEFT_OUT = ["booklet-folded.pdf", "calibration.pdf", "deals.pdf", PRINT_FILE];
/** In the order of use. All other files are cut up or laid flat, so they come after these and have blank backs. */
const FOR_READING = ["walk-ins.pdf", "packing.pdf", "booklet.pdf", "pack-away.pdf"];

const nameOf = (file: string): string => file.replace(/.*\//s, "");

/** Whether a file goes into print.pdf. */
export const isPrinted = (file: string): boolean => file.endsWith(".pdf") && !LEFT_OUT.includes(nameOf(file));

/** A kit's files without those that this game does not need on paper. A booklet that is read aloud names few places. */
export const neededFor = (script: Script, files: Files): Files =>
  isReadAloud(script) ? new Map([...files].filter(([file]) => nameOf(file) !== "mat.pdf")) : files;

/** What a box takes in paper, counted from the PDFs themselves. A folder's files stay together. */
export function printouts(files: Files, { backs }: Backs): Printout[] {
  const prints = [...files].flatMap(([file, content]): Printout[] => {
    if (typeof content === "string" || !isPrinted(file)) return [];
    // A box's own packing list has all that those of its counts have.
    if (file.endsWith("/packing.pdf") && files.has("packing.pdf")) return [];
    const stiff = file === "cards.pdf";
    const twoSided = stiff ? backs !== "none" : FOR_READING.includes(nameOf(file));
    return [{ file, sheets: Math.ceil(reread(content).pages.length / (twoSided ? 2 : 1)), twoSided, stiff }];
  });
  const folderOf = ({ file }: Printout): string => file.slice(0, -nameOf(file).length);
  const folders = ["", ...prints.map(folderOf)];
  const rank = (print: Printout): number =>
    folders.indexOf(folderOf(print)) * 10 + [...FOR_READING, nameOf(print.file)].indexOf(nameOf(print.file));
  return prints.sort((a, b) => rank(a) - rank(b));
}

/** The files of one box, or of anything else that is printed once. */
export interface Batch {
  files: Files;
  /** For the bookmarks. */
  name?: string;
}

/** Pages of print.pdf, from 1, that go on one kind of sheet. */
export interface PrintJob {
  first: number;
  last: number;
  stiff: boolean;
  paper: Paper;
}

export interface PrintRun extends Backs {
  leaves: Leaf[];
  jobs: PrintJob[];
}

const edgeOf = (backs: Backs["backs"]): "long" | "short" => (backs === "short" ? "short" : "long");

function leavesOf(pdf: Uint8Array, { sheets, twoSided, stiff }: Printout, { backs }: Backs): Leaf[] {
  const count = reread(pdf).pages.length;
  return span(0, sheets - 1).flatMap((sheet): Leaf[] => {
    const apart = stiff && backs === "separate";
    const page = twoSided && !apart ? 2 * sheet : sheet;
    const back = apart ? sheets + sheet : page + 1;
    const blank = !twoSided || back === count;
    // The whole file turns on the edge that the cards' backs were laid out for.
    const upsideDown = backs === "short" && !stiff;
    return [{ pdf, page }, blank ? { pdf, page, blank } : { pdf, page: back, upsideDown }];
  });
}

/** Paper comes before card, so that each kind of sheet is one range of pages. */
export function planPrintRun(batches: readonly Batch[], options: Backs): PrintRun {
  const stocks = new Map<string, Pick<PrintJob, "stiff" | "paper"> & { leaves: Leaf[][] }>();
  for (const { files, name } of batches) {
    for (const print of printouts(files, options)) {
      const { file, stiff } = print;
      const pdf = files.get(file) as Uint8Array;
      const { height } = item(reread(pdf).pages, 0);
      const paper = PAGES.find((page) => PAPER[page].height === height) as Paper;
      const leaves = leavesOf(pdf, print, options);
      item(leaves, 0).bookmark = name ? `${name}: ${file}` : file;
      remembered(stocks, stiff + paper, () => ({ stiff, paper, leaves: [] })).leaves.push(leaves);
    }
  }
  const sorted = [...stocks.values()].sort((a, b) => Number(a.stiff) - Number(b.stiff));
  let last = 0;
  const jobs = sorted.map(({ stiff, paper, leaves }): PrintJob => {
    const first = last + 1;
    last += leaves.flat().length;
    return { first, last, stiff, paper };
  });
  return { leaves: sorted.flatMap(({ leaves }) => leaves.flat()), jobs, backs: options.backs };
}

export const printPdf = (title: string, { leaves, backs }: PrintRun): Uint8Array =>
  mergePdfs(title, edgeOf(backs), leaves);

/** What to print and on what. `file` is what to call print.pdf. */
export function printAdvice({ jobs, backs }: PrintRun, file = PRINT_FILE): Say {
  const lines = jobs.map((job) => say("sheets.run.job", { ...job, sheets: (job.last - job.first + 1) / 2 }));
  return say("sheets.run", { file, edge: edgeOf(backs), lines, byHand: backs === "separate" });
}
