// Runs after tsc. Finding, reading and compiling hundreds of modules and templates would take longer than making
// a kit, so that is done here, once. The library stays as tsc left it.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { build } from "esbuild";
import { LANGUAGES } from "../dist/base/languages.js";
import { ownTemplates } from "../dist/print/wording/files.js";
import { precompile } from "../dist/print/wording/wording.js";
import { notices, ROOT } from "./notices.mjs";

const beside = (name) => join(ROOT, "dist/cli", name);

/** yargs loads string-width, which sets up Unicode segmentation at once, but needs it only to lay out --help. */
const lazyStringWidth = {
  name: "lazy-string-width",
  setup(bundler) {
    bundler.onResolve({ filter: /^string-width$/ }, ({ kind, resolveDir }) =>
      kind === "import-statement" ? { path: relative(ROOT, resolveDir), namespace: "lazy" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
      contents: 'export default (...args) => require("string-width").default(...args);',
      resolveDir: join(ROOT, path),
    }));
  },
};

rmSync(join(ROOT, "dist/apps"), { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: ROOT,
  entryPoints: ["src/apps/cli/main.ts"],
  outfile: beside("command.js"),
  bundle: true,
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  metafile: true,
  plugins: [lazyStringWidth],
  platform: "node",
  format: "cjs",
  target: "node20",
  mainFields: ["module", "main"],
  // Handlebars' main file hooks into `require`; its compiler and runtime are all that we use.
  alias: { handlebars: "handlebars/dist/cjs/handlebars.js" },
  // The launcher calls the bundle as this function.
  banner: { js: '(function (require, launcherUrl) { "use strict";' },
  footer: { js: "})" },
  define: { "import.meta.url": "launcherUrl" },
  logOverride: { "empty-import-meta": "silent" },
});
// esbuild leaves other characters in regular expressions. The launcher reads ASCII, which needs no decoding.
const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
const bundle = readFileSync(beside("command.js"), "utf8");
writeFileSync(beside("command.js"), bundle.replace(/[\u0080-\uFFFF]/g, escaped));
rmSync(beside("command.cache"), { force: true });
copyFileSync(join(ROOT, "scripts/launcher.mjs"), beside("main.js"));
// The one file that a bundled package needs from its own folder.
copyFileSync(new URL(import.meta.resolve("unicode-properties/data.trie")), beside("data.trie"));
writeFileSync(beside("NOTICES.txt"), `${notices(metafile)}\n`);
mkdirSync(join(ROOT, "dist/templates"), { recursive: true });
for (const language of LANGUAGES) {
  const code = precompile(ownTemplates(language));
  writeFileSync(join(ROOT, `dist/templates/${language}.json`), JSON.stringify(code));
}

// Ctrl-C ends the child process, and then this one by way of `finally`.
process.on("SIGINT", () => undefined);
// The launcher saves V8's compiled code after its first kit.
const scratch = mkdtempSync(join(tmpdir(), "nightdeck-build-"));
try {
  const args = ["build", "classic-8", "--deck", "printed", "--out", scratch];
  execFileSync(process.execPath, [beside("main.js"), ...args], { stdio: "pipe" });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
