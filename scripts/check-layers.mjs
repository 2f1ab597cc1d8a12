// Biome's import rules match the text of an import, so they would need a line for each new folder.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { parseSync, Visitor } from 'vite';
import { checkImport, findFolderCycles, findPathsToReact, findTarget, LAYERS } from './layers.mjs';
import { root } from './run.mjs';

/** What a file imports, each with whether it loads with the file. JSX imports React. */
function listImports(file) {
  const code = readFileSync(join(root, file), 'utf8');
  const { module, program } = parseSync(file, code);
  const found = new Map();
  const add = (specifier, isEager) => found.set(specifier, isEager || !!found.get(specifier));
  for (const { moduleRequest, entries } of module.staticImports)
    add(moduleRequest.value, !entries.length || entries.some(({ isType }) => !isType));
  for (const { moduleRequest, isType } of module.staticExports.flatMap(({ entries }) => entries))
    if (moduleRequest) add(moduleRequest.value, !isType);
  for (const { moduleRequest } of module.dynamicImports)
    add(code.slice(moduleRequest.start + 1, moduleRequest.end - 1), false);
  new Visitor({
    TSImportType: ({ source }) => add(source.value, false),
    JSXElement: () => add('react/jsx-runtime', true),
    JSXFragment: () => add('react/jsx-runtime', true),
  }).visit(program);
  return found;
}

function report(file, imported, fault) {
  console.error(`${file} imports ${imported}. ${fault} See docs/reference/architecture.md.`);
  process.exitCode = 1;
}

const imports = [];
const eagerImports = [];
const pattern = `{${LAYERS.join()},examples}/**/*.{ts,tsx,js}`;
for (const file of globSync(pattern, { cwd: root, dot: true, ignore: '**/node_modules/**' })) {
  for (const [specifier, isEager] of listImports(file)) {
    const [fault, target] = [checkImport(file, specifier), findTarget(file, specifier)];
    if (fault) report(file, specifier, fault);
    else if (target && !file.startsWith('examples/')) imports.push([file, target]);
    if (isEager) eagerImports.push([file, target ?? specifier]);
  }
}
for (const { file, target, folders } of findFolderCycles(imports))
  report(file, target, `${folders[1]} leads back to ${folders[0]}.`);
for (const [file, target] of findPathsToReact(eagerImports))
  report(file, target, 'That leads to React, which code that runs in any page never imports.');
