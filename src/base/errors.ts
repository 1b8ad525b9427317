/** For a message that speaks of a file's keys or the command's flags, so that a form can word it in its own terms. */
export interface Coded {
  code?: string;
  /** Roles go by their names. `option` and `options` hold the keys of rules or settings. */
  args?: Record<string, string | number | boolean | string[]>;
}

/** One thing wrong with what the user gave us, and where it stands when that is known. */
export interface Fault extends Coded {
  message: string;
  file?: string;
  line?: number;
}

export function formatFault({ file, line, message }: Fault): string {
  const where = file === undefined ? line && `line ${line}` : line ? `${file}:${line}` : file;
  return where ? `${where}: ${message}` : message;
}

/** Bad input or usage. The command prints every fault and exits 2. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly faults: readonly Fault[];

  constructor(faults: string | readonly Fault[]) {
    const list = typeof faults === "string" ? [{ message: faults }] : faults;
    super(list.map(formatFault).join("\n"));
    this.faults = list;
  }
}

/** Faults of `work` that name no file are reported against this one. */
export function blaming<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.faults.map((fault) => ({ ...fault, file: fault.file ?? file })));
  }
}

/** Runs `attempt`, and hands the faults of bad input to `hear` instead of throwing them. */
export function trying<T>(attempt: () => T, hear: (error: InputError) => void): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    hear(error);
    return undefined;
  }
}
