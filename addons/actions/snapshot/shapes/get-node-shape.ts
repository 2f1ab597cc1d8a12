import { createId } from '../../../../channel/create-id.ts';
import type { Shape } from '../types.ts';
import { createKeyedShape } from './create-keyed-shape.ts';
import { memoize } from './memoize.ts';
import { hideSecrets, isPassword } from './passwords.ts';
import { askPlatform, type Lineage } from './reflect.ts';

const getIdentity = /* @__PURE__ */ memoize(createId);

/** A DOM node as its tag, with the state of a form control. Frameworks' own fields stay out. */
export function getNodeShape(node: object, { name, base }: Lineage): Shape {
  const ask = (key: string) => askPlatform(node, base, key);
  const tag = 'id' in base && ask('localName');
  const type = ask('type');
  const keys = 'validity' in base ? ['name', 'value'] : 'wholeText' in base ? ['data'] : [];
  if (type === 'checkbox' || type === 'radio') keys.push('checked');
  if (type === 'file') keys.push('files');
  if (type === 'select-multiple') keys.push('selectedOptions');
  if (tag === 'option') keys.push('value');
  return {
    ...createKeyedShape('node', name, keys, hideSecrets(isPassword(node), ask)),
    identity: getIdentity(node),
    text: tag
      ? `<${[tag + (ask('id') && `#${ask('id')}`), ...ask('classList')].join('.')}>`
      : ask('nodeName'),
  };
}
