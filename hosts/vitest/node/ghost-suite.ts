import { randomUUID } from 'node:crypto';
import {
  type FoundComponent,
  findComponents,
  listComponents,
  openAppFiles,
} from '../../../features/init/app/find-components.ts';
import { indexUses, type UseIndex } from '../../../features/init/app/find-examples.ts';
import { printObject } from '../../../features/init/app/guess-value.ts';
import { makeArgs } from '../../../features/init/app/make-args.ts';
import type { Project } from '../../../server/project/read-project.ts';
import { SourceFile } from '../../../server/source/source-file.ts';
import { SourceTree } from '../../../server/source/source-tree.ts';
import { toImportPath } from '../../../server/system/paths.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { GHOST_MODULE } from '../../../server/vite/module-names.ts';
import type { TestEntry } from '../protocol.ts';
import { ghostPackagesPlugin } from './ghost-packages-plugin.ts';
import { listParents } from './list-parents.ts';
import { toPattern } from './story-suite.ts';
import { SUITE_MODULE_PATH, type Suite } from './suite.ts';

const quote = JSON.stringify;

/** What shows its parts only while it is open. */
const OPENS = /(Dialog|Modal|Drawer|Sheet|Popover|HoverCard|Tooltip|Menu|Sub|Select|Collapsible)$/;

/** A story file with one story for each component. */
async function printStories(
  tree: SourceTree,
  uses: UseIndex,
  file: string,
  components: FoundComponent[],
): Promise<string> {
  const printPart = async (component: FoundComponent, isParent = false) => {
    const values = new Map((await makeArgs(tree, component, uses)).values);
    if (isParent && OPENS.test(component.name)) values.set('open', 'true');
    const args = printObject([...values]);
    return `[components[${quote(component.exportName)}], ${args.replaceAll('<span />', "createElement('span')")}]`;
  };
  const stories = components.map(async (component, index) => {
    const parents: string[] = [];
    for (const guess of listParents(component, components, uses))
      parents.push(`[${await Promise.all(guess.map((each) => printPart(each, true)))}]`);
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
  const files = await openAppFiles(tree, project.viteRoot);
  const found = findComponents(files);
  if (!found.size) throw new UserError(`no file in ${project.viteRoot} exports a component.`);
  const uses = await indexUses(tree, files);
  const modules = new Map<string, string>();
  return {
    kind: 'ghosts',
    include: [...found.keys()].map((file) => toPattern(project, file)),
    exclude: [],
    plugins: [ghostPackagesPlugin(project)],
    isTestFile: (file) => found.has(file),
    async read(file) {
      // In watch mode, the file may have changed.
      const source = SourceFile.open(file);
      const isChanged = source && source.code !== tree.open(file)?.code;
      const components = isChanged ? listComponents(source) : (found.get(file) ?? []);
      const url = `${SUITE_MODULE_PATH}${randomUUID()}.js`;
      modules.set(url, await printStories(tree, uses, file, components));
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
