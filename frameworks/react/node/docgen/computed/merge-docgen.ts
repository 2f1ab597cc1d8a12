import type { Docgen, DocgenProp, DocgenType } from '../../../../../stories/protocol/docgen.ts';

const listLiterals = ({ elements = [] }: DocgenType) =>
  elements
    .filter(({ name }) => name !== 'undefined')
    .map(({ name, value }) => String(value ?? name).replace(/^'(.*)'$/s, '"$1"'))
    .sort();

/** Whether the syntax says all that the compiler does. It has the author's spelling and order too. */
function agrees(computed: DocgenType | undefined, written: DocgenType | undefined): boolean {
  if (!computed || computed.name !== written?.name) return false;
  if (computed.type === 'function') return written.type === 'function';
  const isOptions = computed.elements?.every(({ name }) => name === 'literal' || name === 'null');
  return !!isOptions && listLiterals(computed).join('\n') === listLiterals(written).join('\n');
}

function mergeProp(computed: DocgenProp, written: DocgenProp | undefined): DocgenProp {
  if (!written) return computed;
  // An import that only Vite can resolve, or a package without types, leaves TypeScript at `any`.
  if (computed.tsType?.name === 'any' && (written.tsType ?? written.type)) return written;
  const isLiteralDefault = written.defaultValue?.computed === false;
  return {
    ...computed,
    tsType: agrees(computed.tsType, written.tsType) ? written.tsType : computed.tsType,
    description: computed.description || written.description,
    defaultValue: (isLiteralDefault ? undefined : computed.defaultValue) ?? written.defaultValue,
  };
}

/** What the compiler computed, with all that only the syntax says. No row that showed goes away. */
export function mergeDocgen(computed: Docgen, written: Docgen | undefined): Docgen {
  const rest = new Map(Object.entries(written?.props ?? {}));
  const props = Object.entries(computed.props ?? {}).map(([name, prop]) => {
    const merged = mergeProp(prop, rest.get(name));
    rest.delete(name);
    return [name, merged] as const;
  });
  return {
    ...written,
    displayName: written?.displayName ?? computed.displayName,
    description: written?.description || computed.description || '',
    props: Object.fromEntries([...props, ...rest]),
  };
}
