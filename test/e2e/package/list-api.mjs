import { findDeclarations, getExports, readModule } from './read-declarations.mjs';

function collectIdentifiers(node, found) {
  if (node?.type === 'Identifier') found.add(node.name);
  else if (node?.type === 'TSQualifiedName' && node.left.name)
    found.add(node.left.name).add(`${node.left.name}.${node.right.name}`);
  else if (node && typeof node === 'object') {
    for (const [key, child] of Object.entries(node)) {
      if (key !== 'key' || node.computed) collectIdentifiers(child, found);
    }
  }
  return found;
}

/** A declaration without its comments and private members, one trimmed line for each of its own. */
const tidy = (text) =>
  text
    .replace(/\/\*\*[\s\S]*?\*\//g, '')
    .split('\n')
    .filter((line) => line.trim() && !/^\s*private /.test(line))
    .join('\n')
    .replace(/^declare /, '');

/** Lists each entry's exports, then every declaration that they consist of or refer to. */
export function listApi(entries) {
  const reached = new Set();
  const lines = Object.entries(entries).flatMap(([entry, file]) => {
    const names = [...getExports(file).keys()].sort();
    for (const declaration of names.flatMap((name) => findDeclarations(file, name)))
      reached.add(declaration);
    return [`# ${entry}`, ...names, ''];
  });
  for (const { file, node } of reached) {
    const used = [...collectIdentifiers(node, new Set())];
    const more = [
      ...readModule(file).augmentations,
      ...used.flatMap((name) => findDeclarations(file, name)),
    ];
    for (const declaration of more) reached.add(declaration);
  }
  const declarations = new Set(
    [...reached].map(({ source, node }) => tidy(source.slice(node.start, node.end))),
  );
  return `${[...lines, '# Declarations', ...[...declarations].sort()].join('\n')}\n`;
}
