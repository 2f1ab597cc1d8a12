import type { UserValue } from '../../../channel/events.ts';

const capitalise = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);

/** The name that a component is written with, if it has one. */
export function getComponentName(type: UserValue): string | undefined {
  if (typeof type === 'string' || !type) return type ?? undefined;
  // `Symbol(react.strict_mode)` is `StrictMode`.
  if (typeof type === 'symbol')
    return type.description?.replace('react.', '').split('_').map(capitalise).join('');
  const kind = type.$$typeof?.description;
  if (kind === 'react.context' || kind === 'react.provider')
    return `${(type._context ?? type).displayName ?? 'Context'}.Provider`;
  const names = [type.displayName, type.__docgenInfo?.displayName, type.name];
  // Libraries give display names such as `styled.div` and `Styled(Box)`, which are no help.
  const name = names.find((each) => typeof each === 'string' && /^[A-Z][\w.]*$/.test(each));
  // `memo` and `forwardRef` wrap the function.
  return name ?? getComponentName(type.type ?? type.render) ?? (names.find(Boolean) || undefined);
}
