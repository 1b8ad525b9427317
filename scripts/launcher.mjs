#!/usr/bin/env node
// The build copies this to dist/cli/main.js. It runs the bundled command, and keeps V8's compiled code beside it.
// V8 checks little of that code before it runs it, and crashes on another Node's or on a damaged copy. So the code
// is sealed with a hash of itself, its source and the runtime, and if the seal does not fit, the source is compiled.
import { createRequire } from "node:module";

// Importing one of Node's modules would load all of its optional parts, such as the streams of node:fs.
const require = createRequire(import.meta.url);
const { createHash } = require("node:crypto");
const { accessSync, constants, readFileSync, rmSync, statSync, writeFileSync } = require("node:fs");
const { dirname } = require("node:path");
const { fileURLToPath } = require("node:url");
const v8 = require("node:v8");
const { Script } = require("node:vm");

// A V8 that does not know a flag would say so, and so each is set only where it exists.
// Nearly all that a kit allocates stays in use, so collecting a small nursery often only copies it about.
if (Number.parseInt(process.versions.v8, 10) <= 12) v8.setFlagsFromString("--semi-space-growth-factor=16");
// A kit is done before most optimised code would pay for its compiling. Only what runs for longer gets it.
if (process.versions.v8.startsWith("11.3.")) v8.setFlagsFromString("--interrupt-budget=600000");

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
    v8.cachedDataVersionTag(),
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

/** No lock is needed: half a file does not fit its seal. */
function saveCache() {
  try {
    accessSync(dirname(cacheFile), constants.W_OK);
    const code = script.createCachedData();
    // A package manager may have linked the file to its store.
    rmSync(cacheFile, { force: true });
    writeFileSync(cacheFile, Buffer.concat([seal(code), code]), { flag: "wx" });
  } catch {
    // A copy that cannot be written to compiles itself each time.
  }
}

export const script = new Script(source.toString("latin1"), { filename, cachedData: readCache() });

// V8 compiles a function when it is first called, so the code is worth saving once a kit has been built.
const [command, ...args] = process.argv.slice(2);
const makesKit = /^(build|kit)$/.test(command) && !args.some((arg) => /^(-h|(--)?help|--version)$/.test(arg));
if (makesKit && script.cachedDataRejected !== false) {
  process.on("exit", (status) => status === 0 && saveCache());
}

script.runInThisContext()(require, import.meta.url);
