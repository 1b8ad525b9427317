import { constants } from "node:os";
import { setImmediate } from "node:timers/promises";

/** The signals that end a process and that it may catch. One that the system lacks never fires. */
export const SIGNALS = [
  "SIGINT",
  "SIGTERM",
  "SIGHUP",
  "SIGQUIT",
  "SIGBREAK",
  "SIGALRM",
  "SIGVTALRM",
  "SIGUSR2",
  "SIGXCPU",
] as const;

/** Lets a signal be heard, and throws if one has been. */
export type Checkpoint = () => Promise<void>;

export class Interrupted extends Error {}

/**
 * Holds signals back until `work` has unwound from its next checkpoint, and then dies of the signal, so that a
 * shell's loop stops too. A listener cannot run while the thread is busy: keep computing outside `work`.
 */
export async function holdingSignals<T>(work: (checkpoint: Checkpoint) => Promise<T>): Promise<T> {
  let heard: NodeJS.Signals | undefined;
  const hear = (signal: NodeJS.Signals): void => {
    heard ??= signal;
  };
  for (const signal of SIGNALS) process.on(signal, hear);
  try {
    return await work(async () => {
      await pollSignals();
      if (heard) throw new Interrupted(heard);
    });
  } finally {
    await pollSignals();
    for (const signal of SIGNALS) process.off(signal, hear);
    if (heard) dieOf(heard);
  }
}

/** One immediate may fire before the event loop polls again; the second cannot. */
async function pollSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}

function dieOf(signal: NodeJS.Signals): never {
  try {
    process.kill(process.pid, signal);
  } catch {
    // Windows cannot send every signal.
  }
  // Nor does a container's first process die of its own.
  process.exit(128 + constants.signals[signal]);
}
