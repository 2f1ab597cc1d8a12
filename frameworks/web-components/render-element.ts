import type { StoryContext } from '../../addons/api/preview/types.ts';
import { isObject } from '../../addons/api/read-field.ts';
import type { Args } from '../../channel/events.ts';
import { nothingToRender } from '../../stories/nothing-to-render.ts';
import { isValidComponent } from './given-manifest.ts';
import { type ArgKind, DEFAULT_SLOT, readArgKey } from './manifest/arg-keys.ts';
import { printRule } from './print-rule.ts';

const rendered = new WeakSet<object>();

/** Whether `renderElement` made this. */
export const isRenderedElement = (output: unknown): boolean =>
  isObject(output) && rendered.has(output);

export function observes(tag: string, attribute: string): boolean {
  const observed: unknown = Reflect.get(customElements.get(tag) ?? {}, 'observedAttributes');
  return Array.isArray(observed) && observed.includes(attribute);
}

function fillSlot(element: HTMLElement, name: string, content: unknown): void {
  const template = document.createElement('template');
  if (content instanceof Node) template.content.append(content.cloneNode(true));
  else template.innerHTML = String(content);
  for (const node of [...template.content.childNodes]) {
    const isText = node instanceof Text && !!node.data.trim();
    if (name === DEFAULT_SLOT) element.append(node);
    else if (node instanceof Element || isText) {
      // Only an element can name its slot.
      const child = node instanceof Element ? node : document.createElement('span');
      if (isText) child.append(node);
      child.setAttribute('slot', name);
      element.append(child);
    }
  }
}

function findKind(element: HTMLElement, key: string, value: unknown) {
  if (key in element) return { name: key };
  const isAttribute = !isObject(value) && observes(element.localName, key);
  return isAttribute ? { kind: 'attr' as const, name: key } : readArgKey(key);
}

function bind(element: HTMLElement, kind: ArgKind, name: string, value: unknown): void {
  if (kind === 'slot') fillSlot(element, name, value);
  else if (kind === 'event' && typeof value === 'function')
    element.addEventListener(name, value as EventListener);
  else if (kind === 'attr' && value !== false && !isObject(value))
    element.setAttribute(name, value === true ? '' : String(value));
}

/** The `render` of a story that has none: the element that its meta names, with the args applied. */
export function renderElement(args: Args, { id, component }: StoryContext): Node {
  if (!isValidComponent(component)) throw nothingToRender(id);
  const element = document.createElement(component);
  const rules: string[] = [];
  for (const [key, value] of Object.entries(args)) {
    if (value === undefined) continue;
    const isSet = value !== null && value !== '';
    if (key.startsWith('--')) {
      if (isSet) element.style.setProperty(key, String(value));
      continue;
    }
    const { kind, name } = findKind(element, key, value);
    if (!kind) Object.assign(element, { [key]: value });
    else if (!isSet) continue;
    else if (kind === 'part' || kind === 'state')
      rules.push(printRule(component, kind, name, value));
    else bind(element, kind, name, value);
  }
  const output = rules.length ? addStyle(element, rules) : element;
  rendered.add(output);
  return output;
}

/** The rules hold only beside the element, since a docs page has other stories of it. */
function addStyle(element: HTMLElement, rules: string[]): DocumentFragment {
  const style = document.createElement('style');
  style.textContent = `@scope {\n${rules.join('\n')}\n}`;
  const fragment = document.createDocumentFragment();
  fragment.append(style, element);
  return fragment;
}
