import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { serveFiles } from '../../support/serve-files.mjs';
import { canvasText, createProject, noticeText } from './project.mjs';

const story = (imports, shown = '"shown"') =>
  `${imports}\nexport default {};\nexport const Only = () => <p>{${shown}}</p>;`;

/** Each story file, the file that is to blame, and the cause. */
const BROKEN = [
  ['Syntax', story(`import { text } from './typo';`, 'text'), 'typo.ts', /^Unexpected token/],
  ['Deep', story(`import { kit } from './barrel';`, 'kit'), 'typo.ts', /^Unexpected token/],
  ['Gone', story(`import './gone';`), 'Gone.stories.jsx', /^Failed to resolve import "\.\/gone"/],
  ['Package', story(`import './uses';`), 'uses.js', /^Failed to resolve import "no-such-package"/],
  ['Alias', story(`import '@/gone';`), 'Alias.stories.jsx', /^Could not load .*gone/],
  ['Export', story(`import { no } from './kit';`, 'no'), 'Export.stories.jsx', /^"no" is not exp/],
  ['Css', story(`import './outer.css';`), 'inner.css', /^Unclosed block/],
  ['Minified', story(`import './stray.css';`), 'stray.css', /selector/],
  ['Json', story(`import data from './data.json';`, 'data.a'), 'data.json', /JSON/],
  ['Worker', story(`import Job from './job?worker';`, 'Job.name'), 'job.js', /^Unexpected token/],
];

const open = useBrowser();
let project;
let built;
let site;
beforeAll(async () => {
  project = createProject({
    ...Object.fromEntries(BROKEN.map(([name, code]) => [`${name}.stories.jsx`, code])),
    'vite.config.js': `export default { resolve: { alias: { '@': import.meta.dirname } } };`,
    'typo.ts': 'export const text = {;',
    'barrel.js': `export * from './typo';\nexport * from './kit';`,
    'kit.js': 'export const kit = "kit";',
    'uses.js': `import 'no-such-package';`,
    'outer.css': '@import "./inner.css";',
    'inner.css': 'p { color: red',
    'stray.css': 'p { color: red; }}\n..a { color: blue }',
    'data.json': '{ a',
    'job.js': 'export default {;',
    'fine.css': 'p { color: rgb(1, 2, 3); background: url(./dot.svg) }',
    'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'Fine.stories.jsx': story(`import './fine.css';\nimport { kit } from './kit';`, 'kit'),
    'Lazy.stories.jsx': `export default {};
      export const Before = () => 'before';
      export const After = { loaders: [() => import('./barrel')], render: () => 'after' };`,
  });
  built = await project.run('build');
  site = await serveFiles(join(project.dir, 'previewkit-static'), '/');
});
afterAll(() => {
  site?.close();
  project.remove();
});

test('the build names each broken file once, writes the site, and ends with code 1', () => {
  const blamed = [...new Set(BROKEN.map(([, , file]) => file))];
  const named = [...built.output.matchAll(/^previewkit: \.\/(\S+): /gm)].map(([, file]) => file);
  expect(named.sort()).toEqual(blamed.sort());
  expect(built.output).toContain('stops the stories of ./Deep.stories.jsx, ./Syntax.stories.jsx');
  // These come through two pipes, so their order here is not the command's.
  expect(built.output).toContain('Wrote previewkit-static');
  expect(built.output).toContain(`has ${blamed.length} problems`);
  expect(built.output).not.toMatch(/\n\s+at /);
  expect(built.code).toBe(1);
});

test.each(BROKEN)('the story %s shows the file and the cause', async (name, _code, file, cause) => {
  const { page } = await open(`${site.url}?path=/story/${name.toLowerCase()}--only`);
  await noticeText(page).toContain(`./${file}`);
  const listed = page.locator('.wb-problems li', { hasText: `./${file}` });
  expect((await listed.innerText()).split('\n')[1]).toMatch(cause);
});

test('the other stories work, and one that imports on demand fails only then', async () => {
  const { page, problems } = await open(`${site.url}?path=/story/fine--only`);
  await canvasText(page).toBe('kit');
  await page.goto(`${site.url}?path=/story/lazy--before`);
  await canvasText(page).toBe('before');
  expect(problems).toEqual([]);
  await page.goto(`${site.url}?path=/story/lazy--after`);
  await noticeText(page).toContain('./typo.ts: Unexpected token');
});

test('the site holds no path of the machine that built it', async () => {
  const status = await (await fetch(`${site.url}index-status.json`)).text();
  expect(status).toContain('./typo.ts');
  expect(status).not.toContain(project.dir);
});
