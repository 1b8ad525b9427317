/** The sentences that steer a reader through conditions, loops and calls. */
import { allNodes } from "../../cards/script/steps.js";
import type { Node, Op, Say, SayArg, Script } from "../../cards/script/types.js";
import type { Rich } from "../rich.js";
import { own, type Phrasing } from "./phrasing.js";

type Of<Name extends Node["node"]> = Extract<Node, { node: Name }>;

/** Some nodes with the words before and after them. */
export interface Passage {
  lead: Rich;
  nodes: Node[];
  tail?: Rich;
  /** The lead opens the words of the only step. */
  runIn?: boolean;
}

export const ends = (node: Node): boolean => node.node === "note" && node.ops.some(({ op }) => op === "end");

const stops = (ops: readonly Op[] = []): boolean =>
  ops.some((op) => op.op === "end" || op.op === "foul" || (op.op === "if" && stops(op.yes) && stops(op.no)));

/** Whether nobody who starts these nodes comes out at their end. `calling` guards against a procedure that calls itself. */
function final(phrasing: Phrasing, nodes: readonly Node[] = [], calling: readonly string[] = []): boolean {
  return nodes.some((node) => {
    if (node.node === "step" || node.node === "note") return stops(node.ops);
    if (node.node === "when") return final(phrasing, node.yes, calling) && final(phrasing, node.no, calling);
    if (node.node !== "call" || calling.includes(node.procedure)) return false;
    return final(phrasing, phrasing.procedure(node.procedure).body, [...calling, node.procedure]);
  });
}

/** Whether a reader has anything to do about a node. Other notes are only the simulator's bookkeeping. */
export function matters(node: Node): boolean {
  return allNodes([node]).some((one) => one.node === "step" || one.node === "call" || ends(one));
}

function stepsOf(phrasing: Phrasing, nodes: readonly Node[]): Record<string, SayArg> {
  const numbers = phrasing.numbers(nodes);
  const [first, last] = [numbers[0] ?? "", numbers.at(-1) ?? ""];
  const count = numbers.length;
  return {
    first,
    count,
    steps: count < 2 ? first : own(count === 2 ? "steps.two" : "steps.range", { first, last }),
  };
}

/** The step that follows, unless a condition or a loop comes first: to name a step inside one would skip its test. */
function nextStep(phrasing: Phrasing, following: readonly Node[]): string {
  const next = following.find(matters);
  return (next && phrasing.number(next)) ?? "";
}

/** Fewer words: "brief" for a summary, and "terse" for a chapter with a layout. */
type Manner = "brief" | "terse";

/** `following` are the nodes after this one in its list. */
export function passages(
  phrasing: Phrasing,
  node: Of<"when" | "each" | "while">,
  following: readonly Node[],
  manner?: Manner,
): Passage[] {
  const words: Say = (manner === "brief" && phrasing.variant(node.say, ".brief")) || node.say;
  const next = nextStep(phrasing, following);
  const sentence = (key: string, nodes: Node[], more = {}): Rich =>
    phrasing.frame(key, { words, next, ...stepsOf(phrasing, nodes), ...more });
  /** With no steps to name, a lead is as short as in a summary. */
  const leadKey = (key: string, nodes: Node[]): string => {
    const suffix = phrasing.numbers(nodes).length ? manner : "brief";
    return suffix ? `${key}.${suffix}` : key;
  };
  const passage = (key: string, nodes: Node[], more = {}): Passage => ({
    lead: sentence(leadKey(key, nodes), nodes, more),
    nodes,
  });

  if (node.node !== "when") {
    const [opening] = node.do.filter(matters);
    const nested = opening !== undefined && phrasing.number(opening) === undefined;
    const tail = manner ? undefined : sentence(`${node.node}.again`, node.do, { nested });
    return [{ ...passage(node.node, node.do), tail }];
  }
  const { yes, no = [] } = node;
  if (!yes.some(matters)) return [passage("unless", no)];
  const [only, ...others] = [...yes, ...no].filter(matters);
  if (manner === "terse" && only?.node === "call" && !others.length)
    return [{ lead: phrasing.frame("if.brief", { words }), nodes: yes, runIn: true }];
  if (!no.some(matters)) return [passage("if", yes)];
  const skipped = stepsOf(phrasing, yes);
  return [
    passage("if", yes, { next: "", otherwise: true }),
    passage("else", no, { skipped: skipped.count ? skipped.steps : "" }),
  ];
}

export function callSentence(phrasing: Phrasing, { procedure, say }: Of<"call">, manner?: Manner): Rich {
  const part = phrasing.part(procedure);
  if (!part) throw new Error(`a step calls ${procedure}, which is in no chapter`);
  return phrasing.frame(manner ? `call.${manner}` : "call", {
    part,
    title: phrasing.procedure(procedure).title,
    said: Boolean(say),
    final: final(phrasing, phrasing.procedure(procedure).body),
  });
}

/** These procedures, and all that they call. */
export function reached({ procedures }: Script, from: readonly string[]): Set<string> {
  const names = new Set(from);
  for (const name of names)
    for (const node of allNodes(procedures[name]?.body ?? []))
      if (node.node === "call") names.add(node.procedure);
  return names;
}

export function isCalled({ script }: Phrasing, name: string): boolean {
  return Object.values(script.procedures).some(({ body }) =>
    allNodes(body).some((node) => node.node === "call" && node.procedure === name),
  );
}

/** Where to go at the end of a procedure, if there is just one answer. A sheet does not say to read straight on. */
export function wayOn(phrasing: Phrasing, name: string): Rich | undefined {
  const { first, repeat } = phrasing.script.flow;
  const order = [...first, ...repeat, ...repeat.slice(0, 1)];
  const successors = new Set(order.filter((_, at) => order[at - 1] === name));
  const called = isCalled(phrasing, name);
  if (final(phrasing, phrasing.procedure(name).body)) return undefined;
  if (called && !order.includes(name)) return phrasing.frame("return");
  const [next] = successors;
  const { style, chapters } = phrasing.script;
  const printed = chapters.flatMap((chapter) => (chapter.chapter === "procedure" ? chapter.procedure : []));
  if (style === "sheet" && !called && next === printed[printed.indexOf(name) + 1]) return undefined;
  const part = next === undefined || successors.size > 1 ? undefined : phrasing.part(next);
  return part && phrasing.frame("next", { part, called, title: phrasing.procedure(next as string).title });
}
