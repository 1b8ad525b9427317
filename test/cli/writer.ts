/** A process that writes, and sends itself a signal at the nth call of a function of `fs`. */
import fs from "node:fs";
import { writeOutput } from "../../src/apps/cli/output.js";
import { saveFile } from "../../src/apps/cli/save-file.js";

const { out, files, text, signal, call, nth } = JSON.parse(process.argv[2]);
const real = fs[call];
let calls = 0;
fs[call] = (...args) => {
  if (++calls === nth) {
    fs.writeSync(1, "now");
    process.kill(process.pid, signal);
  }
  return real(...args);
};
if (files) await writeOutput(out, Object.entries<string>(files));
else await saveFile(out, text, { replace: true });
