/** Calls back after each change of the pixel ratio, as when the window moves to another screen. */
export function watchPixelRatio(onChange: () => void): () => void {
  let query: MediaQueryList | undefined;
  const stop = () => query?.removeEventListener('change', handle);
  const start = () => {
    query = window.matchMedia?.(`(resolution: ${devicePixelRatio}dppx)`);
    query?.addEventListener('change', handle);
  };
  function handle() {
    stop();
    start();
    onChange();
  }
  start();
  return stop;
}
