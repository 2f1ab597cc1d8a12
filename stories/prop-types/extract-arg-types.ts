import type { ArgTypes, Parameters } from '../../channel/events.ts';
import type { DocgenProp } from '../protocol/docgen.ts';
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

/** A row for each of a component's props, without controls. It is empty where none is known. */
export function extractArgTypes(component: unknown, parameters?: Parameters): ArgTypes {
  if (!component) return {};
  const extract = parameters?.docs?.extractArgTypes;
  if (extract !== undefined) return extract?.(component) ?? {};
  const rows = Object.entries(getDocgen(component)?.props ?? {}).map(
    ([name, prop]) => [name, prop && toArgType(name, prop)] as const,
  );
  return Object.fromEntries(rows.filter(([, row]) => row));
}
