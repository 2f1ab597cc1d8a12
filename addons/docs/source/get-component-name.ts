import { isObject, readField } from '../../api/read-field.ts';
import { capitalise } from '../../api/text.ts';

/** The name that a component is written with, if it has one. */
export function getComponentName(type: unknown): string | undefined {
  if (typeof type === 'string') return type;
  // `Symbol(react.strict_mode)` is `StrictMode`.
  if (typeof type === 'symbol')
    return type.description?.replace('react.', '').split('_').map(capitalise).join('');
  if (!isObject(type)) return undefined;
  const kind = readField(type.$$typeof, 'description');
  if (kind === 'react.context' || kind === 'react.provider')
    return `${readField(type._context ?? type, 'displayName') ?? 'Context'}.Provider`;
  const names = [type.displayName, readField(type.__docgenInfo, 'displayName'), type.name].filter(
    (each) => typeof each === 'string',
  );
  // Libraries give display names such as `styled.div` and `Styled(Box)`, which are no help.
  const name = names.find((each) => /^[A-Z][\w.]*$/.test(each));
  // `memo` and `forwardRef` wrap the function.
  return name ?? getComponentName(type.type ?? type.render) ?? names.find(Boolean);
}
