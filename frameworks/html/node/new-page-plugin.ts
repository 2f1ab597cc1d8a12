import type { Plugin } from 'vite';
import { climb } from '../../../server/patches/keep-addresses.ts';
import { isInPackage } from '../../../server/system/paths.ts';
import { PAGE_OUTDATED } from '../../../stories/protocol/dev-server.ts';

/** An element may be registered far from its class, so any subclass counts. */
const DEFINES_ELEMENT =
  /\bcustomElements?\b|\bclass\b[^{};]*\bextends\b|\bdefine(Element|Custom\w+)?\(/;

/**
 * A page keeps a custom element's first definition for good. So an edit that would run such a
 * module again gets a new page, in place of its hot update.
 */
export function newPagePlugin(): Plugin {
  const definers = new Set<string>();
  return {
    name: 'previewkit:new-page',
    apply: 'serve',
    enforce: 'post',
    transform(code, id) {
      if (!isInPackage(id) && DEFINES_ELEMENT.test(code)) definers.add(id);
    },
    handleHotUpdate({ modules, server }) {
      const rerun = climb(modules, (from) => !from.isSelfAccepting);
      const isOutdated = [...rerun].some(
        ({ file, isSelfAccepting }) => !isSelfAccepting && definers.has(file ?? ''),
      );
      if (isOutdated) server.ws.send(PAGE_OUTDATED, {});
    },
  };
}
