import { allNodes } from "../../cards/script/steps.js";
import type { Node } from "../../cards/script/types.js";
import { type Rich, runOn } from "../rich.js";
import type { Examples } from "./examples.js";
import type { Rota } from "./helper-rota.js";
import type { Block, SummaryLine } from "./outline.js";
import { own, type Phrasing } from "./phrasing.js";
import { callSentence, ends, isCalled, matters, passages, wayOn } from "./signposts.js";

const needsHelper = (node: Node): boolean => node.node === "step" && node.by === "helper";

/** Whether the game has a helper at all. If it has, the helper also leads the way to other parts. */
export const hasHelper = ({ script }: Phrasing): boolean =>
  Object.values(script.procedures).some(({ body }) => allNodes(body).some(needsHelper));

/** The nodes under a heading: those after it, up to the next one. */
function section(following: readonly Node[]): Node[] {
  const nodes = allNodes(following);
  const end = nodes.findIndex(({ node }) => node === "heading");
  return end < 0 ? nodes : nodes.slice(0, end);
}

const closing = (last: Rich, more: Rich): Rich =>
  last[0]?.item ? [...last, ...more] : runOn([...last, ...more]);

/**
 * The numbered steps of a procedure. `helpers` is filled with who has the helper's job under each heading. `terse`
 * steps are led by their briefs, and have no rota.
 */
export function procedureBlocks(
  phrasing: Phrasing,
  name: string,
  parts: { rota: Rota; pictures: Examples["pictures"]; helpers: Map<Node, string>; terse: boolean },
): Block[] {
  const { rota, pictures, helpers, terse } = parts;
  const called =
    isCalled(phrasing, name) &&
    ![phrasing.script.flow.first, phrasing.script.flow.repeat].flat().includes(name);
  const caller = !terse && hasHelper(phrasing) ? "helper" : "all";
  const helped = (node: Node): boolean => (node.node === "call" ? caller === "helper" : needsHelper(node));

  function blocksOf(node: Node, following: Node[]): Block[] {
    if (node.node === "heading") {
      if (!called) rota.handOn();
      if (!called && !terse && section(following).some(helped)) helpers.set(node, rota.who("helper", false));
      return [{ block: "heading", title: phrasing.plain(node.say) }];
    }
    if (!matters(node)) return [];
    if (node.node === "note") return [{ block: "signpost", text: phrasing.frame("end") }];
    if (node.node !== "step" && node.node !== "call") {
      return passages(phrasing, node, following, terse ? "terse" : undefined).map(
        ({ lead, nodes, tail, runIn }) => ({
          block: "branch",
          lead,
          body: listOf(nodes),
          tail,
          runIn,
        }),
      );
    }
    const words = node.say ? phrasing.rich(node.say) : [];
    const brief = terse && node.say ? phrasing.variant(node.say, ".brief") : undefined;
    const by = node.node === "step" ? node.by : caller;
    const why = node.say && phrasing.variant(node.say, ".why");
    return [
      {
        block: "step",
        number: phrasing.number(node) as string,
        who: rota.who(terse && by === "helper" ? own("anyone") : by, called),
        brief: brief && [{ spans: [{ text: phrasing.plain(brief), bold: true }] }],
        text:
          node.node === "call"
            ? [
                ...words.slice(0, -1),
                ...closing(words.slice(-1), callSentence(phrasing, node, terse ? "terse" : undefined)),
              ]
            : words,
        why: why && phrasing.rich(own("why", { why })),
        ...pictures.get(node),
      },
    ];
  }

  const listOf = (nodes: readonly Node[]): Block[] =>
    nodes.flatMap((node, at) => blocksOf(node, nodes.slice(at + 1)));

  rota.handOn();
  const onward = wayOn(phrasing, name);
  return [
    ...listOf(phrasing.procedure(name).body),
    ...(onward ? [{ block: "signpost", text: onward } as const] : []),
  ];
}

/** The same steps in few words. */
export function summaryLines(
  phrasing: Phrasing,
  nodes: readonly Node[],
  helpers: ReadonlyMap<Node, string>,
  depth = 0,
): SummaryLine[] {
  return nodes.flatMap((node, at): SummaryLine[] => {
    if (node.node === "heading") {
      const helper = helpers.get(node);
      const spans = [
        { text: phrasing.plain(node.say), bold: true },
        ...(helper ? [{ text: ` · ${helper}` }] : []),
      ];
      return [{ depth, heading: true, text: [{ spans }] }];
    }
    if (!matters(node)) return [];
    if (node.node === "note") return ends(node) ? [{ depth, text: phrasing.frame("end") }] : [];
    if (node.node !== "step" && node.node !== "call") {
      return passages(phrasing, node, nodes.slice(at + 1), "brief").flatMap(({ lead, nodes: inner }) => [
        { depth, text: lead },
        ...summaryLines(phrasing, inner, helpers, depth + 1),
      ]);
    }
    const words = node.say ? phrasing.rich(phrasing.variant(node.say, ".brief") ?? node.say) : [];
    const onward = node.node === "call" ? callSentence(phrasing, node, "brief") : [];
    return [{ depth, number: phrasing.number(node), text: runOn([...words, ...onward]) }];
  });
}
