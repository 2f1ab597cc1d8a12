import type { PlayFunction } from './annotations.ts';

const COMMENTS = /\/\*[\s\S]*?\*\/|(?<=^|[\s,{(])\/\/.*/gm;
const BARE_PARAMETER = /^(?:async\s+)?([\w$]+)\s*=>/;
const INNERMOST_BRACES = /\{[^{}]*\}/g;

/** Whether the object pattern at the start of `source` has the key `mount`. */
function startsWithMountPattern(source: string): boolean {
  let inside = source.slice(1);
  // Nested patterns and default values go, until the first `}` is the pattern's own.
  while (/^[^}]*\{/.test(inside)) {
    const flatter = inside.replace(INNERMOST_BRACES, '');
    if (flatter === inside) break;
    inside = flatter;
  }
  return /^([^}]*,)?\s*mount\s*[,:=}]/.test(inside);
}

/**
 * Whether a `play` renders the story itself. As in Storybook, its source shows that: it
 * destructures `mount`, in its parameter or in its body. Patterns read that source, because a
 * JavaScript parser would have to be loaded into every preview.
 */
export function usesMount(play: (PlayFunction & { usesMount?: boolean }) | undefined): boolean {
  if (play?.usesMount !== undefined) return play.usesMount;
  const source = String(play).replace(COMMENTS, '');
  if (!source.includes('mount')) return false;
  const parameters =
    BARE_PARAMETER.exec(source)?.[1] ?? source.slice(source.indexOf('(') + 1).trimStart();
  if (parameters.startsWith('{')) return startsWithMountPattern(parameters);
  const name = /^[\w$]+/.exec(parameters)?.[0];
  const assignments = source.matchAll(/(\{(?:[^{}]|\{[^{}]*\})*\})\s*=\s*([\w$]+)(?![\w$.[(])/g);
  return [...assignments].some(
    ([, pattern = '', from]) => from === name && startsWithMountPattern(pattern),
  );
}
