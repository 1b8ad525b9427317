// Runs after tsc. The library gets the few icons that it uses, in place of a dependency on all four thousand.
import { build } from "esbuild";
import { ROOT } from "./notices.mjs";

const file = "dist/print/art/game-icons.js";

await build({
  absWorkingDir: ROOT,
  entryPoints: [file],
  outfile: file,
  allowOverwrite: true,
  bundle: true,
  format: "esm",
  banner: { js: "// Drawings from https://game-icons.net, by Lorc, Delapouite and others, under CC BY 3.0." },
});
