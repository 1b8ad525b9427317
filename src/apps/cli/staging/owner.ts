/** A staging folder's name says which process made it, so that a later one can tell litter from work. */
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { hostname } from "node:os";
import { hash } from "../manifest.js";

export interface Owner {
  /** Stands for the machine, or the container, within which `pid` has a meaning. */
  host: string;
  pid: number;
  /** When the process started, in the system's own count, or 0 if the system does not tell. */
  started: number;
}

/** An owner touches its folder this often, for the sake of builds that cannot see its process. */
export const TOUCH_MS = 2_000;
export const SILENCE_MS = 20_000;

function orElse<T>(read: () => T, otherwise: T): T {
  try {
    return read();
  } catch {
    return otherwise;
  }
}

/** Linux only. The command's name stands in brackets, and may hold anything. */
function processStatus(pid: number): { ended: boolean; started: number } | undefined {
  const stat = orElse(() => fs.readFileSync(`/proc/${pid}/stat`, "latin1"), "");
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  return stat ? { ended: fields[0] === "Z", started: Number(fields[19]) || 0 } : undefined;
}

export const thisProcess = (): Owner => ({
  host: hash(hostname() + orElse(() => fs.readlinkSync("/proc/self/ns/pid"), "")).slice(0, 8),
  pid: process.pid,
  started: processStatus(process.pid)?.started ?? 0,
});

export const stageName = ({ host, pid, started }: Owner): string =>
  `.nightdeck-${host}-${pid}-${started}-${randomBytes(4).toString("hex")}`;

export function ownerOf(name: string): Owner | undefined {
  const [, host, pid, started] =
    /^\.nightdeck-([\da-f]{8})-([1-9]\d{0,9})-(\d+)-[\da-f]{8}$/.exec(name) ?? [];
  return host ? { host, pid: Number(pid), started: Number(started) } : undefined;
}

/** A suspended build is still at work. Where a process cannot be told from a later one of its number, silence decides. */
export function isAtWork(owner: Owner, touchedMs: number): boolean {
  if (owner.host === thisProcess().host) {
    const status = processStatus(owner.pid);
    if (status && owner.started) return !status.ended && status.started === owner.started;
    try {
      process.kill(owner.pid, 0);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EPERM") return false;
    }
  }
  return Math.abs(Date.now() - touchedMs) < SILENCE_MS;
}
