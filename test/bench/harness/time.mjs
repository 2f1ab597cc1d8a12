/** Resolves with the milliseconds that `work` took, and with its result. */
export async function time(work) {
  const start = performance.now();
  const result = await work();
  return [performance.now() - start, result];
}
