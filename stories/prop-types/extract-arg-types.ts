import type { ArgTypes, Parameters } from '../../channel/events.ts';
import type { Docgen, DocgenProp } from '../protocol/docgen.ts';
import { parseComment } from '../protocol/parse-comment.ts';
import { getDocgen } from './component-docgen.ts';
import { convertCodeType, convertPropType } from './convert-type.ts';
import { summariseDefault, summariseType } from './summarise.ts';

function readTags(prop: DocgenProp) {
  const { description, tags } = parseComment(prop.description ?? '');
  tags.push(...Object.entries(prop.tags ?? {}));
  const list = (...names: string[]) =>
    // The type in braces is left out, because the prop's own type says it.
    tags.flatMap(([name, text]) => (names.includes(name) ? text.replace(/^\{.*?\}+\s*/, '') : []));
  const params = list('param', 'arg', 'argument').map((text) => {
    const [, name, about] = /^(\S*)[\s-]*(.*)/s.exec(text) ?? [];
    return { name, description: about };
  });
  const find = (wanted: string) => tags.find(([name]) => name === wanted)?.[1];
  const deprecated = find('deprecated');
  const [returns] = list('returns', 'return');
  const jsDocTags = {
    ...(deprecated !== undefined && { deprecated: deprecated || 'Deprecated' }),
    ...(params.length > 0 && { params }),
    ...(returns !== undefined && { returns: { description: returns } }),
  };
  return {
    description,
    isIgnored: find('ignore') !== undefined,
    statedDefault: find('default') ?? find('defaultValue'),
    jsDocTags: Object.keys(jsDocTags).length ? jsDocTags : undefined,
  };
}

function toArgType(name: string, prop: DocgenProp) {
  const { description, isIgnored, statedDefault, jsDocTags } = readTags(prop);
  if (isIgnored) return undefined;
  const codeType = prop.tsType ?? prop.flowType;
  const type = prop.type ? convertPropType(prop.type) : codeType && convertCodeType(codeType);
  return {
    name,
    description,
    type: { required: !!prop.required, ...type },
    table: {
      type: summariseType(prop),
      jsDocTags,
      defaultValue: summariseDefault(prop, statedDefault),
    },
  };
}

/** A row for each thing that the docgen lists, without controls. */
export function toArgTypes({ props, rows = [] }: Docgen = {}): ArgTypes {
  const argTypes = new Map<string, object>();
  for (const [name, prop] of Object.entries(props ?? {})) {
    const row = prop && toArgType(name, prop);
    if (row) argTypes.set(name, row);
  }
  for (const { name, category, handler, argType, ...prop } of rows) {
    const row = !argTypes.has(name) && toArgType(name, prop);
    if (!row) continue;
    const table = { ...row.table, category, ...argType?.table };
    argTypes.set(name, { ...row, ...(handler && { handler }), ...argType, table });
  }
  return Object.fromEntries(argTypes);
}

/** A row for each of a component's props, without controls. It is empty where none is known. */
export function extractArgTypes(component: unknown, parameters?: Parameters): ArgTypes {
  if (!component) return {};
  const extract = parameters?.docs?.extractArgTypes;
  if (extract !== undefined) return extract?.(component) ?? {};
  return toArgTypes(getDocgen(component));
}
