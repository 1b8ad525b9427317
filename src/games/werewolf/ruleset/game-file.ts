import * as z from "zod";
import { type Fault, InputError } from "../../../base/errors.js";
import type { Source } from "../../../input/decode.js";
import { type Document, documentOf, readDocument } from "../../../input/document.js";
import { LIMITS } from "../../../input/limits.js";
import { vocabularyOf, wordsOf } from "../../../input/shapes.js";
import { didYouMean, excerpt } from "../../../input/spelling.js";
import type { Entry } from "../../../input/tree.js";
import { isRecord } from "../../../input/tree.js";
import { refuseFaults, type Validation, validate } from "../../../input/validate.js";
import { NIGHT_CHOICES } from "../powers/index.js";
import { ROLE_INFO } from "../roles/declarations.js";
import { pairsLovers } from "../roles/powers.js";
import { castOf, countOf, declarationsOf } from "./cast.js";
import { examineRuleset, type ParseOptions } from "./parse.js";
import { findPreset, type Presets } from "./presets.js";
import type { GameRecord, Phase } from "./record.js";
import { roleSchemaFor, rulesetSchema } from "./schema.js";
import { withSettledNames } from "./typed-cast.js";
import type { Ruleset } from "./types.js";

export interface GameOptions extends ParseOptions {
  /** Lets the file name a preset as its ruleset. */
  presets?: Presets | undefined;
}

const seat = z.int().min(0).max(LIMITS.players);
const target = seat.optional();
const CHOICE = {
  seat: target,
  yes: z.boolean().optional(),
  proposals: z.array(z.array(seat.nullable().transform((proposed) => proposed ?? 0))).optional(),
};
const night = z.strictObject({
  ...Object.fromEntries(NIGHT_CHOICES.map(({ field, takes }) => [field, CHOICE[takes]])),
  shot: target,
  kingShot: target,
});
const day = z.strictObject({
  duel: target,
  blast: target,
  out: target,
  tie: z.boolean().optional(),
  shot: target,
  kingShot: target,
});

const phase = z
  .strictObject({ night: night.nullish(), day: day.nullish() })
  .refine(
    (given) => (given.night === undefined) !== (given.day === undefined),
    'give either "night" or "day"',
  )
  .transform(
    (given): Phase => (given.day === undefined ? { night: done(given.night) } : { day: done(given.day) }),
  );

const gameSchema = z.strictObject({
  $schema: z.unknown().optional(),
  about: z.unknown().optional(),
  ruleset: z.unknown().optional(),
  seats: z.array(roleSchemaFor([])),
  lovers: z.array(seat.min(1)).max(2).optional(),
  phases: z.array(phase),
  expect: z.unknown().optional(),
});

/** The keys that a game file takes, which a test holds the manual to. */
export const gameKeys = { file: wordsOf(gameSchema), night: wordsOf(night), day: wordsOf(day) };

/** A move without its "nobody" and "no" entries. */
function done<Move extends object>(move: Move | null | undefined): Move {
  return Object.fromEntries(Object.entries(move ?? {}).filter(([, value]) => value)) as Move;
}

/** Reads a game file and checks its form. Whether the moves are legal is for the moderator to say. */
export function parseGameFile(source: Source, options: GameOptions = {}): GameRecord {
  return gameOf(readDocument(source, options), options);
}

/** The same for a plain object shaped like a game file. */
export function resolveGame(input: unknown, options: GameOptions = {}): GameRecord {
  return gameOf(documentOf(input, options), options);
}

function gameOf(typed: Document, options: GameOptions): GameRecord {
  const document = withSettledNames(typed, options.warn);
  const { tree } = document;
  const keyOf = ({ key }: Entry): string | undefined => vocabularyOf(gameSchema).find(key);
  const entries = tree.kind === "map" ? tree.entries : [];
  if (entries.length > 0 && entries.every(({ key }) => vocabularyOf(rulesetSchema).find(key))) {
    const message = "this is a ruleset, not a game file; `nightdeck simulate` plays a random game of it";
    throw new InputError([{ file: document.file, message }]);
  }
  const read = entries.filter((entry) => keyOf(entry) !== "expect" && keyOf(entry) !== "about");
  const stated = entries.find((entry) => keyOf(entry) === "ruleset");
  const {
    ruleset,
    faults,
    own = Object.keys(ruleset?.customRoles ?? {}),
  } = rulesetIn(document.file, stated, options);
  const game = validate(
    gameSchema.extend({ seats: z.array(roleSchemaFor(own)) }),
    tree.kind === "map" ? { ...document, tree: { ...tree, entries: read } } : document,
  );
  refuseFaults([...game.faults, ...faults, ...(ruleset ? seatingFaults(ruleset, game) : [])]);

  const { seats, lovers = [], phases } = game.value as z.output<typeof gameSchema>;
  const pair = lovers.length === 2 && { lovers: lovers as [number, number] };
  return { ruleset: ruleset as Ruleset, seats, ...pair, phases };
}

function rulesetIn(
  file: string | undefined,
  entry: Entry | undefined,
  { presets = new Map(), overrides }: GameOptions,
): { ruleset?: Ruleset; faults: Fault[]; own?: string[] } {
  if (!entry)
    return { faults: [{ file, line: 1, message: "ruleset: missing; give a ruleset or a preset's name" }] };
  const { value: tree, line } = entry;
  if (tree.kind !== "scalar") return examineRuleset({ file, tree, faults: [] }, overrides);
  const ruleset = findPreset(presets, tree.text, overrides);
  if (ruleset) return { ruleset, faults: [] };
  const advice = presets.size > 0 ? didYouMean(tree.text, [...presets.keys()]) : "write the ruleset out";
  return { faults: [{ file, line, message: `ruleset: "${excerpt(tree.text)}" is not a preset; ${advice}` }] };
}

function seatingFaults(ruleset: Ruleset, { draft, faultAt }: Validation<unknown>): Fault[] {
  const { players, roles } = ruleset;
  if (!isRecord(draft)) return [];
  const faults: Fault[] = [];
  const complain = (key: string, message: string): number =>
    faults.push(faultAt([key], `${key}: ${message}`));

  const declared = declarationsOf(ruleset);
  const seats = z.array(z.enum(declared.map(({ id }) => id))).safeParse(draft.seats).data;
  if (seats && seats.length !== players) {
    complain(
      "seats",
      `${seats.length} are listed, but the ruleset has ${players} players; give one role a seat`,
    );
  } else if (seats) {
    for (const role of declared) {
      const dealt = seats.filter((held) => held === role.id).length;
      if (dealt !== roles[role.id])
        complain("seats", `${countOf(role, dealt)} here, but ${roles[role.id]} in the ruleset`);
    }
  }

  const lovers = gameSchema.shape.lovers.safeParse(draft.lovers ?? []).data;
  if (!lovers) return faults;
  const matchmaker = Object.values(ROLE_INFO).find(pairsLovers)?.name;
  if (!castOf(ruleset).some(pairsLovers)) {
    if (lovers.length > 0)
      complain("lovers", `there is no ${matchmaker} in the ruleset; add one, or leave the lovers out`);
  } else if (new Set(lovers).size !== 2 || lovers.some((lover) => lover > players)) {
    complain(
      "lovers",
      `a game with ${matchmaker} needs two different seats from 1 to ${players}, such as [1, 2]`,
    );
  }
  return faults;
}
