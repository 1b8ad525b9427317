import { type Fault, formatFault } from "../../base/errors.js";

/** A result, on stdout. */
export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** Anything that is not a result, on stderr. */
export function note(text: string): void {
  process.stderr.write(`${text}\n`);
}

export function warn(warning: Fault): void {
  note(`warning: ${formatFault(warning)}`);
}
