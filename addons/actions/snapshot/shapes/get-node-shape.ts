import { createId } from '../../../../channel/create-id.ts';
import { toCamelCase } from '../../../api/text.ts';
import type { Shape } from '../types.ts';
import { createKeyedShape } from './create-keyed-shape.ts';
import type { Lineage } from './get-lineage.ts';
import { memoize } from './memoize.ts';
import { hideSecrets, isPassword, PASSWORD_SELECTOR } from './passwords.ts';
import { readProperty } from './read-property.ts';
import { askPlatform } from './reflect.ts';

const getIdentity = /* @__PURE__ */ memoize(createId);

/** The class of a custom element. `elementProperties` is Lit's. */
interface ElementClass {
  name: string;
  observedAttributes?: Iterable<string>;
  formAssociated?: boolean;
  elementProperties?: Iterable<[key: PropertyKey, options: { state?: boolean }]>;
}

/** The properties that a custom element's class declares as public, so that their getters may run. */
const listDeclared = /* @__PURE__ */ memoize((type: ElementClass): string[] => {
  // First, because Lit fills in `elementProperties` when this is read.
  const attributes: string[] = [...(type.observedAttributes ?? [])];
  const ofLit = [...(type.elementProperties ?? [])].filter(([, { state }]) => !state);
  return [
    ...(type.formAssociated ? ['name', 'value', 'checked'] : []),
    ...ofLit.map(([key]) => key).filter((key) => typeof key === 'string'),
    ...attributes.map(toCamelCase),
  ];
});

/** The properties that hold the state of a built-in node: a form control's value, or its text. */
function listStateKeys(base: object, type: unknown): string[] {
  const isControl = 'form' in base || 'labels' in base;
  const isText = 'wholeText' in base;
  const keys = isControl ? ['name', 'value'] : [];
  if (isText) keys.push('data');
  if (type === 'checkbox' || type === 'radio') keys.push('checked');
  return keys;
}

/** An element as `<button#save.primary>`. */
function describeElement(tag: string, id: string, classes: Iterable<string>): string {
  const head = id ? `${tag}#${id}` : tag;
  return `<${[head, ...classes].join('.')}>`;
}

/** A DOM node as its tag, with the state of a form control. Frameworks' own fields stay out. */
export function getNodeShape(node: object, lineage: Lineage): Shape {
  const { name, base } = lineage;
  const ask = <Key extends string>(key: Key, argument?: string) =>
    askPlatform(node, base, key, argument);
  const isElement = 'id' in base;
  const tag: string | undefined = isElement ? ask('localName') : undefined;
  const isCustom = !!tag?.includes('-');
  const declared = isCustom ? listDeclared(node.constructor) : [];
  const readCustom = (key: string) =>
    declared.includes(key) ? Reflect.get(node, key) : readProperty(node, lineage, key);
  const read = isCustom ? readCustom : ask;

  const type = read('type');
  const keys = isCustom ? ['name', 'value', 'checked'] : listStateKeys(base, type);
  if (type === 'file') keys.push('files');
  if (type === 'select-multiple') keys.push('selectedOptions');
  const presentKeys = [...new Set([...keys, ...declared])].filter((key) => key in node);

  function isSecret(): boolean {
    if (type === 'password') return true;
    if (!isCustom) return 'placeholder' in base && isPassword(node);
    return isPassword(node) || ('value' in node && !!ask('querySelector', PASSWORD_SELECTOR));
  }

  return {
    ...createKeyedShape('node', name, presentKeys, hideSecrets(isSecret, read)),
    identity: getIdentity(node),
    text: tag ? describeElement(tag, ask('id'), ask('classList')) : ask('nodeName'),
  };
}
