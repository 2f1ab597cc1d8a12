import type { ArgValueType } from '../../addons/api/arg-type.ts';
import { readField } from '../../addons/api/read-field.ts';
import type { DocgenType } from '../protocol/docgen.ts';

const SCALARS = ['string', 'number', 'boolean', 'symbol'];
const KEYWORDS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
]);

/** The value that a literal's source text spells. */
function readLiteral(text: string): unknown {
  const [, , quoted] = /^(['"`])(.*)\1$/s.exec(text) ?? [];
  if (quoted !== undefined) return quoted.replace(/\\(['"`\\])/g, '$1');
  if (KEYWORDS.has(text)) return KEYWORDS.get(text);
  return Number.isNaN(Number(text)) ? text : Number(text);
}

const toEnum = (texts: string[]): ArgValueType => ({
  name: 'enum',
  value: texts.filter((text) => text !== 'undefined').map(readLiteral),
});

const withRaw = ({ raw }: DocgenType, type: ArgValueType) => (raw ? { raw, ...type } : type);

/** A union's members, also those of the unions within it. */
export const listMembers = (type: DocgenType): DocgenType[] =>
  type.name === 'union' && type.elements ? type.elements.flatMap(listMembers) : [type];

function convertUnion(union: DocgenType): ArgValueType {
  const members = listMembers(union).filter(({ name }) => name !== 'undefined');
  const choices = members.filter(({ name }) => name !== 'null');
  if (choices.length && choices.every(({ name }) => name === 'literal')) {
    const type = toEnum([...new Set(members.map(({ name, value }) => String(value ?? name)))]);
    const labels = choices.flatMap(({ value, raw }) => (raw ? [[value, raw]] : []));
    return labels.length ? { ...type, labels: Object.fromEntries(labels) } : type;
  }
  // That it may be unset does not change what it is.
  if (choices[0] && choices.length === 1) return convertCodeType(choices[0]);
  if (choices.length && choices.every(({ type }) => type === 'function'))
    return { name: 'function' };
  return { name: 'union', value: union.elements?.map(convertCodeType) };
}

function convertSignature({ type, signature }: DocgenType): ArgValueType {
  if (type === 'function') return { name: 'function' };
  const properties = signature?.properties ?? [];
  const fields = properties.flatMap(({ key, value }) =>
    typeof key === 'string' && value
      ? [[key, { ...convertCodeType(value), ...(value.required && { required: true }) }]]
      : [],
  );
  return { name: 'object', value: Object.fromEntries(fields) };
}

/** Converts a type that react-docgen has read from TypeScript or Flow. */
export function convertCodeType(type: DocgenType): ArgValueType {
  const { name, elements } = type;
  if (SCALARS.includes(name)) return { name };
  if (name === 'literal') return { name, value: readLiteral(String(type.value)) };
  if (name === 'union') return withRaw(type, convertUnion(type));
  if (name === 'signature') return withRaw(type, convertSignature(type));
  if (name === 'Array' || name === 'intersection')
    return withRaw(type, { name: name.toLowerCase(), value: elements?.map(convertCodeType) });
  return withRaw(type, { name: 'other', value: name });
}

const LITERAL = /^(".*"|'.*'|-?[\d.]+|true|false|null)$/;

/** react-docgen-typescript names any other type by its text. */
function convertText(text: string): ArgValueType {
  const members = text.split(' | ');
  if (members.length > 1 && members.every((each) => LITERAL.test(each))) return toEnum(members);
  const given = members.filter((each) => each !== 'undefined' && each !== 'null');
  if (given.length && given.every((each) => SCALARS.includes(each))) {
    const value = given.map((name) => ({ name }));
    return value.length > 1 ? { name: 'union', value } : (value[0] as ArgValueType);
  }
  return { name: /^\(.*\) => /.test(text) ? 'function' : 'other', value: text };
}

/** Whether the `value` of a list's or a dictionary's type is the type of its items. */
export const isType = (value: DocgenType['value']): value is DocgenType =>
  !!readField(value, 'name');

/** The keys and types in the `value` of a `shape`. */
export const listFields = (value: DocgenType['value']): [string, DocgenType][] =>
  typeof value === 'object' ? Object.entries(value) : [];

function convertValidator({ name, value }: DocgenType): ArgValueType {
  if (SCALARS.includes(name) || name === 'object') return { name };
  switch (name) {
    case 'bool':
      return { name: 'boolean' };
    case 'func':
      return { name: 'function' };
    case 'enum':
      // A list that needs the module to run is only its source text.
      return Array.isArray(value)
        ? toEnum(value.map((each) => String(each.value)))
        : { name: 'other', value };
    case 'instanceOf':
      return { name: 'other', value: value === 'Date' ? value : name };
    case 'union':
      return { name, value: Array.isArray(value) ? value.map(convertPropType) : [] };
    case 'array':
    case 'arrayOf':
      return { name: 'array', value: isType(value) ? convertPropType(value) : undefined };
    case 'shape':
    case 'exact': {
      const fields = listFields(value);
      const converted = fields.map(([key, each]) => [key, convertPropType(each)]);
      return { name: 'object', value: Object.fromEntries(converted) };
    }
    default:
      return convertText(String(name));
  }
}

/** Converts a type from PropTypes, or from react-docgen-typescript. */
export const convertPropType = (type: DocgenType): ArgValueType =>
  withRaw(type, convertValidator(type));
