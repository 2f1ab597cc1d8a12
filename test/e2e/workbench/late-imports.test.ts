import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { root } from '../../../scripts/run.mjs';
import { useProject } from './project.mjs';

const LOG_IMPORTS = `import { appendFileSync } from 'node:fs';
export async function resolve(specifier, context, next) {
  const found = await next(specifier, context);
  if (context.parentURL?.startsWith('${pathToFileURL(join(root, 'dist'))}/'))
    appendFileSync('imports.log', JSON.stringify({ specifier, url: found.url }) + '\\n');
  return found;
}`;

// A tool that requires an ES module fails if we are still importing it, as Tailwind did with magic-string.
test("a build imports no file that the project's tools may require meanwhile", async () => {
  const { dir, run } = useProject({
    'log-imports.js': LOG_IMPORTS,
    'vite.config.js': `import { register } from 'node:module';
      register('./log-imports.js', import.meta.url);
      export default {};`,
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
    'tag.tsx': 'export const Tag = ({ label }: { label: string }) => <b>{label}</b>;',
    'tag.stories.tsx': `import { Tag } from './tag';
      export default { component: Tag, tags: ['autodocs'] };
      export const Plain = { render: (args) => <Tag {...args} /> };`,
  });
  const { code, output } = await run('build');
  expect(code, output).toBe(0);
  const imported = readFileSync(join(dir, 'imports.log'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(imported.map(({ url }) => url)).toContainEqual(
    expect.stringContaining('create-manifests'),
  );
  // A package with a CommonJS build is safe, since `require` gets another file.
  const { resolve } = createRequire(import.meta.url);
  const shared = imported.filter(
    ({ specifier, url }) =>
      url.includes('/node_modules/') && url === pathToFileURL(resolve(specifier)).href,
  );
  expect(shared).toEqual([]);
});
