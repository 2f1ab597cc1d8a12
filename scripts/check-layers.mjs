// Biome's import rules match the text of an import, so they would need a line for each new folder.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { parseSync } from 'vite';
import { checkImport } from './layers.mjs';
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

const pattern = '{logger,channel,addons,hosts,examples}/**/*.{ts,tsx,js}';
for (const file of globSync(pattern, { cwd: root, dot: true, ignore: '**/node_modules/**' })) {
  for (const specifier of new Set(listImports(file))) {
    const fault = checkImport(file, specifier);
    if (!fault) continue;
    console.error(`${file} imports ${specifier}. ${fault} See docs/reference/architecture.md.`);
    process.exitCode = 1;
  }
}
