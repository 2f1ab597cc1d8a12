import { removeClassHashes } from '../../../addons/api/source/remove-class-hashes.ts';
import { isGeneratedClass } from '../../protocol/capture.ts';

export type NameComponent = (element: Element) => string | undefined;

/** Such as `span.label in Badge`. */
export function labelElement(node: Element, nameComponent: NameComponent): string {
  if (node.id === 'storybook-root') return '#storybook-root';
  const name = [...node.classList].find((each) => !isGeneratedClass(each) && !/^sb-/.test(each));
  const component = nameComponent(node);
  const own = node.localName + (name ? `.${removeClassHashes(name)}` : '');
  return component ? `${own} in ${component}` : own;
}
