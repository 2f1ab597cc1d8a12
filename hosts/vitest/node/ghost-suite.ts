import { randomUUID } from 'node:crypto';
import {
  type FoundComponent,
  findComponents,
  listComponents,
  openAppFiles,
} from '../../../features/init/app/find-components.ts';
import { makeArgs } from '../../../features/init/app/make-args.ts';
import { printObject } from '../../../features/init/app/value-maker.ts';
import type { Project } from '../../../server/project/read-project.ts';
import { SourceFile } from '../../../server/source/source-file.ts';
import { SourceTree } from '../../../server/source/source-tree.ts';
import { toImportPath } from '../../../server/system/paths.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { GHOST_MODULE } from '../../../server/vite/module-names.ts';
import type { TestEntry } from '../protocol.ts';
import { toPattern } from './story-suite.ts';
import { SUITE_MODULE_PATH, type Suite } from './suite.ts';

const quote = JSON.stringify;

/** What a part such as `MenuItem` may need around it, the innermost first. */
function listParents(own: FoundComponent, all: FoundComponent[]): FoundComponent[] {
  const [root] = all
    .filter(({ name }) => name !== own.name && own.name.startsWith(name))
    .toSorted((a, b) => a.name.length - b.name.length);
  const base = root?.name ?? own.name;
  const provider = all.find((each) => each !== own && each.name === `${base}Provider`);
  const isInContent = !/(Content|List|Trigger|Portal|Overlay)$/.test(own.name);
  const holder =
    root &&
    isInContent &&
    all.find(({ name }) => name === `${base}Content` || name === `${base}List`);
  return [holder, root, provider].filter((each) => !!each);
}

/** A story file with one story for each component. */
async function printStories(
  tree: SourceTree,
  file: string,
  components: FoundComponent[],
): Promise<string> {
  const printPart = async (component: FoundComponent) => {
    const args = printObject((await makeArgs(tree, component)).values);
    return `[components[${quote(component.exportName)}], ${args.replaceAll('<span />', "createElement('span')")}]`;
  };
  const stories = components.map(async (component, index) => {
    const parents = await Promise.all(listParents(component, components).map(printPart));
    return `export const Ghost${index} = createGhost(${await printPart(component)}, [${parents}]);`;
  });
  return [
    "import { createElement } from 'react';",
    `import { createGhost } from '${GHOST_MODULE}';`,
    `import * as components from ${quote(file)};`,
    'export default {};',
    ...(await Promise.all(stories)),
  ].join('\n');
}

/** The project's exported components, each with a story that is made up and never written. */
export async function createGhostSuite(project: Project): Promise<Suite> {
  const tree = await SourceTree.of(project);
  const found = findComponents(await openAppFiles(tree, project.viteRoot));
  if (!found.size) throw new UserError(`no file in ${project.viteRoot} exports a component.`);
  const modules = new Map<string, string>();
  return {
    kind: 'ghosts',
    include: [...found.keys()].map((file) => toPattern(project, file)),
    exclude: [],
    isTestFile: (file) => found.has(file),
    async read(file) {
      // In watch mode, the file may have changed.
      const source = SourceFile.open(file);
      const components = source ? listComponents(source) : (found.get(file) ?? []);
      const url = `${SUITE_MODULE_PATH}${randomUUID()}.js`;
      modules.set(url, await printStories(tree, file, components));
      const path = toImportPath(project.root, file);
      const entries = components.map(
        ({ name }, index): TestEntry => ({
          type: 'story',
          subtype: 'story',
          id: `ghost--${name.toLowerCase()}`,
          name,
          title: 'Ghost',
          importPath: path,
          exportName: `Ghost${index}`,
          tags: ['test'],
        }),
      );
      return { path, url, entries };
    },
    load: (id) => modules.get(id),
  };
}
