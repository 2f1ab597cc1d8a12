import { isAbsolute } from 'node:path';
import { withoutQuery } from '../../../../addons/api/text.ts';
import { toImportPath } from '../../../../server/system/paths.ts';

// Chromatic's command knows a Vite build by these names. What the second imports is a story file,
// and a change to what the third imports reaches every story.
const APP = '/virtual:/@storybook/builder-vite/vite-app.js';
const STORIES = '/virtual:/@storybook/builder-vite/storybook-stories.js';
const ANNOTATIONS = '/virtual:/@storybook/builder-vite/project-annotations.js';

/** Webpack's form: each module, with those that import it. */
export interface Stats {
  modules: { id: string; name: string; reasons: { moduleName: string }[] }[];
}

export interface ModuleGraph {
  /** The ids that the preview's entry imports. */
  roots: readonly string[];
  listImports(id: string): readonly string[];
  isStoryFile(id: string): boolean;
}

/** A file is one module, with whatever query or prefix the bundler has for it. */
function toName(root: string, id: string): string {
  const bare = id.replace(/^\0/, '');
  return isAbsolute(bare) && !bare.startsWith('/@')
    ? toImportPath(root, withoutQuery(bare))
    : `/virtual:${bare}`;
}

/** The preview's modules, by their paths from `root`. */
export function computeStats(root: string, graph: ModuleGraph): Stats {
  const importers = new Map([
    [APP, new Set<string>()],
    [STORIES, new Set([APP])],
    [ANNOTATIONS, new Set([APP])],
  ]);
  const reached = new Set<string>();
  const add = (id: string, importer: string) => {
    const name = toName(root, id);
    reached.add(id);
    if (name !== importer) importers.set(name, (importers.get(name) ?? new Set()).add(importer));
  };
  for (const id of graph.roots) add(id, graph.isStoryFile(id) ? STORIES : ANNOTATIONS);
  for (const id of reached) for (const each of graph.listImports(id)) add(each, toName(root, id));
  return {
    modules: [...importers.keys()].sort().map((name) => ({
      id: name,
      name,
      reasons: [...(importers.get(name) ?? [])].sort().map((moduleName) => ({ moduleName })),
    })),
  };
}
