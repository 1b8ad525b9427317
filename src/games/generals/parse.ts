/** Reads a combat table from JSON or YAML. See docs/reference/generals.md. */
import * as z from "zod";
import type { Fault } from "../../base/errors.js";
import { item, sum } from "../../base/lists.js";
import type { ReadOptions, Source } from "../../input/decode.js";
import { readDocument } from "../../input/document.js";
import { LIMITS } from "../../input/limits.js";
import { didYouMean, excerpt, fold, vocabulary } from "../../input/spelling.js";
import { refuseFaults, type Validation, validate } from "../../input/validate.js";
import { boardFault } from "./boards.js";
import { BOARDS, type CombatTable, RESULTS, type Result } from "./combat.js";

const MOST_TYPES = 24;
const MOST_PIECES = 60;
const NEVER = "never";

const name = z
  .string()
  .trim()
  .min(1)
  .max(LIMITS.nameLength)
  .refine((text) => !/[^\P{Cc}\s]/u.test(text), "has a control character in it; type it again");

const schema = z.strictObject({
  title: name,
  flag: name.optional(),
  board: z.enum(BOARDS).optional(),
  pieces: z
    .array(
      z.strictObject({
        name,
        count: z.int().min(1).max(MOST_PIECES).default(1),
        attacks: z.string().trim().min(1),
      }),
    )
    .min(2)
    .max(MOST_TYPES),
});

type Piece = z.output<typeof schema>["pieces"][number];
type FaultAt = Validation<unknown>["faultAt"];

const attacks = (piece: Piece): boolean => fold(piece.attacks) !== NEVER;
const letters = (piece: Piece): string[] => [...piece.attacks.toUpperCase().replace(/[\s,;|]/g, "")];

export function parseCombatTable(source: Source, options: ReadOptions = {}): CombatTable {
  const { value, draft, faults, faultAt } = validate(schema, readDocument(source, options));
  refuseFaults([...faults, ...crossFaults(draft, faultAt)]);
  const { title, pieces, flag, board } = value as z.output<typeof schema>;
  for (const doubt of oneSided(pieces, flagOf(pieces, flag), faultAt)) options.warn?.(doubt);

  const ordered = [...pieces.filter(attacks), ...pieces.filter((piece) => !attacks(piece))];
  const resultsOf = (row: string[]): Result[] =>
    ordered.map((defender) => item(row, pieces.indexOf(defender)) as Result);
  const table: CombatTable = {
    title,
    types: ordered.map(({ name, count }) => ({ name, count })),
    results: ordered.filter(attacks).map(letters).map(resultsOf),
    flag: flagOf(ordered, flag),
    ...(board ? { board } : {}),
  };
  const misfit = boardFault(table);
  if (misfit) refuseFaults([faultAt(["board"], `board: ${misfit}`)]);
  return table;
}

/** From 1, or 0 for none. */
function flagOf(pieces: readonly Piece[], flag: string | undefined): number {
  const names = pieces.map((piece) => piece.name);
  return flag === undefined ? 0 : names.indexOf(vocabulary(names).find(flag) ?? "") + 1;
}

/** Faults between fields. They are looked for in the draft, so that they come with the schema's own. */
function crossFaults(draft: unknown, faultAt: FaultAt): Fault[] {
  const loose = z.object({
    flag: z.string().optional().catch(undefined),
    pieces: z
      .array(
        z.object({
          name: z.string().trim().catch(""),
          count: z.int().catch(1),
          attacks: z.string().catch(""),
        }),
      )
      .min(2)
      .max(MOST_TYPES),
  });
  const { pieces, flag } = loose.safeParse(draft).data ?? {};
  if (!pieces) return [];
  const faults = pieces.flatMap((piece, index) =>
    pieceFaults(piece, index, pieces).map(([key, message]) =>
      faultAt(["pieces", index, key], `${excerpt(piece.name) || `piece ${index + 1}`}: ${message}`),
    ),
  );
  const size = sum(pieces.map(({ count }) => Math.min(count, MOST_PIECES)));
  if (size > MOST_PIECES && pieces.every(({ count }) => count <= MOST_PIECES)) {
    faults.push(faultAt(["pieces"], `pieces: an army of ${size} is over the limit of ${MOST_PIECES}`));
  }
  if (pieces.filter(attacks).length < 2) {
    faults.push(
      faultAt(["pieces"], "pieces: at least two types must attack, or an attacker's type is no secret"),
    );
  }
  const flagPiece = pieces[flagOf(pieces, flag) - 1];
  if (flag?.trim() && !flagPiece) {
    const names = [...new Set(pieces.map((piece) => excerpt(piece.name)))].filter(Boolean);
    faults.push(faultAt(["flag"], `flag: no piece is called "${excerpt(flag)}"; ${didYouMean(flag, names)}`));
  } else if (flagPiece && flagPiece.count > 1) {
    faults.push(faultAt(["flag"], `flag: an army has one flag, but its count is ${flagPiece.count}`));
  }
  return faults;
}

function pieceFaults(piece: Piece, index: number, pieces: readonly Piece[]): [keyof Piece, string][] {
  const faults: [keyof Piece, string][] = [];
  if (piece.name && pieces.findIndex((other) => fold(other.name) === fold(piece.name)) < index) {
    faults.push(["name", "two pieces have this name; list it once, with a count"]);
  }
  if (!piece.attacks.trim() || !attacks(piece)) return faults;
  const row = letters(piece);
  const odd = row.findIndex((letter) => !RESULTS.includes(letter as Result));
  if (odd >= 0) {
    const meanings = `W (the attacker wins), L (it loses) or B (both fall), or "${NEVER}" for the whole row`;
    faults.push(["attacks", `result ${odd + 1} is "${excerpt(item(row, odd))}"; write ${meanings}`]);
  } else if (row.length !== pieces.length) {
    const wanted = `give ${pieces.length}, one against each piece in the order listed`;
    faults.push([
      "attacks",
      `attacks has ${row.length} ${row.length === 1 ? "result" : "results"}; ${wanted}`,
    ]);
  }
  return faults;
}

const REVERSED: Record<string, string> = { W: "L", L: "W", B: "B" };

/** Pairs whose result depends on who attacks. Apart from two flags, that is more often a slip than a rule. */
function oneSided(pieces: readonly Piece[], flag: number, faultAt: FaultAt): Fault[] {
  return pieces.flatMap((one, i) =>
    pieces.slice(0, i + 1).flatMap((other, j) => {
      if (!attacks(one) || !attacks(other) || (i === j && i + 1 === flag)) return [];
      const [there, back] = [item(letters(one), j), item(letters(other), i)];
      if (REVERSED[there] === back) return [];
      const [a, b] = [excerpt(one.name), excerpt(other.name)];
      const clash = `${a} attacking ${b} is ${there}${i === j ? "" : `, and ${b} attacking ${a} is ${back}`}`;
      return [
        faultAt(["pieces", i, "attacks"], `${clash}, so who attacks decides; check that this is meant`),
      ];
    }),
  );
}
