import { setDocgen } from '../prop-types/component-docgen.ts';
import { DOCGEN_GLOBAL, type DocgenReceiver, type StoryDocgen } from '../protocol/docgen.ts';

/** Takes what compiled modules bring. The result gets the docgen of each story file that does. */
export function receiveDocgen(): ReadonlyMap<string, StoryDocgen> {
  const files = new Map<string, StoryDocgen>();
  const receiver: DocgenReceiver = {
    setFile: (file, docgen) => files.set(file, docgen),
    setComponent: setDocgen,
  };
  Object.assign(globalThis, { [DOCGEN_GLOBAL]: receiver });
  return files;
}
