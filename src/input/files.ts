import { closeSync, openSync, readSync } from "node:fs";
import { InputError } from "../base/errors.js";
import { tooLarge } from "./decode.js";
import { LIMITS } from "./limits.js";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder, not a file",
  ENOTDIR: "a part of the path is a file, not a folder",
  EEXIST: "a file of that name is in the way",
  EACCES: "permission is denied",
  EPERM: "permission is denied, or another program has it open",
  EBUSY: "another program has it open",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be too large",
  ENAMETOOLONG: "the name is too long",
  ELOOP: "its links run in a circle",
};

/** A failure of the file system as a message for the user. Any other error is returned as it is. */
export function fileError(error: unknown, file: string, doing: string): unknown {
  if (!(error instanceof Error) || !("syscall" in error)) return error;
  const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ""] ?? error.message;
  return new InputError([{ file, message: `cannot ${doing}: ${reason}` }]);
}

/** The bytes of a user's file or pipe. It never reads past the size limit. */
export function readInputFile(path: string): Uint8Array {
  const buffer = Buffer.allocUnsafe(LIMITS.fileBytes + 1);
  let length = 0;
  let handle: number | undefined;
  try {
    handle = openSync(path, "r");
    for (let got = 1; got > 0 && length < buffer.length; length += got) {
      got = readSync(handle, buffer, length, buffer.length - length, null);
    }
  } catch (error) {
    throw fileError(error, path, "read it");
  } finally {
    if (handle !== undefined) closeSync(handle);
  }
  if (length > LIMITS.fileBytes) throw tooLarge(path);
  return new Uint8Array(buffer.subarray(0, length));
}
