const WIDTH = 30;
const REDRAW_MILLISECONDS = 80;
const CLEAR_LINE = "\r\x1b[K";

/** A bar on standard error, if that is a terminal. It erases itself at the end. */
export function progressBar(verb = "Tagging"): ((done: number, total: number) => void) | undefined {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return undefined;
  let drawnAt = 0;
  return (done, total) => {
    if (done === total) process.stderr.write(CLEAR_LINE);
    else if (performance.now() - drawnAt >= REDRAW_MILLISECONDS) {
      drawnAt = performance.now();
      const bar = "█".repeat(Math.round((WIDTH * done) / total)).padEnd(WIDTH, "░");
      // With the cursor back at the start, an error message overwrites the bar.
      process.stderr.write(`${CLEAR_LINE}${verb} ${bar} ${done}/${total}\r`);
    }
  };
}
