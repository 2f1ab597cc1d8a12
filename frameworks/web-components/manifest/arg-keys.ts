/** An element may use one name for a property, a slot and an event. These endings tell their args apart. */
const KINDS = ['attr', 'event', 'method', 'slot', 'part', 'state'] as const;

export type ArgKind = (typeof KINDS)[number];

export const DEFAULT_SLOT = 'default';

export const toArgKey = (kind: ArgKind, name: string): string => `${name}-${kind}`;

export function readArgKey(key: string): { kind?: ArgKind; name: string } {
  const kind = KINDS.find((each) => key.endsWith(`-${each}`));
  return { kind, name: kind ? key.slice(0, -kind.length - 1) : key };
}
