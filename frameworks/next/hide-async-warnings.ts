const WARNINGS =
  /Only Server Components can be async|suspended by an uncached promise|async\/await is not yet supported in Client Components/;

let isHidden = false;

/** A Server Component runs in the browser here, which React warns of on each render. */
export function hideAsyncWarnings(): void {
  if (isHidden) return;
  isHidden = true;
  const { error } = console;
  console.error = (...args: unknown[]) => {
    if (typeof args[0] !== 'string' || !WARNINGS.test(args[0])) error.apply(console, args);
  };
}
