import type { Docgen, DocgenProp } from '../../../../../stories/protocol/docgen.ts';

function mergeProp(computed: DocgenProp, written: DocgenProp | undefined): DocgenProp {
  if (!written) return computed;
  // An import that only Vite can resolve, or a package without types, leaves TypeScript at `any`.
  if (computed.tsType?.name === 'any' && (written.tsType ?? written.type)) return written;
  return {
    ...computed,
    description: computed.description || written.description,
    defaultValue: computed.defaultValue ?? written.defaultValue,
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
    description: written?.description || computed.description,
    props: Object.fromEntries([...props, ...rest]),
  };
}
