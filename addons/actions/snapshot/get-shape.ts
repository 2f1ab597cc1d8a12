import type { UserValue } from '../../../channel/events.ts';
import {
  askPlatform,
  getDescriptor,
  getLineage,
  isNative,
  Placeholder,
  readOwn,
  readProperty,
} from './reflect.ts';
import type { Kind, Shape } from './types.ts';

/** Fields of events that are internal, obsolete, repeat another, or make the browser lay out. */
const EVENT_NOISE =
  /^(_|.$|layer|offset|screen|view|src|return|cancel|eventP|is[DPT]|tilt|tw|tang|persist|wh|time|moz|range)|Element|Angle|riginal|Capab/;

/** Fields of events that tell what was typed. */
const TYPED = /^(key|data)$|code/i;

/** Whether this is a password field, even a revealed one, or a component with the focus in one. */
const isPassword = (element: UserValue): boolean =>
  !!element?.matches &&
  (element.matches('[type=password],[autocomplete*=password]') ||
    isPassword(element.shadowRoot?.activeElement));

/** The name of a function, or of what React accepts as the type of an element. */
const getName = (type: UserValue): string =>
  Object(type) === type
    ? readOwn(type, 'displayName') ||
      readOwn(type, 'name') ||
      getName(readOwn(type, 'render') ?? readOwn(type, 'type'))
    : (type?.description ?? type ?? '');

/** Says what kind of object this is, how many entries it has, and how to read each. */
export function getShape(value: UserValue): Shape {
  if (typeof value === 'function') return { kind: 'function', text: getName(value) };

  const lineage = getLineage(value);
  const { name, platform, base, owners } = lineage;
  const ask = (key: string) => askPlatform(value, base, key);
  const read = (key: PropertyKey) => readProperty(value, lineage, key);
  const indexed = (
    kind: Kind,
    size: number,
    getValue: Shape['getValue'],
    getKey?: Shape['getKey'],
  ): Shape => ({
    kind,
    name,
    size,
    getValue,
    getKey,
  });
  const keyed = (kind: Kind, keys: PropertyKey[], get: (key: UserValue) => unknown = read) =>
    indexed(
      kind,
      keys.length,
      (i) => get(keys[i]),
      (i) => keys[i],
    );
  const hide = (secret: boolean, keys: RegExp, get: typeof ask) => (key: string) =>
    secret && keys.test(key) ? new Placeholder('hidden') : get(key);

  // First, because a window of another origin throws on nearly every other question.
  if (value === globalThis || isNative(getDescriptor(value, 'window')?.get)) {
    return { ...keyed('window', ['href'], () => value.location.href), name: 'Window' };
  }

  if ('nodeType' in base) {
    const tag = 'id' in base && ask('localName');
    const keys = 'validity' in base ? ['name', 'value'] : 'wholeText' in base ? ['data'] : [];
    const type = ask('type');
    if (/^(checkbox|radio)/.test(type)) keys.push('checked');
    if (type === 'file') keys.push('files');
    if (type === 'select-multiple') keys.push('selectedOptions');
    if (tag === 'option') keys.push('value');
    return {
      ...keyed('node', keys, hide(isPassword(value), /value/, ask)),
      text: tag
        ? `<${[tag + (ask('id') && `#${ask('id')}`), ...ask('classList')].join('.')}>`
        : ask('nodeName'),
    };
  }

  if (/^(Date|RegExp|URL|Number|String|Boolean)$/.test(platform)) {
    return { kind: 'value', name, text: ask('toJSON') ?? ask('toString') };
  }

  const isArray = Array.isArray(value);
  if (isArray || (Symbol.iterator in base && 'length' in base)) {
    return indexed('array', isArray ? value.length : ask('length'), read);
  }

  if ('byteLength' in base) {
    const bytes = new Uint8Array(ask('buffer') ?? value, ask('byteOffset'), ask('byteLength'));
    return indexed('array', bytes.length, (i) => bytes[i]);
  }

  if (Symbol.iterator in base && 'entries' in base) {
    const iterator = ask('entries');
    const seen: UserValue[] = [];
    const pick = (part: number) => (i: number) => {
      while (seen.length <= i) seen.push(iterator.next().value);
      return seen[i][part];
    };
    const size = ask('size') ?? [...ask('entries')].length;
    return 'add' in base ? indexed('set', size, pick(1)) : indexed('map', size, pick(1), pick(0));
  }

  const brand = readOwn(value, '$$typeof');
  if (typeof brand === 'symbol' && /react.*element/.test(getName(brand))) {
    const props = readOwn(value, 'props');
    return {
      ...keyed('react', Object.keys(props), (key) => readProperty(props, getLineage(props), key)),
      text: getName(readOwn(value, 'type')),
    };
  }

  const isReactEvent = '_reactName' in value;
  const isEvent = isReactEvent || 'preventDefault' in base;
  const isError = 'message' in base && 'name' in base;
  const own = platform === 'Object' ? Reflect.ownKeys(value) : Object.getOwnPropertyNames(value);
  if (platform === 'Object' && owners.length < 2 && !isEvent) return keyed('object', own);

  const isUseful = (key: PropertyKey) => !(isEvent && EVENT_NOISE.test(String(key)));
  const keys = new Set([
    ...(isEvent ? ['type', 'target'] : isError ? ['name', 'message', 'stack'] : []),
    ...(isReactEvent ? own.filter(isUseful) : own),
  ]);
  const prototypes = owners.slice(1);
  for (let each = base; Object.getPrototypeOf(each); each = Object.getPrototypeOf(each)) {
    prototypes.push(each);
  }
  for (const prototype of prototypes) {
    for (const key of Object.getOwnPropertyNames(prototype)) {
      if (isUseful(key) && getDescriptor(prototype, key)?.get) keys.add(key);
    }
  }
  if (!isEvent) return keyed(isError ? 'error' : 'object', [...keys]);
  return {
    ...keyed('event', [...keys], hide(isPassword(read('target')), TYPED, read)),
    // A production build of React has no class names.
    name: isReactEvent ? 'SyntheticEvent' : name,
  };
}
