import { getDocgen, setDocgen } from '../prop-types/component-docgen.ts';
import { DOCGEN_GLOBAL, type DocgenReceiver, type StoryDocgen } from '../protocol/docgen.ts';

/**
 * Takes what compiled modules bring. The result gets the docgen of each story file that does.
 * @param onPartial Hears of each component that the dev server can say more about.
 */
export function receiveDocgen(
  onPartial?: (key: string, component: unknown) => void,
): ReadonlyMap<string, StoryDocgen> {
  const files = new Map<string, StoryDocgen>();
  const receiver: DocgenReceiver = {
    setFile: (file, docgen) => files.set(file, docgen),
    setComponent(component, docgen, key) {
      if (docgen && !(key && getDocgen(component))) setDocgen(component, docgen);
      if (key) onPartial?.(key, component);
    },
  };
  Object.assign(globalThis, { [DOCGEN_GLOBAL]: receiver });
  return files;
}
