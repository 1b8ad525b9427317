/** Itemises a walk: the counts of each step are added to the heading or called procedure that it stands under. */
import { item } from "../../../base/lists.js";
import type { Say } from "../../script/types.js";

export interface Counts {
  shuffles: number;
  /** A card counts once for each operation that touches it. */
  cardsHandled: number;
  seconds: number;
}

export const NOTHING: Counts = { shuffles: 0, cardsHandled: 0, seconds: 0 };

/** Most shuffles first, then most time. */
export function dearest<T extends Counts>(a: T | undefined, b: T): T {
  return a && (a.shuffles - b.shuffles || a.seconds - b.seconds) >= 0 ? a : b;
}

/** A procedure or a heading, with all that stands under it. */
export interface CostItem extends Counts {
  kind: "procedure" | "heading";
  /** A procedure's name, or the key of a heading's words. */
  name: string;
  title: Say;
  /** How often it is gone through. The counts are for all of these together. */
  times: number;
  parts: CostItem[];
}

export class Section {
  /** It is reported on its own and left out of its caller's cost, as settling a death is. */
  readonly apart: boolean;
  private readonly children = new Map<Say, Section>();

  constructor(
    readonly kind: CostItem["kind"],
    readonly name: string,
    readonly title: Say,
    readonly parent?: Section,
    apart = false,
  ) {
    this.apart = apart || parent?.apart === true;
  }

  /** A heading takes over from the one before it. */
  enter(kind: CostItem["kind"], name: string, title: Say, apart = false): Section {
    if (kind === "heading" && this.kind === "heading" && this.parent)
      return this.parent.enter(kind, name, title);
    const child = this.children.get(title) ?? new Section(kind, name, title, this, apart);
    this.children.set(title, child);
    return child;
  }
}

/** The ledger is a linked list, newest first, so that both branches of an unknown test can extend it without a copy. */
export interface Entry {
  previous: Entry | undefined;
  section: Section;
  /** A step, or a whole call with its parts. */
  counts: Counts | CostItem;
  /** The running total, without the sections that are `apart`. */
  shuffles: number;
}

function add(part: CostItem, counts: Counts): void {
  part.shuffles += counts.shuffles;
  part.cardsHandled += counts.cardsHandled;
  part.seconds += counts.seconds;
}

const emptyPart = ({ kind, name, title }: Section | CostItem): CostItem => ({
  kind,
  name,
  title,
  times: 0,
  ...NOTHING,
  parts: [],
});

function inside(outer: CostItem, inner: Section | CostItem): CostItem {
  const found = outer.parts.find(({ title }) => title === inner.title);
  if (found) return found;
  const part = emptyPart(inner);
  outer.parts.push(part);
  return part;
}

function addParts(outer: CostItem, parts: readonly CostItem[]): void {
  for (const source of parts) {
    const part = inside(outer, source);
    part.times += source.times;
    add(part, source);
    addParts(part, source.parts);
  }
}

/** Adds up the entries that follow `before`, as far as `last`. All stand under `root`. */
export function itemise(root: Section, last: Entry | undefined, before?: Entry): CostItem {
  const entries: Entry[] = [];
  for (let entry = last; entry && entry !== before; entry = entry.previous) {
    if (entry.section.apart === root.apart) entries.push(entry);
  }
  const whole = { ...emptyPart(root), times: 1 };
  const paths = new Map<Section | undefined, CostItem[]>([[root, [whole]]]);
  /** A section's part, and then those that it lies in. */
  const pathOf = (section: Section): CostItem[] => {
    let path = paths.get(section);
    if (!path) {
      const outer = pathOf(section.parent ?? root);
      path = [inside(item(outer, 0), section), ...outer];
      paths.set(section, path);
    }
    return path;
  };
  for (const { section, counts } of entries.reverse()) {
    const path = pathOf(section);
    if (counts === NOTHING) item(path, 0).times++;
    if ("parts" in counts) addParts(item(path, 0), counts.parts);
    for (const part of path) add(part, counts);
  }
  return whole;
}
