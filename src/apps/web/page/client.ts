import { InputError } from "../../../base/errors.js";
import type { FontFile } from "../../../print/assets.js";
import type { Jobs, Progress } from "../core/jobs.js";
import type { Reply, Request } from "../core/worker.js";
import { ASSETS, DATA } from "./site.js";

interface Call {
  job: keyof Jobs;
  args: unknown[];
  resolve(result: never): void;
  reject(error: Error): void;
  /** A later call of the same job has taken its place. */
  stale?: boolean;
}

const source = URL.createObjectURL(new Blob([DATA.worker], { type: "text/javascript" }));

/** The core, in a worker of its own. Only the latest call of each job is answered; the others never settle. */
export class Core {
  onProgress: (progress: Progress) => void = () => {};
  private fonts: readonly FontFile[] = [];
  private worker: Worker | undefined;
  private running: Call | undefined;
  private began = 0;
  private waiting: Call[] = [];

  call<Job extends keyof Jobs>(
    job: Job,
    ...args: Parameters<Jobs[Job]>
  ): Promise<Awaited<ReturnType<Jobs[Job]>>> {
    if (this.running?.job === job) this.running.stale = true;
    return new Promise((resolve, reject) => {
      this.waiting = [...this.waiting.filter((call) => call.job !== job), { job, args, resolve, reject }];
      this.advance();
    });
  }

  /** Drops every call. Work that has already taken `patience` milliseconds is not waited for. */
  stop(patience = 0): void {
    this.waiting = [];
    if (!this.running) return;
    this.running.stale = true;
    if (performance.now() - this.began >= patience) this.close();
  }

  /** The user's fonts. A change starts the worker afresh. */
  useFonts(fonts: readonly FontFile[]): void {
    if (fonts === this.fonts) return;
    this.fonts = fonts;
    this.close();
  }

  private close(): void {
    this.worker?.terminate();
    this.worker = this.running = undefined;
  }

  private start(): Worker {
    const worker = new Worker(source);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => worker === this.worker && this.receive(data);
    worker.onerror = ({ message }) => {
      const call = this.running;
      this.close();
      call?.reject(new Error(message));
      this.advance();
    };
    const assets = { ...ASSETS, fonts: { ...ASSETS.fonts, extra: this.fonts } };
    worker.postMessage({ assets } satisfies Request);
    return worker;
  }

  private advance(): void {
    const call = this.running ? undefined : this.waiting.shift();
    if (!call) return;
    this.worker ??= this.start();
    [this.running, this.began] = [call, performance.now()];
    this.worker.postMessage({ job: call.job, args: call.args } satisfies Request);
  }

  private receive(reply: Reply): void {
    const call = this.running?.stale ? undefined : this.running;
    if ("progress" in reply) {
      if (call) this.onProgress(reply.progress);
      return;
    }
    if ("result" in reply) call?.resolve(reply.result as never);
    else call?.reject("faults" in reply ? new InputError(reply.faults) : new Error(reply.crash));
    this.running = undefined;
    this.advance();
  }
}
