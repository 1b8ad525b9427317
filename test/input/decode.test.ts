import { describe, expect, test } from "vitest";
import type { Fault } from "../../src/base/errors.js";
import { decodeText } from "../../src/input/decode.js";
import { LIMITS } from "../../src/input/limits.js";
import { encode, faultsOf } from "./support.js";

function read(bytes: Uint8Array, encoding?: string) {
  const warnings: Fault[] = [];
  return {
    text: decodeText(bytes, { file: "f", encoding, warn: (fault) => warnings.push(fault) }),
    warnings,
  };
}

describe("Unicode is read without a warning", () => {
  const text = "title: Zoë, Łukasz, 人狼 🐺\nplayers: 8\n";
  const little = (content: string) => Buffer.from(content, "utf16le");
  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
    ["UTF-16LE", little(`\uFEFF${text}`)],
    ["UTF-16BE", little(`\uFEFF${text}`).swap16()],
    ["UTF-16LE without a mark", little(text)],
    ["UTF-16BE without a mark", little(text).swap16()],
    ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["CR", Buffer.from(text.replaceAll("\n", "\r"))],
    ["decomposed accents", Buffer.from(text.normalize("NFD"))],
  ])("%s", (_, bytes) => expect(read(bytes)).toEqual({ text, warnings: [] }));
});

describe("a legacy encoding is guessed, with a warning", () => {
  test.each([
    ...[
      "Sorcière",
      "Jäger, Müller",
      "Bob’s “big” night – 5 €",
      "Éloïse",
      "Größe",
      "Conceição",
      "Šárka",
      "£5",
      "n°3",
      "2ª",
      "O´Neil",
      "¿Qué?",
      "«Été»",
      "à",
    ].map((text) => ["Windows-1252", text]),
    ...["人狼", "占い師: 1, 狩人: 1", "テーブルA", "林", "A卓, 人狼", "金曜の夜", "ﾀﾅｶ, 人狼"].map((text) => [
      "Shift_JIS",
      text,
    ]),
  ])("%s: %s", (encoding, words) => {
    const { text, warnings } = read(encode(`a: 1\nb: ${words}\n`, encoding));
    expect(text).toBe(`a: 1\nb: ${words}\n`);
    expect(warnings).toEqual([
      { file: "f", line: 2, message: expect.stringMatching(`${encoding}.*--encoding`) },
    ]);
  });
});

test.each([
  ["gbk", "狼人, 预言家"],
  ["gbk", "窗边"],
  ["big5", "二樓, 教室"],
  ["big5", "A桌"],
  ["euc-kr", "방"],
  ["windows-1250", "Paweł"],
  ["windows-1251", "Бар"],
  ["windows-1251", "Пятница вечером"],
])("%s is not guessed at, and is read when named", (encoding, words) => {
  const bytes = encode(`title: ${words}`, encoding);
  expect(faultsOf(() => read(bytes))[0]).toMatch(/^f:1: .*--encoding/);
  expect(faultsOf(() => read(bytes))[0]).toContain(`${encoding} gives "${words.split(/[ ,]/)[0]}"`);
  expect(read(bytes, encoding)).toEqual({ text: `title: ${words}`, warnings: [] });
});

test("a byte-order mark wins over --encoding", () => {
  expect(read(Buffer.from("\uFEFFJäger"), "shift_jis").text).toBe("Jäger");
});

test.each([
  ["a spreadsheet", Buffer.from("PK\x03\x04abc"), undefined, /Excel.*CSV/],
  ["binary data", Uint8Array.from([0x89, 0x50, 0, 0, 0, 0, 0xff]), undefined, /not a text file/],
  [
    "UTF-8 with one stray byte",
    Buffer.concat([Buffer.from("Zoë Éloïse\n"), Buffer.of(0xe9)]),
    undefined,
    /^f:2: .*utf-8/,
  ],
  ["the wrong --encoding", encode("a\nJäger", "windows-1252"), "utf-8", /^f:2: .*not valid utf-8/],
  ["an unknown --encoding", Buffer.from("a"), "klingon", /"klingon" is not known/],
  ["too many bytes", new Uint8Array(LIMITS.fileBytes + 1), undefined, /limit of 1 MB/],
])("refuses %s", (_, bytes, encoding, message) => {
  expect(faultsOf(() => read(bytes, encoding))).toEqual([expect.stringMatching(message)]);
});
