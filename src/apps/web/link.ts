/** A ruleset in the fragment of a link, which a browser never sends anywhere. */
import { InputError } from "../../base/errors.js";

/** FNV-1a, so that a link that was cut or mistyped is never taken for another game. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** `input` is a plain object shaped like a ruleset file. */
export function encodeRuleset(input: unknown): string {
  const binary = Array.from(new TextEncoder().encode(JSON.stringify(input)), (byte) =>
    String.fromCharCode(byte),
  );
  const body = btoa(binary.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `${body}.${checksum(body)}`;
}

/** The ruleset's text, still to be validated. */
export function decodeRuleset(code: string): string {
  const [, body = "", sum] = /^((?:[\w-]{4})*(?:[\w-]{2,3})?)\.([0-9a-z]+)/.exec(code) ?? [];
  if (sum !== checksum(body)) {
    throw new InputError("it has been cut short or changed; ask for the link again, or for the ruleset file");
  }
  const binary = atob(body.replaceAll("-", "+").replaceAll("_", "/"));
  return new TextDecoder().decode(Uint8Array.from(binary, (char) => char.charCodeAt(0)));
}

export interface Address {
  view?: string;
  /** An encoded ruleset. */
  game?: string;
}

/** Takes a whole link, or its fragment. Line breaks that a mail program has added do no harm. */
export function readAddress(link: string): Address {
  const fields = new URLSearchParams(link.slice(link.indexOf("#") + 1).replace(/\s/g, ""));
  return { view: fields.get("view") ?? undefined, game: fields.get("game") ?? undefined };
}

export const fragment = (address: Address): string =>
  `#${new URLSearchParams(Object.entries(address).filter(([, value]) => value))}`;
