import type { Both } from '../take.ts';
import type { Cascade, Declaration } from './read-cascade.ts';

/** The declaration whose change gave a property its new value. */
export interface Blame {
  declaration: Declaration;
  old: string | null;
  new: string | null;
  /** Those of the rules that won on either side. */
  selectors: string[];
}

const isSameSlot = (one: Declaration, other: Declaration) =>
  one.name === other.name && one.selector === other.selector && one.origin === other.origin;

const isAmong = (all: Declaration[], one: Declaration) =>
  all.some((other) => isSameSlot(one, other) && one.value === other.value);

/** Of two winners with different values, tells the one that was edited from the one that it hid. */
function blameWinners(
  was: Declaration | undefined,
  now: Declaration | undefined,
  all: Both<Declaration[]>,
): Blame[] {
  const selectors = [was, now].flatMap((each) => each?.selector ?? []);
  const isGone = !!was && !isAmong(all.head, was);
  const isNew = !!now && !isAmong(all.base, now);
  if (was && isGone && !isNew) {
    const revealed = now?.name === was.name ? now.value : null;
    return [{ declaration: was, old: was.value, new: revealed, selectors }];
  }
  if (!now) return [];
  const edited = all.base.findLast((each) => isSameSlot(each, now) && !isAmong(all.head, each));
  return [
    {
      declaration: now,
      old: (was?.name === now.name ? was : edited)?.value ?? null,
      new: now.value,
      selectors,
    },
  ];
}

/** The custom properties that have changed behind a value, as far back as they lead. */
function blameVariables(value: string, cascades: Both<Cascade>, seen: Set<string>): Blame[] {
  return [...value.matchAll(/var\((--[^\s,)]+)/g)].flatMap(([, name = '']) => {
    if (seen.has(name)) return [];
    seen.add(name);
    const isNamed = (each: Declaration) => each.name === name;
    // A custom property takes its own `var()` from where it is set.
    const from = (cascade: Cascade) => {
      const level = cascade.findIndex((all) => all.some(isNamed));
      return level < 0 ? [] : cascade.slice(level);
    };
    const rest = { base: from(cascades.base), head: from(cascades.head) };
    const [was, now] = [rest.base[0]?.findLast(isNamed), rest.head[0]?.findLast(isNamed)];
    if (was?.value === now?.value) return now ? blameVariables(now.value, rest, seen) : [];
    const list = (cascade: Cascade) => cascade.flat().filter(isNamed);
    return blameWinners(was, now, { base: list(cascades.base), head: list(cascades.head) });
  });
}

/**
 * Finds what changed one computed property of an element. There is nothing if it merely follows
 * from another change, as a length in `em` does.
 * @param sets Whether a declaration sets that property.
 */
export function blameProperty(cascades: Both<Cascade>, sets: (name: string) => boolean): Blame[] {
  const list = ([own = []]: Cascade) => own.filter(({ name }) => sets(name));
  const all = { base: list(cascades.base), head: list(cascades.head) };
  const [was, now] = [all.base.at(-1), all.head.at(-1)];
  if (!was || !now || was.value !== now.value) return blameWinners(was, now, all);
  return blameVariables(now.value, cascades, new Set());
}
