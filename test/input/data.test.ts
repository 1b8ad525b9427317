import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { InputError } from "../../src/base/errors.js";
import { compile, parseScript, preset } from "../../src/index.js";
import { documentOf } from "../../src/input/document.js";
import { typedBoolean, typedNumber } from "../../src/input/scalars.js";
import { parseData } from "../../src/input/validate.js";
import { faultsOf } from "./support.js";

const schema = z.strictObject({
  name: z.string().optional(),
  size: z.int().min(1).max(9).optional(),
  open: z.boolean().optional(),
  colours: z.array(z.enum(["red", "lightBlue"])).optional(),
  scores: z.record(z.string(), z.number()).optional(),
});
const read = (text: string, file = "f.json") => parseData(schema, text, { file });

test.each([
  [
    "f.json",
    '// note\n{ "Name": 1.10, /* */ "SIZE": " 3 ", "open": "Yes", "colour": ["Reds", "light blue",], }',
  ],
  ["f.yaml", "# note\nname: 1.10\nSize: '3'\nopen: on\ncolours:\n  - RED\n  - light_blue\nscores:\n"],
  ["f.yaml", "```yaml\nname:\u00a01.10\nsize: '3.00E+00'\nopen: y\ncolours: [red, lightBlue]\n```\n"],
  ["f.txt", "---\nname: 1.10\nsize: ３\nopen: true\ncolours: [red, Light-Blue]\n---\n"],
])("%s is respelt as the schema has it, and text stays as typed", (file, text) => {
  expect(read(text, file)).toEqual({ name: "1.10", size: 3, open: true, colours: ["red", "lightBlue"] });
});

test("a record's keys are people's own words", () => {
  expect(read('{"scores": {"Ann": "1", "ann": 2}}').scores).toEqual({ Ann: 1, ann: 2 });
});

test("YAML anchors are followed", () => {
  expect(read("size: &n 4\nscores: {a: *n}", "f.yaml")).toEqual({ size: 4, scores: { a: 4 } });
});

test.each([
  ['{\n"size": 1,\n"size": 2}', "f.json:3: size: given twice, first on line 2; keep one of the two"],
  ['{\n"size": 1,\n"Size": 1}', "f.json:3: Size: given twice, first as size on line 2; keep one of the two"],
  ['{"scores": {"a": 1,\n"a": 2}}', "f.json:2: a: given twice, first on line 1; keep one of the two"],
  ['{\n"size": 1 // one\n"open": true}', "f.json:2: a comma is missing after this value"],
  ['{\n"size": 1\n\n', "f.json:2: a closing } is missing"],
  ["{\n“size”: 1}", 'f.json:2: “size”: use straight double quotes (")'],
  ["{\nsize: 1}", 'f.json:2: size: put text in double quotes, as "size"'],
  ['{"open": True}', "f.json:1: True: write it in lower case, as true"],
  ['{\n"szie": 1}', "f.json:2: szie: did you mean size?"],
  ['{"constructor": 1}', expect.stringContaining("constructor: not a key that is known here")],
  ['{"__proto__": {"size": 1}}', expect.stringContaining("__proto__: not a key that is known here")],
  ['{"size": 2.5}', "f.json:1: size: expected a whole number from 1 to 9, not 2.5"],
  [
    '{"colours": ["red",\n"lihgtblue"]}',
    'f.json:2: colours, item 2: "lihgtblue" is not known; did you mean lightBlue?',
  ],
  ["[1]", "f.json:1: expected keys with values, not a list"],
  [" // nothing\n", "f.json: the file is empty"],
  ["[".repeat(50_000), "f.json:1: nested deeper than the limit of 32 levels"],
])("JSON fault %#", (text, fault) => expect(faultsOf(() => read(text))).toEqual([fault]));

const doubling = Array.from({ length: 9 }, (_, i) => `k${i + 1}: &k${i + 1} [${`*k${i}, `.repeat(9)}]`);

test.each([
  ["size: 1\nopen: true\nsize: 2", /^f.yaml:3: size: given twice, first on line 1/],
  ["scores:\n\ta: 1", /^f.yaml:2: .*not tabs/],
  ["size: 1\nname: Friday: late", /^f.yaml:2: .*quotes/],
  ["name: {{title}}", /^f.yaml:1: .*quotes/],
  ["name: *star", /^f.yaml:1: .*quotes/],
  ["name: !bang", /^f.yaml:1: .*quotes/],
  ["size: 1\n---\nsize: 2", /^f.yaml:2: a second YAML document/],
  ["name: &a [*a]", /nested deeper/],
  ["[".repeat(50_000), /nested deeper/],
  ["- ".repeat(50_000), /nested deeper/],
  [["k0: &k0 x", ...doubling].join("\n"), /more values than the limit/],
])("YAML fault %#", (text, fault) => {
  expect(faultsOf(() => read(text, "f.yaml"))).toEqual([expect.stringMatching(fault)]);
});

test("a flood of faults is cut short", () => {
  const faults = faultsOf(() => read(JSON.stringify({ colours: new Array(150).fill("x") })));
  expect(faults).toHaveLength(101);
  expect(faults.at(-1)).toBe("f.json: and 50 more faults");
});

test("a number whose separator could mean thousands is not guessed at", () => {
  const typed = ["8", "8.0", "8,0", "+8", "1,000", "1.000", "", "0x10", "8 players"];
  expect(typed.map(typedNumber)).toEqual([8, 8, 8, 8, undefined, undefined, undefined, undefined, undefined]);
});

