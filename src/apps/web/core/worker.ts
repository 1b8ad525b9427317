import { type Fault, InputError } from "../../../base/errors.js";
import type { Assets } from "../../../print/assets.js";
import { createJobs, type Jobs, type Progress } from "./jobs.js";

/** The assets come first, and then one job at a time. */
export type Request = { assets: Assets } | { job: keyof Jobs; args: unknown[] };
export type Reply =
  { progress: Progress } | { result: unknown } | { faults: readonly Fault[] } | { crash: string };

const reply = (message: Reply): void => postMessage(message);

let jobs: Jobs;

addEventListener("message", async ({ data }: MessageEvent<Request>) => {
  if ("assets" in data) {
    jobs = createJobs(data.assets, (progress) => reply({ progress }));
    return;
  }
  try {
    reply({ result: await (jobs[data.job] as (...args: unknown[]) => unknown)(...data.args) });
  } catch (error) {
    reply(error instanceof InputError ? { faults: error.faults } : { crash: String(error) });
  }
});
