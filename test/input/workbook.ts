import { strToU8, zipSync } from "fflate";

const RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** A cell is text, a number, or the rest of its tag from the attributes on. */
export function sheet(rows, merges = [], hidden = []) {
  const cell = (value, r) =>
    typeof value === "number"
      ? `<c r="${r}"><v>${value}</v></c>`
      : value.includes(">")
        ? `<c r="${r}" ${value}</c>`
        : `<c r="${r}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const body = rows.map(
    (row, y) =>
      `<row r="${y + 1}" hidden="${hidden.includes(y + 1)}">${row.map((value, x) => cell(value, "ABCDEFG"[x] + (y + 1))).join("")}</row>`,
  );
  return `<worksheet><sheetData>${body.join("")}</sheetData><mergeCells>${merges.map((ref) => `<mergeCell ref="${ref}"/>`).join("")}</mergeCells></worksheet>`;
}

export function workbook(tabs, { open = 0, hidden = -1, shared = "", uncalculated = false } = {}) {
  const each = (write) => tabs.map((_, i) => write(i)).join("");
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${RELATION}"><bookViews><workbookView activeTab="${open}"/></bookViews><sheets>${each(
      (i) =>
        `<sheet name="Tab ${i + 1}" sheetId="${i + 1}" r:id="r${i}"${i === hidden ? ' state="hidden"' : ""}/>`,
    )}</sheets><calcPr fullCalcOnLoad="${uncalculated}"/></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((i) => `<Relationship Id="r${i}" Type="${RELATION}/worksheet" Target="w${i}.xml"/>`)}</Relationships>`,
    // Style 1 is struck out.
    "xl/styles.xml":
      '<styleSheet><fonts><font><strike val="0"/></font><font><strike/></font></fonts><cellStyleXfs><xf fontId="1"/></cellStyleXfs><cellXfs><xf fontId="0"/><xf fontId="1"/></cellXfs></styleSheet>',
    "xl/sharedStrings.xml": `<sst><si><t>${shared}</t></si></sst>`,
    ...Object.fromEntries(tabs.map((xml, i) => [`xl/w${i}.xml`, xml])),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}
