// Runs after tsc. The library gets the few icons that it uses, in place of a dependency on all four thousand.
import { build } from "esbuild";
import { ICON_NOTICE, ROOT } from "./notices.mjs";

const file = "dist/print/art/game-icons.js";

await build({
  absWorkingDir: ROOT,
  entryPoints: [file],
  outfile: file,
  allowOverwrite: true,
  bundle: true,
  format: "esm",
  banner: { js: `/*!\n${ICON_NOTICE}\n*/` },
});
