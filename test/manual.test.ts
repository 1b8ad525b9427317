import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const pagesIn = (folder) =>
  readdirSync(folder).flatMap((name) => (name.endsWith(".md") ? `${folder}/${name}` : []));
const ORGANISERS = ["README.md", ...pagesIn("docs")];
const PAGES = [...ORGANISERS, ...pagesIn("docs/reference")];

const read = (page) => readFileSync(page, "utf8").replaceAll("\r", "");
const prose = (page) => read(page).replace(/^```.*?^```/gms, "");

/** As GitHub makes them. */
const anchors = (page) =>
  Array.from(prose(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

const links = (page) =>
  Array.from(
    prose(page).matchAll(/(?:\]\(|src=")(?!https?:)([^)"#]*)(?:#([^)"]*))?/g),
    ([, path, anchor]) => ({
      file: path ? posix.join(posix.dirname(page), path) : page,
      anchor,
    }),
  );

test("organisers have 4,000 words to read at most", () => {
  expect(ORGANISERS.flatMap((page) => read(page).match(/\S+/g)).length).toBeLessThanOrEqual(4000);
});

test.each(PAGES)("every relative link and anchor in %s resolves", (page) => {
  const broken = links(page).filter(
    ({ file, anchor }) => !existsSync(file) || (anchor && !anchors(file).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

test("the README links to every page", () => {
  expect(links("README.md").map(({ file }) => file)).toEqual(expect.arrayContaining(PAGES.slice(1)));
});
