// Bundles src/apps/web into dist/web/bundle.json, so that `nightdeck web` needs no bundler once installed.
import { mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { notices, ROOT } from "./notices.mjs";

const ENTRIES = { page: "page/main.ts", worker: "core/worker.ts", styles: "styles/index.css" };

export async function bundleWeb() {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: Object.entries(ENTRIES).map(([out, file]) => ({ out, in: `src/apps/web/${file}` })),
    outdir: "unwritten",
    write: false,
    bundle: true,
    minify: true,
    metafile: true,
    format: "iife",
    target: ["chrome111", "firefox121", "safari16.4"],
    legalComments: "none",
    // jsonc-parser's "main" is a UMD file, whose imports a bundler cannot follow.
    mainFields: ["browser", "module", "main"],
    loader: { ".woff2": "dataurl", ".svg": "dataurl" },
    // pdfkit asks where it is, to find files that we never use.
    define: { "import.meta.url": '"file:///"' },
  });
  const output = (name) => outputFiles.find(({ path }) => path.endsWith(name)).text;
  return {
    page: output("page.js"),
    worker: output("worker.js"),
    styles: output("styles.css"),
    licences: `${notices(metafile, [".", "node_modules/dejavu-fonts-ttf"])}\n\n== Noto Sans ==\n${readFileSync(join(ROOT, "fonts/LICENSE"), "utf8")}`,
  };
}

if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  mkdirSync(join(ROOT, "dist/web"), { recursive: true });
  writeFileSync(join(ROOT, "dist/web/bundle.json"), JSON.stringify(await bundleWeb()));
}
