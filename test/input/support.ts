import { formatFault, InputError } from "../../src/base/errors.js";

/** The lines of the InputError that `read` must throw. */
export function faultsOf(read: () => unknown): string[] {
  try {
    read();
  } catch (error) {
    if (error instanceof InputError) return error.faults.map(formatFault);
    throw error;
  }
  throw new Error("the input was accepted");
}

/** Encodes text by inverting the platform's decoder, which knows more encodings than its encoder. */
export function encode(text: string, encoding: string): Uint8Array {
  const codes = new Map<string, number[]>();
  const learn = (bytes: number[]) => {
    const decoder = new TextDecoder(encoding);
    const character = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    if (text.includes(character) && !codes.has(character)) codes.set(character, bytes);
  };
  for (let byte = 0; byte < 256; byte++) learn([byte]);
  const missing = () => [...text].some((character) => !codes.has(character));
  for (let lead = 0x81; lead < 0xff && missing(); lead++) {
    for (let trail = 0x40; trail < 0xff; trail++) learn([lead, trail]);
  }
  if (missing()) throw new Error(`${encoding} cannot hold ${text}`);
  return Uint8Array.from([...text].flatMap((character) => codes.get(character) ?? []));
}
