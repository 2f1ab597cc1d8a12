import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseSync } from 'vite';

const nameOf = (node) => node.name ?? node.value;

function collectIdentifiers(node, found) {
  if (node?.type === 'Identifier') found.add(node.name);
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

/** The names in one declaration file: what it declares, imports and exports. */
function readModule(file) {
  const text = readFileSync(file, 'utf8');
  const module = {
    declared: new Map(),
    imported: new Map(),
    exported: new Map(),
    stars: [],
    augmentations: [],
  };
  const locate = ({ value }) =>
    value.startsWith('.') ? join(dirname(file), value.replace(/\.tsx?$/, '.d.ts')) : undefined;
  const describe = (node) => ({
    file,
    text: tidy(text.slice(node.start, node.end)),
    uses: collectIdentifiers(node, new Set()),
  });

  for (const statement of parseSync(file, text).program.body) {
    const from = statement.source && locate(statement.source);
    const node = statement.declaration ?? statement;
    if (statement.type === 'ExportAllDeclaration') module.stars.push(from);
    for (const { imported, local, exported } of statement.specifiers ?? []) {
      if (exported) module.exported.set(nameOf(exported), [from ?? file, nameOf(local)]);
      else if (from)
        module.imported.set(local.name, [from, imported ? nameOf(imported) : 'default']);
    }
    if (node.type === 'TSModuleDeclaration') module.augmentations.push(describe(node.body));
    else {
      for (const { id } of node.declarations ?? (node.id ? [node] : [])) {
        module.declared.set(id.name, [...(module.declared.get(id.name) ?? []), describe(node)]);
        if (statement.type === 'ExportNamedDeclaration')
          module.exported.set(id.name, [file, id.name]);
        if (statement.type === 'ExportDefaultDeclaration')
          module.exported.set('default', [file, id.name]);
      }
    }
  }
  return module;
}

/** Lists each entry's exports, then every declaration that they consist of or refer to. */
export function listApi(entries) {
  const modules = new Map();
  const load = (file) => modules.get(file) ?? modules.set(file, readModule(file)).get(file);
  const getExports = (file) =>
    new Map([...load(file).stars.flatMap((star) => [...getExports(star)]), ...load(file).exported]);
  function find(file, name) {
    const { declared, imported } = load(file);
    const next = imported.get(name) ?? getExports(file).get(name);
    return (
      declared.get(name) ?? (next && String(next) !== String([file, name]) ? find(...next) : [])
    );
  }

  const reached = new Set();
  const lines = Object.entries(entries).flatMap(([entry, file]) => {
    const names = [...getExports(file).keys()].sort();
    for (const declaration of names.flatMap((name) => find(file, name))) reached.add(declaration);
    return [`# ${entry}`, ...names, ''];
  });
  for (const { file, uses } of reached) {
    const more = [...load(file).augmentations, ...[...uses].flatMap((name) => find(file, name))];
    for (const declaration of more) reached.add(declaration);
  }
  const declarations = new Set([...reached].map(({ text }) => text));
  return `${[...lines, '# Declarations', ...[...declarations].sort()].join('\n')}\n`;
}
