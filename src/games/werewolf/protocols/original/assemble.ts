/** Makes a script of the procedures that a flow reaches, with the areas that they use. */
import { allNodes, allOps } from "../../../../cards/script/steps.js";
import { type Chapter, type Procedure, SCRIPT_VERSION, type Script } from "../../../../cards/script/types.js";
import { words } from "./cards.js";
import { declareAreas } from "./places.js";

type Draft = Omit<Script, "format" | "version" | "deck" | "areas" | "chapters">;

export function assemble(draft: Draft, chapters: (script: Omit<Script, "chapters">) => Chapter[]): Script {
  const procedures = reached(draft.procedures, [...draft.flow.first, ...draft.flow.repeat]);
  const areas = declareAreas(areaNames([draft.bundles, procedures]), draft.seats);
  const script = {
    format: "nightdeck-script",
    version: SCRIPT_VERSION,
    deck: "printed",
    ...draft,
    procedures,
    areas,
  } as const;
  return { ...script, chapters: chapters(script) };
}

function reached(library: Record<string, Procedure>, roots: string[]): Record<string, Procedure> {
  const names = new Set(roots);
  for (const name of names) {
    for (const node of allNodes(library[name]?.body ?? []))
      if (node.node === "call") names.add(node.procedure);
  }
  return Object.fromEntries(Object.entries(library).filter(([name]) => names.has(name)));
}

function areaNames(part: unknown, names = new Set<string>()): Set<string> {
  if (typeof part !== "object" || part === null) return names;
  if ("area" in part && typeof part.area === "string") names.add(part.area);
  for (const child of Object.values(part)) areaNames(child, names);
  return names;
}

export function procedureChapters(procedures: Record<string, Procedure>): Chapter[] {
  return Object.keys(procedures).map((procedure) => ({ chapter: "procedure", procedure }));
}

/** How to do by hand each of the paper's operations that the procedures need. */
export function handlingChapter({ procedures, bundles }: Pick<Script, "procedures" | "bundles">): Chapter {
  const steps = Object.values(procedures).flatMap(({ body }) => allNodes(body));
  const ops = allOps(steps.flatMap((node) => (node.node === "step" ? node.ops : [])));
  const used = new Set<string>(ops.map((op) => ("how" in op ? op.how : op.op)));
  const needs: Record<string, string[]> = {
    swap: ["swap"],
    reveal: ["turn"],
    confirm: ["peek", "choose"],
    discard: ["move"],
    pack: ["bisect", "scramble", "shift"],
    bisect: ["bisect"],
    scramble: ["scramble", "deal"],
    cut: ["cut", "shift"],
    shift: ["shift"],
  };
  const operations = Object.entries(needs).filter(([, names]) => names.some((name) => used.has(name)));
  // Only clubs and hearts look the same upside down.
  const packed = bundles.flatMap(({ piles }) => piles.flatMap(({ cards }) => cards));
  const numbered = packed.some((card) => card !== "club" && card !== "heart");
  return {
    chapter: "text",
    title: words("hand.title"),
    body: [words("hand.pairs", { numbered }), ...operations.map(([name]) => words(`hand.${name}`))],
  };
}
