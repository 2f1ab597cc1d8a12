/** Why some parts do not work together, if they do not. */
export type Try<Part> = (parts: Part[]) => Promise<string | undefined>;

/**
 * The parts to leave out so that the rest work, each with its fault. A part may depend on those
 * before it. There are none if nothing works even without any part.
 */
export async function findFaulty<Part>(
  all: Part[],
  attempt: Try<Part>,
): Promise<Map<Part, string>> {
  const faulty = new Map<Part, string>();
  let fault = await attempt(all);
  if (!fault || (await attempt([]))) return faulty;
  let parts = all;
  /** How many of the first parts are known to work. */
  let good = 0;
  while (fault && good < parts.length) {
    let bad = parts.length;
    while (bad - good > 1) {
      const middle = Math.floor((good + bad) / 2);
      const found = await attempt(parts.slice(0, middle));
      if (found) [bad, fault] = [middle, found];
      else good = middle;
    }
    faulty.set(parts[good] as Part, fault);
    parts = parts.toSpliced(good, 1);
    fault = good < parts.length ? await attempt(parts) : undefined;
  }
  return faulty;
}
