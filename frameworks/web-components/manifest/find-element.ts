import { listItems, readList } from './read-items.ts';
import { type Declaration, LISTS, type Manifest, type Reference } from './types.ts';

interface Found {
  declaration: Declaration;
  path?: string;
}

/** Analyzers differ in whether a path starts with a slash, and in the ending that they give it. */
const toKey = (path = '') => path.replace(/^\.?\/|\.[cm]?[jt]sx?$/g, '');

const listDeclarations = ({ modules }: Manifest): Found[] =>
  readList(modules).flatMap(({ path, declarations }) =>
    readList(declarations).map((declaration) => ({ declaration, path })),
  );

function follow(all: Found[], reference: Reference | undefined, from?: string): Found | undefined {
  if (!reference || reference.package) return undefined;
  const named = all.filter(({ declaration }) => declaration.name === reference.name);
  const exact = named.find(({ path }) => toKey(path) === toKey(reference.module ?? from));
  // The reference may be to a file that only exports it again.
  return exact ?? (named.length === 1 ? named[0] : undefined);
}

function findByTag(manifest: Manifest, all: Found[], tag: string): Found | undefined {
  const declared = all.find(({ declaration }) => declaration.tagName === tag);
  if (declared) return declared;
  for (const { path, exports } of readList(manifest.modules))
    for (const { kind, name, declaration } of readList(exports))
      if (kind === 'custom-element-definition' && name === tag)
        return follow(all, declaration, path);
  return undefined;
}

/** Not every analyzer lists what a class has from its superclass and its mixins. */
function addInherited(all: Found[], start: Found): Declaration {
  const family = new Set([start]);
  for (const { declaration, path } of family)
    for (const reference of [...readList(declaration.mixins), declaration.superclass]) {
      const parent = follow(all, reference, path);
      if (parent) family.add(parent);
    }
  const lists = LISTS.map((list) => {
    const items = [...family].flatMap(({ declaration }) => listItems(declaration, list));
    const merged = new Map<string, object>();
    for (const item of items) merged.set(item.name, { ...item, ...merged.get(item.name) });
    return [list, [...merged.values()]];
  });
  return { ...start.declaration, ...Object.fromEntries(lists) };
}

/** What a manifest says about the element with a tag. */
export function findElement(
  manifest: Manifest,
  tag: string,
  { addsInherited = true } = {},
): Declaration | undefined {
  const tagged = readList(manifest.tags).find(
    ({ name }) => String(name).toLowerCase() === tag.toLowerCase(),
  );
  if (tagged) return tagged;
  const all = listDeclarations(manifest);
  const found = findByTag(manifest, all, tag);
  return found && addsInherited ? addInherited(all, found) : found?.declaration;
}
