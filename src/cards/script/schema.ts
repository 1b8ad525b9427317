/** The form of a stored script. It may only ever grow: every script that a release wrote must still fit. */
import * as z from "zod";
import { LANGUAGES } from "../../base/languages.js";
import type { Chapter, Expr, Node, Note, Op, Places, Say, SayArg, Script } from "./types.js";

const name = z.string();
const names = z.array(name);
const count = z.int().min(0);
const object = z.strictObject;

const say: z.ZodType<Say> = z.lazy(() => object({ key: name, args: z.record(name, sayArg).optional() }));
const sayArg: z.ZodType<SayArg> = z.lazy(() =>
  z.union([
    name,
    z.number(),
    z.boolean(),
    say,
    object({ area: name }),
    object({ card: name }),
    z.array(sayArg),
  ]),
);

const fn = z.enum([
  ...(["add", "sub", "mul", "div", "mod", "eq", "lt", "not", "and", "or", "cond"] as const),
  ...(["list", "range", "size", "at", "indexOf", "concat", "without"] as const),
]);

const expr: z.ZodType<Expr> = z.lazy(() =>
  z.union([
    z.int(),
    name,
    object({ fn, args: z.array(expr) }),
    object({ filter: name, in: expr, where: expr }),
    object({ map: name, in: expr, to: expr }),
    object({ read: place, among: names, depth: expr.optional() }),
  ]),
);

const place = object({ area: name, at: z.array(expr).optional() });
const places: z.ZodType<Places[]> = z.lazy(() =>
  z.array(z.union([place, object({ each: name, in: expr, of: places })])),
);
const packets = z.array(
  z.union([object({ packet: places }), object({ each: name, in: expr, packet: places })]),
);

/** An object that is told from its fellows by one key. */
const tagged =
  <Key extends string>(key: Key) =>
  <Tag extends string, Shape extends z.ZodRawShape>(tag: Tag, shape: Shape) =>
    object({ ...({ [key]: z.literal(tag) } as Record<Key, z.ZodLiteral<Tag>>), ...shape });
const [op, node, chapter, face] = [tagged("op"), tagged("node"), tagged("chapter"), tagged("type")];

const note = z.discriminatedUnion("op", [
  op("set", { name, to: expr }),
  op("announce", { what: name, value: expr }),
  op("end", {}),
]) satisfies z.ZodType<Note>;

const lessons = z.array(object({ fact: name, value: expr }));

const ops: z.ZodType<Op[]> = z.lazy(() => z.array(anyOp));
const anyOp = z.discriminatedUnion("op", [
  op("move", {
    from: place,
    to: place,
    count: expr.optional(),
    skip: expr.optional(),
    depth: expr.optional(),
  }),
  op("swap", { a: place, b: place }),
  op("mix", {
    how: z.enum(["scramble", "bisect", "shift", "deal", "assign"]),
    groups: z.array(packets),
    cards: count.optional(),
    concealed: z.boolean().optional(),
  }),
  op("shuffle", { place, how: z.enum(["shuffle", "cut"]) }),
  op("turn", { side: z.enum(["up", "down"]), places, count: count.optional() }),
  op("arrange", { packets, order: names }),
  op("sort", { from: places, into: z.array(object({ place, cards: names, count: expr.optional() })) }),
  op("recount", { place, into: name, foul: name.optional() }),
  op("peek", { who: expr, places, learn: lessons.optional() }),
  op("choose", {
    who: expr,
    place,
    question: name,
    about: expr.optional(),
    order: expr,
    blind: z.boolean().optional(),
  }),
  op("pick", {
    who: expr,
    from: place,
    to: place,
    question: name,
    about: expr.optional(),
    card: expr,
    blind: z.boolean().optional(),
  }),
  op("consult", { who: expr, hand: place, row: place, count, question: name, place: expr, learn: lessons }),
  op("ask", { question: name, about: expr.optional(), into: name }),
  op("if", { test: expr, yes: ops, no: ops.optional() }),
  op("for", { each: name, in: expr, do: ops, atMost: count.optional() }),
  op("foul", { rule: name }),
  ...note.options,
]);

const nodes: z.ZodType<Node[]> = z.lazy(() => z.array(anyNode));
const anyNode = z.discriminatedUnion("node", [
  node("step", {
    say,
    by: z.union([z.enum(["all", "living", "helper"]), say]),
    hands: z.int().min(1).optional(),
    preDealt: names.optional(),
    picture: z.enum(["none", "wash"]).optional(),
    ops,
  }),
  node("when", { say, test: expr, yes: nodes, no: nodes.optional(), rare: z.boolean().optional() }),
  node("each", { say, each: name, in: expr, do: nodes, atMost: count.optional() }),
  node("while", { say, test: expr, do: nodes, atMost: count.optional() }),
  node("call", { procedure: name, say: say.optional(), with: z.record(name, expr).optional() }),
  node("heading", { say }),
  node("note", { ops: z.array(note) }),
]);

const anyChapter: z.ZodType<Chapter> = z.discriminatedUnion("chapter", [
  chapter("text", { title: say, body: z.array(say), lookUp: z.boolean().optional() }),
  chapter("needs", { title: say }),
  chapter("legend", {
    title: say,
    before: z.array(say).optional(),
    cards: z.array(object({ cards: names, say })),
    after: z.array(say).optional(),
  }),
  chapter("layout", { title: say, when: z.enum(["packed", "ready"]), body: z.array(say).optional() }),
  chapter("table", { title: say, head: z.array(sayArg), rows: z.array(z.array(sayArg)) }),
  chapter("procedure", { procedure: name, layout: z.enum(["page", "compact"]).optional() }),
  chapter("summary", { title: say, procedures: names }),
]);

const anyFace = z.discriminatedUnion("type", [
  face("playing", { suit: z.enum(["spades", "hearts", "diamonds", "clubs"]), rank: z.int().min(1).max(13) }),
  face("joker", { which: z.literal([1, 2]) }),
  face("printed", { index: name, icon: name.optional(), title: say.optional() }),
]);

const area = object({
  name: say,
  zone: name,
  columns: z.record(name, say).optional(),
  heap: z.boolean().optional(),
  spread: z.boolean().optional(),
});

const bundle = object({
  owner: z.enum(["role", "seat", "table"]),
  name: say,
  role: name.optional(),
  piles: z.array(
    object({
      area: name,
      at: z.array(z.int()).optional(),
      cards: names,
      times: count.optional(),
      dealOnly: z.boolean().optional(),
    }),
  ),
});

export const scriptSchema: z.ZodType<Script> = object({
  format: z.literal("nightdeck-script"),
  version: z.literal(1),
  protocol: name,
  title: say,
  author: name.optional(),
  language: z.enum(LANGUAGES).optional(),
  seats: count,
  names: names.optional(),
  deck: z.enum(["standard", "printed"]),
  cards: z.record(
    name,
    object({
      face: anyFace,
      name: say,
      rule: say.optional(),
      move: say.optional(),
      odd: z.boolean().optional(),
    }),
  ),
  areas: z.record(name, area),
  bundles: z.array(bundle),
  variables: z.record(name, z.union([z.int(), z.array(z.int())])),
  procedures: z.record(name, object({ title: say, prefix: name, intro: say.optional(), body: nodes })),
  flow: object({ first: names, repeat: names }),
  landmarks: z
    .partialRecord(z.enum(["secretPhase", "openPhase", "elimination", "ending", "reset"]), name)
    .optional(),
  chapters: z.array(anyChapter),
  style: z.literal("sheet").optional(),
  honour: z.array(object({ rule: name, say })).optional(),
});
