import type { NodePath } from '@babel/traverse';
import type { JSXElement, Node } from '@babel/types';
import type { SourceTree } from '../../server/source/source-tree.ts';
import { type FoundComponent, readComponent } from './app/find-components.ts';
import { followComponent, listResults, type Value } from './app/follow-value.ts';
import { getTag, isMarkup, listElements, nameElement } from './app/jsx.ts';

const PLAIN_HOOKS = /^use(State|Effect|Memo|Ref|Callback|Id)$/;
/** What holds other things, or shows only once it is opened. */
const NOT_SHOWN =
  /(Providers?|Context|Layout|Wrapper|Guard|Route|Boundary|Portal|Modal|Dialog|Drawer|Sheet|Popover|Helmet|Navigate|Outlet|Toaster)$/;
/** Elements that can be seen with nothing inside. */
const DRAWN = /^(img|svg|input|textarea|select|progress|hr)$/;

/** Whether it, and each of the app's components in it, needs nothing from around it. */
async function standsAlone(tree: SourceTree, { file, path }: Value, seen: Set<NodePath>) {
  if (seen.has(path)) return true;
  seen.add(path);
  const code = file.print(path.node);
  const hooks = code.match(/\buse([A-Z]\w*)?(?=[(<])/g) ?? [];
  if (code.includes('createPortal') || !hooks.every((hook) => PLAIN_HOOKS.test(hook))) return false;
  for (const element of listElements(path)) {
    const name = nameElement(file, element);
    if (/^[a-z]\w*$/.test(name)) continue;
    if (NOT_SHOWN.test(name)) return false;
    const tag = { file, path: getTag(element) };
    const inner = await followComponent(tree, tag);
    if (/^createContext\b|\.createContext\b/.test(inner.file.print(inner.path.node))) return false;
    const body = readComponent(inner.file, inner.path)?.body;
    if (body && !(await standsAlone(tree, { ...inner, path: body }, seen))) return false;
  }
  return true;
}

/** Whether an element has text, a picture or one of the args in it. */
function hasContent(
  { file }: FoundComponent,
  element: NodePath<JSXElement>,
  given: string[],
): boolean {
  const { children, openingElement } = element.node;
  const isSpread = ({ type }: Node) => type === 'JSXSpreadAttribute';
  const words = (node: Node): string[] => file.print(node).match(/[\w$]+/g) ?? [];
  return (
    DRAWN.test(nameElement(file, element)) ||
    (given.includes('children') && openingElement.attributes.some(isSpread)) ||
    children.some(
      (child) =>
        (child.type === 'JSXText' && child.value.trim()) ||
        (child.type === 'JSXExpressionContainer' &&
          words(child).some((word) => given.includes(word))),
    )
  );
}

/**
 * Whether the source shows that a component draws something by itself.
 * @param given The names of its args.
 */
export async function showsAlone(tree: SourceTree, component: FoundComponent, given: string[]) {
  const { file, body, name } = component;
  if (!body?.isFunction() || NOT_SHOWN.test(name)) return false;
  return (
    listResults(body).every(({ node }) => isMarkup(node)) &&
    listElements(body).some((element) => hasContent(component, element, given)) &&
    standsAlone(tree, { file, path: body }, new Set())
  );
}
