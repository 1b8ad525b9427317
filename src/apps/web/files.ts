import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { loadPresets } from "../../games/werewolf/ruleset/files.js";
import { shipped } from "../../input/shipped.js";
import { loadAssets } from "../../print/files.js";
import type { Bundle } from "./data.js";
import { pageHtml } from "./html.js";

/** `npm run build` leaves the bundle in dist/. Run from source, it is made afresh. */
async function loadBundle(): Promise<Bundle> {
  if (!import.meta.url.endsWith(".ts")) {
    return JSON.parse(readFileSync(shipped("dist/web/bundle.json"), "utf8"));
  }
  const { bundleWeb } = await import(new URL("../../../scripts/bundle-web.mjs", import.meta.url).href);
  return bundleWeb();
}

/** The web page, with the templates, presets and fonts that ship with the package. */
export async function webPage(): Promise<string> {
  return pageHtml(await loadBundle(), loadAssets(), loadPresets(), {
    base64: (bytes) => Buffer.from(bytes).toString("base64"),
    sha256: (text) => createHash("sha256").update(text).digest("base64"),
  });
}
