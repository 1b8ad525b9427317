import { run } from "./run.js";

// A reader that stops early, such as `head`, is no failure, and must not cut a build short.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}

void run(process.argv.slice(2));
