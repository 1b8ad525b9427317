import { fileError } from "../../input/files.js";
import { BAD_INPUT, run } from "./run.js";
import { note } from "./terminal.js";

// Neither stream may cut a build short. A reader that stops early, such as `head`, is no failure at all.
process.stderr.on("error", () => undefined);
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  if (process.exitCode !== BAD_INPUT) note((fileError(error, "stdout", "write to it") as Error).message);
  process.exitCode = BAD_INPUT;
});

void run(process.argv.slice(2));
