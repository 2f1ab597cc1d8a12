import type { Plugin } from 'vite';
import type { SiteRequest } from '../../../../../features/diff/site/site-request.ts';
import { getDistDir } from '../../../../../server/system/own-package.ts';
import { isInPackage, isInside, toRealPath } from '../../../../../server/system/paths.ts';

/** Loads a linked package from the base's copy of the repository, though its link leads to the user's. */
export function remapPlugin(remap: NonNullable<SiteRequest['remap']>): Plugin {
  const [from, to] = [toRealPath(remap.from), toRealPath(remap.to)];
  const move = (id: string) =>
    isInside(from, id) &&
    !isInside(to, id) &&
    !isInside(getDistDir(), id) &&
    !isInPackage(id.slice(from.length))
      ? to + id.slice(from.length)
      : id;
  return {
    name: 'previewkit:remap',
    enforce: 'pre',
    resolveId: {
      order: 'pre',
      // A relative path stays on the side of its importer.
      filter: { id: /^[^.\0]/ },
      async handler(source, importer, options) {
        const resolved = await this.resolve(source, importer, { ...options, skipSelf: true });
        return resolved && { ...resolved, id: move(resolved.id) };
      },
    },
  };
}
