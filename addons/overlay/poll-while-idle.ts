const LEAST_MS = 250;
const MOST_MS = 5000;
/** A check that takes longer runs less often, so that all checks take at most this share of time. */
const SHARE = 0.002;

/** Runs `check` now and then from a timer, which requests no frame. Returns the teardown. */
export function pollWhileIdle(check: () => void): () => void {
  let timer = setTimeout(tick, LEAST_MS);
  let stopped = false;
  function tick() {
    const start = performance.now();
    if (!document.hidden) check();
    const pause = Math.min(MOST_MS, (performance.now() - start) / SHARE);
    if (!stopped) timer = setTimeout(tick, Math.max(LEAST_MS, pause));
  }
  return () => {
    stopped = true;
    clearTimeout(timer);
  };
}
