import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseSync } from 'vite';

const nameOf = (node) => node.name ?? node.value;

/** The names in one declaration file: what it declares, imports and exports. */
function parseModule(file) {
  const source = readFileSync(file, 'utf8');
  const module = {
    declared: new Map(),
    imported: new Map(),
    exported: new Map(),
    /** The names that it takes from a library. */
    ofLibraries: new Set(),
    stars: [],
    augmentations: [],
  };
  for (const statement of parseSync(file, source).program.body) {
    const from = statement.source && locate(file, statement.source.value);
    const node = statement.declaration ?? statement;
    if (statement.type === 'ExportAllDeclaration' && from) module.stars.push(from);
    for (const { imported, local, exported } of statement.specifiers ?? []) {
      if (statement.source && !from) module.ofLibraries.add(nameOf(exported ?? local));
      if (exported) module.exported.set(nameOf(exported), [from ?? file, nameOf(local)]);
      else if (from)
        module.imported.set(local.name, [from, imported ? nameOf(imported) : 'default']);
    }
    if (node.type === 'TSModuleDeclaration') {
      module.augmentations.push({ file, source, statement, node: node.body });
      continue;
    }
    for (const { id } of node.declarations ?? (node.id ? [node] : [])) {
      const overloads = module.declared.get(id.name) ?? [];
      module.declared.set(id.name, [...overloads, { file, source, statement, node }]);
      if (statement.type === 'ExportNamedDeclaration')
        module.exported.set(id.name, [file, id.name]);
      if (statement.type === 'ExportDefaultDeclaration')
        module.exported.set('default', [file, id.name]);
    }
  }
  return module;
}

/** The declaration file that a relative import names. A library has none, bundled or not. */
export const locate = (importer, specifier) =>
  /^\..*\.tsx?$/.test(specifier)
    ? join(dirname(importer), specifier.replace(/\.tsx?$/, '.d.ts'))
    : undefined;

const modules = new Map();

export function readModule(file) {
  if (!modules.has(file)) modules.set(file, parseModule(file));
  return modules.get(file);
}

/** Each name that a file exports, with the file and the name that it comes from. */
export function getExports(file) {
  const { stars, exported } = readModule(file);
  return new Map([...stars.flatMap((star) => [...getExports(star)]), ...exported]);
}

/** The declarations that a name in a file stands for: several for a function with overloads. */
export function findDeclarations(file, name) {
  const { declared, imported } = readModule(file);
  if (declared.has(name)) return declared.get(name);
  // A member of `import * as`.
  const [owner, member] = name.split('.');
  if (member) return imported.has(owner) ? findDeclarations(imported.get(owner)[0], member) : [];
  const origin = imported.get(name) ?? getExports(file).get(name);
  const isElsewhere = origin && (origin[0] !== file || origin[1] !== name);
  return isElsewhere ? findDeclarations(...origin) : [];
}
