import type { CssFacts } from '../../../stories/protocol/capture.ts';

/** For a page whose lines run across. In any other, a logical property goes unnamed. */
function toPhysical(name: string, isRtl: boolean): string {
  const sides: Record<string, string> = {
    'block-start': 'top',
    'block-end': 'bottom',
    'inline-start': isRtl ? 'right' : 'left',
    'inline-end': isRtl ? 'left' : 'right',
  };
  return name
    .replace(/^inset-/, '')
    .replace(/(block|inline)-(start|end)/, (side) => sides[side] ?? side)
    .replace(
      /-(start|end)-(start|end)-/,
      (_, block, inline) => `-${sides[`block-${block}`]}-${sides[`inline-${inline}`]}-`,
    )
    .replace('inline-size', 'width')
    .replace('block-size', 'height')
    .replace(/-inline$/, '-x')
    .replace(/-block$/, '-y');
}

/** The computed properties that a declaration sets. */
export function listLonghands(name: string, { longhands }: CssFacts, isRtl: boolean): string[] {
  const parts = Object.hasOwn(longhands, name) ? (longhands[name] ?? []) : [name];
  // The browser computes these pairs as one.
  return parts.map((part) =>
    toPhysical(part, isRtl).replace(
      /^(background-position|(?:-webkit-)?mask-position)-[xy]$/,
      '$1',
    ),
  );
}
