import { getComponentName } from '../../addons/docs/source/get-component-name.ts';
import type { Named } from '../framework-runtime.ts';
import { readWrittenNames } from './read-written-names.ts';

const MEMBER = /^[A-Z]\w*\.[A-Z]/;

/** Returns the function that names a component in a snippet: as its story file does, if it can. */
export function createNamer(named: Named): (component: unknown) => string {
  const writtenNames = readWrittenNames(named.parameters?.fileName);
  return (type) => {
    const listed = Object.entries(named.subcomponents ?? {}).find(([, each]) => each === type)?.[0];
    const titled = type === named.component && named.title?.split('/').at(-1)?.replace(/\W/g, '');
    const own = getComponentName(type);
    const written = writtenNames.get(type);
    // `Component` says nothing, and a display name such as `Menu.Item` is how its users write it.
    const isOwnBetter =
      written === 'Component' || (!written?.includes('.') && MEMBER.test(own ?? ''));
    return (isOwnBetter ? undefined : written) ?? own ?? listed ?? (titled || 'Component');
  };
}
