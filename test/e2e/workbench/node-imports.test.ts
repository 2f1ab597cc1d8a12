import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { inDevAndBuild, packageFiles, storyText, useDevServer } from './project.mjs';

const story = (title, imports, body) => `${imports}
  export default { title: '${title}' };
  export const One = () => ${body};`;

const open = useBrowser();
const server = useDevServer({
  ...packageFiles(
    'db-driver',
    { 'index.js': "const net = require('net'); exports.Client = class extends net.Socket {};" },
    {},
  ),
  ...packageFiles(
    'works-anywhere',
    { 'index.js': "if (typeof window === 'undefined') require('fs'); exports.word = 'fine';" },
    {},
  ),
  'src/host.js': "import { hostname } from 'node:os'; export const getHost = () => hostname();",
  'src/db.js': "import { Client } from 'db-driver'; export const client = new Client();",
  'src/page.js': "export * from './host.js';",
  'src/host.stories.jsx': story('Host', "import { getHost } from './page.js';", 'getHost()'),
  'src/db.stories.jsx': story('Db', "import { client } from './db.js';", 'String(client)'),
  'src/other.stories.jsx': story(
    'Other',
    "import { word } from 'works-anywhere';",
    '{ throw new Error(word); }',
  ),
});

test.each(inDevAndBuild(server))(
  "shows how a module of Node's is reached, in %s",
  async (where, start) => {
    const { url, output } = await start();
    const show = async (id) => (await open(`${url}iframe.html?id=${id}--one`)).page;
    const chain = './src/host.stories.jsx\n→ ./src/page.js\n→ ./src/host.js\n→ node:os';
    await storyText(await show('host')).toContain(`${chain}\n\nMock ./src/host.js:`);
    await storyText(await show('db')).toMatch(
      /db\.js\n→ db-driver\n→ node:net\s+Mock .*src\/__mocks__\/db\.js/,
    );
    expect(output.includes(chain)).toBe(where === 'build');

    const { page } = await open();
    const traced = page.waitForResponse(/node-imports/);
    await page.goto(`${url}iframe.html?id=other--one`);
    await (await traced).finished();
    await storyText(page).toContain('Error: fine');
    await storyText(page).not.toContain('only exists in Node');
  },
);
