import { isTooDeep, MAX_SELECTOR_DEPTH } from '../../api/selector-depth.ts';
import { findRoots } from '../../overlay/find-roots.ts';
import { isLaidOut } from '../../overlay/iframes/iframe-tree.ts';
import { isOwnUi } from '../../overlay/is-own-ui.ts';
import type { MeasureError } from '../types.ts';

function* getRoots(): Iterable<ParentNode> {
  yield document;
  yield* findRoots().slice(1);
}

/** The first match that has a box, in the document or else in an open shadow root or iframe. */
export function findBySelector(selector: string): Element | MeasureError {
  if (isTooDeep(selector)) {
    const message = `The selector has more than ${MAX_SELECTOR_DEPTH} levels of brackets.`;
    return { reason: 'invalid-selector', message };
  }
  try {
    document.documentElement.matches(selector);
  } catch {
    return { reason: 'invalid-selector', message: `"${selector}" is not a valid selector.` };
  }
  let matched = false;
  for (const root of getRoots()) {
    for (const element of root.querySelectorAll(selector)) {
      if (isOwnUi(element)) continue;
      if (isLaidOut(element)) return element;
      matched = true;
    }
  }
  return matched
    ? {
        reason: 'not-rendered',
        message: `No match of "${selector}" has a box. It may have display: none or contents.`,
      }
    : { reason: 'not-found', message: `No element matches "${selector}".` };
}
