/** The structure tree of a tagged PDF, which gives a screen reader the headings, paragraphs and pictures in order. */
import { remembered } from "../../base/lists.js";
import type { Shape, Tag } from "../picture.js";

type Reference = PDFKit.PDFKitReference;

interface Element {
  role: string;
  alt?: string | undefined;
  ref: Reference;
  parent?: Element;
  kids: (Element | { page: Reference; mark: number } | { page: Reference; annotation: Reference })[];
  /** Its children by tag, so that a paragraph which goes on in the next column stays one. */
  known: Map<Tag, Element>;
}

/** How the painter writes shapes. */
export interface Brush {
  paint(shape: Shape): string;
  /** The same, but a text that ends a line has a space after it, or its last word would run into the next line's first. */
  spoken(shape: Shape): string;
  /** Opens a group, which "Q" closes. */
  enter(group: Extract<Shape, { shape: "group" }>): string;
}

export interface Structure {
  /** The operators of the page last added, with each marked as content or as decoration. */
  mark(shapes: readonly Shape[], brush: Brush): string;
  /** Adds the annotation of a text with a link to its element. `annotate` makes it with these entries. */
  link(text: Shape, annotate: (entries: object) => Reference): void;
  end(): void;
}

/** These hold words, and no paragraphs. */
const HOLDS_WORDS = new Set(["H1", "H2", "H3", "H4", "P", "LBody", "TOCI", "TH", "TD"]);
/** Neighbours of one of these roles need a common parent, which is made for them. */
const GATHERED_IN: Record<string, string> = { LI: "L", TOCI: "TOC" };

const speaking = new WeakMap<readonly Shape[], boolean>();

function speaks(shape: Shape): boolean {
  if (shape.shape !== "group") return shape.shape === "text" && shape.tag?.role !== "Artifact";
  if (shape.tag) return shape.tag.role !== "Artifact";
  const answer = speaking.get(shape.shapes) ?? shape.shapes.some(speaks);
  speaking.set(shape.shapes, answer);
  return answer;
}

export function createStructure(doc: PDFKit.PDFDocument): Structure {
  const elements: Element[] = [];
  /** By key: the element of each mark of a page, or that of one annotation. */
  const parents: (Reference[] | Reference)[] = [];
  const linked = new Map<Shape, Element[]>();

  function add(parent: Element | undefined, role: string, alt?: string): Element {
    const element: Element = { role, alt, parent, ref: doc.ref({}), kids: [], known: new Map() };
    parent?.kids.push(element);
    elements.push(element);
    return element;
  }

  const document = add(undefined, "Document");

  function elementOf(parent: Element, tag: Tag): Element {
    if (HOLDS_WORDS.has(parent.role) && tag.role !== "Figure") return parent;
    return remembered(parent.known, tag, () => {
      const [list, last] = [GATHERED_IN[tag.role], parent.kids.at(-1)];
      const home = !list ? parent : last && "role" in last && last.role === list ? last : add(parent, list);
      const element = add(home, tag.role, tag.alt);
      return tag.role === "LI" ? add(element, "LBody") : element;
    });
  }

  function mark(shapes: readonly Shape[], brush: Brush): string {
    const page = doc.page.dictionary;
    const marks: Reference[] = [];
    Object.assign(page.data, { StructParents: parents.push(marks) - 1, Tabs: "S" });
    const out: string[] = [];
    const content = (element: Element, shape: Shape): void => {
      element.kids.push({ page, mark: marks.length });
      out.push(`/${element.role} <</MCID ${marks.length}>> BDC ${brush.spoken(shape)} EMC`);
      marks.push(element.ref);
    };
    const walk = (shape: Shape, parent: Element): void => {
      if (!speaks(shape)) out.push(`/Artifact BMC ${brush.paint(shape)} EMC`);
      else if (shape.shape === "text") {
        const words = elementOf(parent, shape.tag ?? { role: "P" });
        const element = shape.link ? add(words, "Link") : words;
        if (shape.link) remembered(linked, shape, () => []).push(element);
        content(element, shape);
      } else if (shape.shape === "group" && shape.tag?.role === "Figure") {
        content(elementOf(parent, shape.tag), shape);
      } else if (shape.shape === "group") {
        const element = shape.tag ? elementOf(parent, shape.tag) : parent;
        out.push(brush.enter(shape));
        for (const inner of shape.shapes) walk(inner, element);
        out.push("Q");
      }
    };
    for (const shape of shapes) walk(shape, document);
    return out.join("\n");
  }

  function link(text: Shape, annotate: (entries: object) => Reference): void {
    const element = linked.get(text)?.shift() ?? add(document, "Link");
    const annotation = annotate({ StructParent: parents.push(element.ref) - 1 });
    element.kids.push({ page: doc.page.dictionary, annotation });
  }

  function end(): void {
    const ParentTree = { Nums: parents.flatMap((entry, key) => [key, entry]) };
    const root = doc.ref({ Type: "StructTreeRoot", K: document.ref, ParentTree });
    for (const { role, alt, ref, parent, kids } of elements) {
      const home = kids.find((kid) => "page" in kid)?.page;
      const K = kids.map((kid) => {
        if ("role" in kid) return kid.ref;
        if ("annotation" in kid) return { Type: "OBJR", Pg: kid.page, Obj: kid.annotation };
        return kid.page === home ? kid.mark : { Type: "MCR", Pg: kid.page, MCID: kid.mark };
      });
      Object.assign(ref.data, { S: role, P: parent?.ref ?? root, K }, home && { Pg: home });
      // pdfkit writes a primitive string as a name.
      if (alt) Object.assign(ref.data, { Alt: new String(alt) });
      ref.end(undefined);
    }
    // pdfkit ends these two itself.
    const catalog = (doc as unknown as { _root: Reference })._root;
    Object.assign(catalog.data, { StructTreeRoot: root, MarkInfo: doc.ref({ Marked: true }) });
  }

  return { mark, link, end };
}
