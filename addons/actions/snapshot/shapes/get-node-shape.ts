import { createId } from '../../../../channel/create-id.ts';
import type { UserValue } from '../../../../channel/events.ts';
import type { Shape } from '../types.ts';
import { createKeyedShape } from './create-keyed-shape.ts';
import { memoize } from './memoize.ts';
import { hideSecrets, isPassword, PASSWORD } from './passwords.ts';
import { askPlatform, type Lineage, readProperty } from './reflect.ts';

const getIdentity = /* @__PURE__ */ memoize(createId);

const toCamelCase = (attribute: string) =>
  attribute.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** The properties that a custom element's class declares as public, so that their getters may run. */
const listDeclared = /* @__PURE__ */ memoize((type: UserValue): string[] => {
  // First, because Lit fills in `elementProperties` when this is read.
  const attributes: string[] = [...(type.observedAttributes ?? [])];
  const ofLit = [...(type.elementProperties ?? [])].filter(([, { state }]) => !state);
  return [
    ...(type.formAssociated ? ['name', 'value', 'checked'] : []),
    ...ofLit.map(([key]) => key).filter((key) => typeof key === 'string'),
    ...attributes.map(toCamelCase),
  ];
});

/** A DOM node as its tag, with the state of a form control. Frameworks' own fields stay out. */
export function getNodeShape(node: object, lineage: Lineage): Shape {
  const { name, base } = lineage;
  const ask = (key: string, argument?: string) => askPlatform(node, base, key, argument);
  const tag = 'id' in base && ask('localName');
  const isCustom = /-/.test(tag);
  const declared = isCustom ? listDeclared(node.constructor) : [];
  const readCustom = (key: string) =>
    declared.includes(key) ? Reflect.get(node, key) : readProperty(node, lineage, key);
  const read = isCustom ? readCustom : ask;
  const type = read('type');
  const isControl = isCustom || 'form' in base || 'labels' in base;
  const keys = isControl ? ['name', 'value'] : 'wholeText' in base ? ['data'] : [];
  if (isCustom || type === 'checkbox' || type === 'radio') keys.push('checked');
  if (type === 'file') keys.push('files');
  if (type === 'select-multiple') keys.push('selectedOptions');
  const isSecret = () =>
    type === 'password' ||
    ((isCustom || 'placeholder' in base) && isPassword(node)) ||
    (isCustom && 'value' in node && ask('querySelector', PASSWORD));
  return {
    ...createKeyedShape(
      'node',
      name,
      [...new Set([...keys, ...declared])].filter((key) => key in node),
      hideSecrets(isSecret, read),
    ),
    identity: getIdentity(node),
    text: tag
      ? `<${[tag + (ask('id') && `#${ask('id')}`), ...ask('classList')].join('.')}>`
      : ask('nodeName'),
  };
}