test("any text is either read or refused with an InputError", () => {
  const pieces = fc.constantFrom(
    ...'{}[]:,"\n-&*!|#? 1'.split(""),
    '"size"',
    "name: ",
    "//",
    "null",
    "  ",
    "a",
  );
  const property = fc.property(
    fc.array(pieces, { maxLength: 14 }),
    fc.constantFrom("f.json", "f.yaml"),
    (parts, file) => {
      try {
        expect(read(parts.join(""), file)).toBeTypeOf("object");
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test.each([
  ["a YAML alias", `name: &long ${"x".repeat(400_000)}\ncolours: [${"*long,".repeat(40_000)}]`],
  ["an aliased key", `scores: &m {${"k".repeat(1000)}: 1}\ncolours: [${"*m,".repeat(2000)}]`],
])("text that is repeated by %s counts each time", (_, text) => {
  expect(faultsOf(() => read(text, "f.yaml"))).toEqual([expect.stringMatching(/more text than the limit/)]);
});

test("so does text that a program's value shares", () => {
  const colours = new Array(40_000).fill("x".repeat(400_000));
  expect(faultsOf(() => documentOf({ colours }))).toEqual([
    expect.stringMatching(/more text than the limit/),
  ]);
});

test("a long key is not copied for each value under it", () => {
  const text = JSON.stringify({ scores: { ["k".repeat(500_000)]: new Array(90_000).fill(1) } });
  expect(faultsOf(() => read(text))).toEqual([
    expect.stringMatching(/kkk\.\.\.: expected a number, not a list/),
  ]);
});

describe("a list of names", () => {
  function names(text: string, file = "f.yaml") {
    const warnings: string[] = [];
    const list = parseData(z.array(z.string()), text, {
      file,
      warn: ({ message }) => warnings.push(message),
    });
    return { list, warnings };
  }

  test.each(["[阿強，美玲， 志明, 春嬌]", "[阿強、美玲、志明、春嬌、]", "[阿強；“美玲”､志明، 春嬌]"])(
    "is parted by any script's comma: %s",
    (text) => expect(names(text)).toEqual({ list: ["阿強", "美玲", "志明", "春嬌"], warnings: [] }),
  );

  test.each([
    ['["阿強，美玲", 志明]', "阿強，美玲"],
    ["- 阿強、美玲\n- 志明", "阿強、美玲"],
    ["- Ida, Jo, Kim\n- Lu", "Ida, Jo, Kim"],
    ["[Ida; Jo, Kim]", "Ida; Jo"],
    ["[Ida\n Jo, Kim]", "Ida Jo"],
  ])("warns of an item that may be several: %s", (text, item) => {
    const { list, warnings } = names(text);
    expect([list[0], list.length]).toEqual([item, 2]);
    expect(warnings).toEqual([expect.stringContaining("read as one item")]);
  });

  test("loses what cannot be seen, typed or escaped, and keeps joiners", () => {
    const text = '[\u200e"\u202bIda\u202c", "J\\u00ado\\u2069", "\u3164\u200d", "\\u2800 ", "👩\u200d🚀"]';
    expect(names(text, "f.json").list).toEqual(["Ida", "Jo", "", "", "👩\u200d🚀"]);
  });
});

test.each(["scores: {a: 1，b: 2}", "scores: {a：1}", "size：1\nopen: true"])(
  "%s names its wide mark",
  (text) => {
    expect(faultsOf(() => read(text, "f.yaml"))).toEqual([expect.stringMatching(/"[，：]"/)]);
  },
);

test("true and false are known in a spreadsheet's languages", () => {
  for (const word of ["WAHR", "VRAI", "VERDADERO", "ИСТИНА", "DOĞRU", "Sí", "はい"])
    expect(typedBoolean(word)).toBe(true);
  for (const word of ["FALSCH", "FAŁSZ", "ЛОЖЬ", "YANLIŞ", "EPÄTOSI", "Não", "否"])
    expect(typedBoolean(word)).toBe(false);
  expect(["", "maybe", "1"].map(typedBoolean)).toEqual([undefined, undefined, undefined]);
});

test("an endless run of accents is cut, since sorting it takes quadratic time", () => {
  expect(read(`name: x${"\u0301\u0316".repeat(200_000)}y`, "f.yaml").name).toHaveLength(502);
});

test("a warning is given once, however many aliases repeat its cause", () => {
  const warnings: string[] = [];
  const text = "- &a x #1\n- *a\n- *a";
  expect(parseData(z.array(z.string()), text, { warn: ({ message }) => warnings.push(message) })).toEqual([
    "x",
    "x",
    "x",
  ]);
  expect(warnings).toHaveLength(1);
});

test("a script's piles and procedures are counted before anything is done with them", () => {
  const { script } = compile(preset("first-game-5"));
  const [first] = Object.values(script.procedures);
  const piles = [{ ...script.bundles[0].piles[0], times: 1e9 }];
  const procedures = Object.fromEntries(
    Array.from({ length: 501 }, (_, i) => [`p${i}`, { ...first, body: [] }]),
  );
  const text = JSON.stringify({ ...script, procedures, bundles: [{ ...script.bundles[0], piles }] });
  expect(faultsOf(() => parseScript(text))).toEqual([
    expect.stringMatching(/^more procedures than the limit/),
    expect.stringMatching(/^more cards than the limit/),
  ]);
});
