/** Keeps the screen on where the browser allows. A browser lets go whenever the page is hidden, and WebKit grants it only after a tap. */
export function screenLock(report: (held: boolean) => void): (wanted: boolean) => void {
  let wanted = false;
  let lock: Promise<WakeLockSentinel | undefined> = Promise.resolve(undefined);

  async function settle(held: WakeLockSentinel | undefined): Promise<WakeLockSentinel | undefined> {
    if (!wanted) return void (await held?.release());
    if (held && !held.released) return held;
    const sentinel = await navigator.wakeLock?.request("screen").catch(() => undefined);
    sentinel?.addEventListener("release", () => report(false));
    report(sentinel !== undefined);
    return sentinel;
  }

  function want(on: boolean): void {
    wanted = on;
    lock = lock.then(settle);
  }

  document.addEventListener("visibilitychange", () => want(wanted));
  document.addEventListener("click", () => wanted && want(true));
  return want;
}
