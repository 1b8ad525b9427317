/** Runs `work` with one line on stderr that it can rewrite. In a pipe or a log, nothing is written. */
export async function withProgress<T>(work: (show: (text: string) => void) => Promise<T>): Promise<T> {
  const show = (text: string): void => {
    if (process.stderr.isTTY && process.env.TERM !== "dumb") process.stderr.write(`\r\x1b[K${text}`);
  };
  try {
    return await work(show);
  } finally {
    show("");
  }
}
