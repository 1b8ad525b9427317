import type { DrawingKit } from "../diagram/drawing-kit.js";
import type { Picture } from "../picture.js";
import type { Rich, Span } from "../rich.js";
import { toSvg } from "../svg.js";
import type { Block, Outline, SummaryLine } from "./outline.js";

/** Plain text that no Markdown reader takes for markup, a tag, an entity or an address. */
function escaped(text: string): string {
  return text.replace(/[\\`*_[\]<>|~#&$@]|:(?=\/\/|\w+:)|(?<=www)\./gi, "\\$&");
}

/** What would open a list, a quotation or a rule at the start of a line. */
const unmarked = (line: string): string => line.replace(/^[-+=]/, "\\$&").replace(/^(\d+)([.)])/, "$1\\$2");

const slug = (id: string): string => id.replace(/[^\w-]/g, (char) => `_${char.charCodeAt(0).toString(16)}`);

const anchor = (id: string): string => `<a id="${slug(id)}"></a>`;

function spanOf({ text, bold, link }: Span, at: number, spans: readonly Span[]): string {
  if (link) return `[${escaped(text)}](#${slug(link)})`;
  const [, before = "", core = "", after = ""] = /^(\s*)(.*?)(\s*)$/s.exec(text) ?? [];
  if (!bold || !core) return escaped(text);
  // Stars between punctuation and a letter are not bold in CommonMark.
  const clings =
    (/^\P{L}/u.test(core) && !before && /[\p{L}\d]$/u.test(spans[at - 1]?.text ?? "")) ||
    (/\P{L}$/u.test(core) && !after && /^[\p{L}\d]/u.test(spans[at + 1]?.text ?? ""));
  return before + (clings ? `<b>${escaped(core)}</b>` : `**${escaped(core)}**`) + after;
}

const inline = (text: Rich): string => text.map(({ spans }) => spans.map(spanOf).join("")).join(" ");

function paragraphs(text: Rich): string {
  return text
    .map(({ item, spans }, at) => {
      const above = at ? (item && text[at - 1]?.item ? "\n" : "\n\n") : "";
      return above + (item ? "- " : "") + unmarked(spans.map(spanOf).join("").trim());
    })
    .join("");
}

const quoted = (text: string): string => text.replace(/^/gm, "> ").replace(/ +$/gm, "");

const tableOf = (rows: string[][]): string =>
  [rows[0] ?? [], (rows[0] ?? []).map(() => "---"), ...rows.slice(1)]
    .map((row) => `| ${row.join(" | ")} |`)
    .join("\n");

function summaryLine({ number, depth, text }: SummaryLine): string {
  const step = number ? `[${escaped(number)}](#${slug(number)}) ` : "";
  return `${"  ".repeat(depth)}- ${step}${unmarked(inline(text))}`;
}

/** booklet.md, and its pictures as SVG files under pictures/. */
export function bookletMarkdown(outline: Outline, drawingKit: DrawingKit): Map<string, string> {
  const pictures = new Map<string, string>();

  function image(picture: Picture, name: string, label: string): string {
    const file = `pictures/${slug(name)}.svg`;
    pictures.set(file, toSvg(drawingKit.fonts, picture, label));
    return `![${escaped(label)}](${file})`;
  }

  function partsOf(block: Block, chapter: string): string[] {
    switch (block.block) {
      case "prose":
      case "signpost":
        return [paragraphs(block.text)];
      case "heading":
        return [`### ${escaped(block.title)}`];
      case "step": {
        const { number, who, brief, text, why, picture, description = "" } = block;
        return [
          `${anchor(number)}**${escaped(number)}** · ${brief ? `${inline(brief)} · ` : ""}${escaped(who)}`,
          paragraphs(text),
          ...(why ? [paragraphs(why)] : []),
          ...(picture ? [image(picture, number, description)] : []),
        ];
      }
      case "branch": {
        const body = block.body.flatMap((inner) => partsOf(inner, chapter));
        return [
          paragraphs(block.lead),
          quoted([...body, ...(block.tail ? [paragraphs(block.tail)] : [])].join("\n\n")),
        ];
      }
      case "figure":
        return [image(block.picture, block.part > 1 ? `${chapter}-${block.part}` : chapter, block.label)];
      case "legend":
        return [
          block.entries
            .map(
              ({ picture, label, text }, at) =>
                `- ${image(picture, `${chapter}-${at + 1}`, label)} ${inline(text)}`,
            )
            .join("\n"),
        ];
      case "table":
        return [tableOf([block.head, ...block.rows].map((row) => row.map(inline)))];
      case "summary":
        return block.parts.flatMap(({ title, lines }) => [
          `### ${escaped(title)}`,
          lines.map(summaryLine).join("\n"),
        ]);
    }
  }

  const { title, subtitle, contents, chapters } = outline;
  const list = chapters.map(({ id, number, title }) => `${number}. [${escaped(title)}](#${id})`).join("\n");
  const parts = [
    `# ${escaped(title)}`,
    unmarked(escaped(subtitle)),
    ...(contents ? [`## ${escaped(contents)}`, list] : []),
    ...chapters.flatMap(({ id, number, title, blocks }) => [
      `## ${anchor(id)}${number}. ${escaped(title)}`,
      ...blocks.flatMap((block) => partsOf(block, id)),
    ]),
  ];
  return new Map([["booklet.md", `${parts.filter(Boolean).join("\n\n")}\n`], ...pictures]);
}
