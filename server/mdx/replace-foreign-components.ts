import type { Root } from 'mdast';
import { FOREIGN_COMPONENT } from '../../addons/docs/page-data.ts';
import { COMPONENT_FILE } from '../system/find-script.ts';
import { createScope, getLine, listElements } from './mdx-tree.ts';

/**
 * A remark plugin that puts a message in the place of each Vue or Svelte component. React would
 * throw for the whole page, and name neither the component nor the remedy.
 */
export const replaceForeignComponents = (file: string) => () => (tree: Root) => {
  const { imports } = createScope(tree).table;
  for (const element of listElements(tree)) {
    if (!COMPONENT_FILE.test(imports.get(element.name)?.specifier ?? '')) continue;
    const props = { name: element.name, place: `${file}, line ${getLine(element)}` };
    element.name = FOREIGN_COMPONENT;
    element.attributes = Object.entries(props).map(([name, value]) => ({
      type: 'mdxJsxAttribute',
      name,
      value,
    }));
  }
};
