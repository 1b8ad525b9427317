#!/usr/bin/env node
// The build copies this to dist/cli/main.js, beside the bundled command and V8's compiled code for it.
// V8 checks little of that code before it runs it, and crashes on another Node's or on a damaged copy. So the code
// is sealed with a hash of itself, its source and the runtime, and if the seal does not fit, the source is compiled.
import { createHash } from "node:crypto";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";

const require = createRequire(import.meta.url);
const [filename, cacheFile] = ["command.js", "command.cache"].map((name) =>
  fileURLToPath(new URL(name, import.meta.url)),
);
const source = readFileSync(filename);
const SEAL_BYTES = 32;

function seal(code) {
  const runtime = [
    process.versions,
    process.platform,
    process.arch,
    // Two packagers' builds of one version differ in size.
    statSync(process.execPath).size,
    // V8's flags and the processor's features.
    require("node:v8").cachedDataVersionTag(),
  ];
  return createHash("sha256").update(JSON.stringify(runtime)).update(source).update(code).digest();
}

function readCache() {
  try {
    const sealed = readFileSync(cacheFile);
    const code = sealed.subarray(SEAL_BYTES);
    return seal(code).equals(sealed.subarray(0, SEAL_BYTES)) ? code : undefined;
  } catch {
    return undefined;
  }
}

export const script = new Script(source.toString(), { filename, cachedData: readCache() });

export function saveCache() {
  const code = script.createCachedData();
  writeFileSync(cacheFile, Buffer.concat([seal(code), code]));
}

script.runInThisContext()(require, import.meta.url);
