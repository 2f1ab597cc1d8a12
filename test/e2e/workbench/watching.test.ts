import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { canvasText, poll, rowNames, useDevServer } from './project.mjs';

const open = useBrowser();
const story = (name, text = name) => `export default {}; export const ${name} = () => '${text}';`;
const range = (length) => [...Array(length).keys()];

/** Polls the ids that start with `prefix`. A server that is restarting has none. */
const ids = (server, prefix) =>
  poll(() =>
    fetch(`${server.url}index.json`)
      .then((response) => response.json())
      .then(({ entries }) => new Set(Object.keys(entries).filter((id) => id.startsWith(prefix))))
      .catch(() => undefined),
  );

/** Finer than a timer. */
function spin(ms) {
  const end = performance.now() + ms;
  while (performance.now() < end);
}

describe('no change is lost', () => {
  const folders = range(20).map((n) => `src/anew${n}`);
  const server = useDevServer({
    ...Object.fromEntries(folders.map((dir) => [`${dir}/Old.stories.js`, story('Only')])),
    'src/Saved.stories.js': story('Only'),
    'src/Shown.stories.js': story('Only', 'shown'),
  });

  test('in the moment after the start, or after a folder is made', async () => {
    server.write({ 'src/made/Early.stories.js': story('Only') });
    const expected = new Set(['made-early--only']);
    await ids(server, 'made').toEqual(expected);
    // With no later file, which would start a search that finds this one too.
    for (const n of range(40)) {
      mkdirSync(join(server.dir, `src/made${n}`));
      spin(n / 20);
      server.write({ [`src/made${n}/New.stories.js`]: story('Only') });
      await ids(server, 'made').toEqual(expected.add(`made${n}-new--only`));
    }
  });

  test('in a folder that was removed and made anew, as by a change of branch', async () => {
    for (const [n, dir] of folders.entries()) {
      server.write({ [dir]: null, [`${dir}/Old.stories.js`]: story('Back') });
      await ids(server, `anew${n}-`).toEqual(new Set([`anew${n}-old--back`]));
    }
    for (const [n, dir] of folders.entries()) {
      server.write({ [`${dir}/New.stories.js`]: story('Only') });
      await ids(server, `anew${n}-new`).toEqual(new Set([`anew${n}-new--only`]));
    }
  });

  test('when a formatter saves a file again just after the editor', async () => {
    const { page } = await open(server.storyUrl('shown--only'));
    await canvasText(page).toBe('shown');
    for (const gap of [20, 30, 40, 43, 46, 49]) {
      const save = (name) =>
        server.write({
          'src/Saved.stories.js': story(name),
          'src/Shown.stories.js': story('Only', name),
        });
      save('Draft');
      await sleep(gap);
      save(`Final${gap}`);
      await ids(server, 'saved').toEqual(new Set([`saved--final-${gap}`]));
      await canvasText(page).toBe(`Final${gap}`);
    }
  });

  test('by a page whose socket opens after it', async () => {
    const { page, context } = await open();
    let connect;
    const mayConnect = new Promise((resolve) => {
      connect = resolve;
    });
    await context.routeWebSocket(/./, async (socket) => {
      await mayConnect;
      socket.connectToServer();
    });
    await page.goto(server.storyUrl('shown--only'));
    await rowNames(page).toContain('Shown');
    server.write({ 'src/Late.stories.js': story('Late') });
    await ids(server, 'late').toEqual(new Set(['late--late']));
    connect();
    await rowNames(page).toContain('Late');
  });
});

describe('a change to .env', () => {
  const server = useDevServer({
    '.env': 'VITE_WORD=old',
    'A.stories.js': 'export default {}; export const Only = () => import.meta.env.VITE_WORD;',
    'B.stories.js': story('Only'),
  });

  test('restarts the server at its address, and later changes still count', async () => {
    const { page } = await open(server.url);
    await canvasText(page).toBe('old');
    server.write({ '.env': 'VITE_WORD=new' });
    await canvasText(page).toBe('new');
    expect(server.output()).toContain('the workbench restarts');
    server.write({ '.storybook/main.js': 'export default { stories: ["../B.*"] };' });
    await ids(server, '').toEqual(new Set(['b--only']));
  });
});
