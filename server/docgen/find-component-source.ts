import { findFileOrSource, findSource } from '../source/find-source.ts';
import { COMPONENT_FILE, isFile } from '../system/find-script.ts';

/** The script or the component's file that an import of this absolute path means. */
export function findComponentSource(path: string): string | null {
  if (COMPONENT_FILE.test(path)) return findFileOrSource(path);
  // With `.vue` in `resolve.extensions`, an import may leave that ending out.
  const component = [`${path}.vue`, `${path}/index.vue`].find(isFile);
  return findSource(path) ?? (component ? findFileOrSource(component) : null);
}
