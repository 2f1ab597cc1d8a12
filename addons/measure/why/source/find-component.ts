import { findWrittenTag, locateTag } from '../../../api/source/find-written-tag.ts';
import { type Component, findReactComponent } from './find-react-component.ts';

/** Where the project's code writes an element, in React, Vue or Svelte. */
export async function findComponentOf(element: Element): Promise<Component | undefined> {
  const tag = findWrittenTag(element);
  if (!tag) return findReactComponent(element);
  // The file has the component's name already.
  const place = await locateTag(tag);
  return place && { place };
}
