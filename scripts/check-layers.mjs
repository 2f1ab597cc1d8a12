// Biome's import rules match the text of an import, so they would need a line for each new folder.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { parseSync } from 'vite';
import { checkImport, findFolderCycles, findTarget, LAYERS } from './layers.mjs';
import { root } from './run.mjs';

function listImports(file) {
  const code = readFileSync(join(root, file), 'utf8');
  const { staticImports, staticExports, dynamicImports } = parseSync(file, code).module;
  return [
    ...staticImports.map(({ moduleRequest }) => moduleRequest.value),
    ...staticExports.flatMap(({ entries }) => entries.map((each) => each.moduleRequest?.value)),
    ...dynamicImports.map(({ moduleRequest }) =>
      code.slice(moduleRequest.start + 1, moduleRequest.end - 1),
    ),
  ].filter(Boolean);
}

function report(file, imported, fault) {
  console.error(`${file} imports ${imported}. ${fault} See docs/reference/architecture.md.`);
  process.exitCode = 1;
}

const imports = [];
const pattern = `{${LAYERS.join()},examples}/**/*.{ts,tsx,js}`;
for (const file of globSync(pattern, { cwd: root, dot: true, ignore: '**/node_modules/**' })) {
  for (const specifier of new Set(listImports(file))) {
    const [fault, target] = [checkImport(file, specifier), findTarget(file, specifier)];
    if (fault) report(file, specifier, fault);
    else if (target && !file.startsWith('examples/')) imports.push([file, target]);
  }
}
for (const { file, target, folders } of findFolderCycles(imports))
  report(file, target, `${folders[1]} leads back to ${folders[0]}.`);
