import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { canvasText, poll, rowNames, useDevServer } from './project.mjs';

const open = useBrowser();
const story = (name, text = name) => `export default {}; export const ${name} = () => '${text}';`;

/** Polls the ids that start with `prefix`. A server that is restarting has none. */
const ids = (server, prefix) =>
  poll(() =>
    fetch(`${server.url}index.json`)
      .then((response) => response.json())
      .then(({ entries }) => new Set(Object.keys(entries).filter((id) => id.startsWith(prefix))))
      .catch(() => undefined),
  );

/** Writes a story into `src/made` at the worst moment: Vite has read that folder, and not yet watched it. */
const WRITE_BEFORE_WATCH = `import fs from 'node:fs';
  const { watch } = fs;
  fs.watch = (path, ...rest) => {
    if (path.endsWith('made') && !fs.readdirSync(path).length)
      fs.writeFileSync(path + '/New.stories.js', ${JSON.stringify(story('Only'))});
    return watch(path, ...rest);
  };
  export default {};`;

describe('no change is lost', () => {
  const folders = Array.from({ length: 20 }, (_, n) => `src/anew${n}`);
  const server = useDevServer({
    ...Object.fromEntries(folders.map((dir) => [`${dir}/Old.stories.js`, story('Only')])),
    'vite.config.js': WRITE_BEFORE_WATCH,
    'src/Saved.stories.js': story('Only'),
    'src/Shown.stories.js': story('Only', 'shown'),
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

  test('in a folder that has just been made', async () => {
    mkdirSync(join(server.dir, 'src/made'));
    await ids(server, 'made').toEqual(new Set(['made-new--only']));
    server.write({ 'src/made/New.stories.js': story('Edited') });
    await ids(server, 'made').toEqual(new Set(['made-new--edited']));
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

describe('a project that changes while the server starts', () => {
  const server = useDevServer({
    // This hook runs after the stories are listed, and before Vite watches.
    'vite.config.js': `import { renameSync } from 'node:fs';
      const configResolved = () => renameSync('Old.stories.js', 'New.stories.js');
      export default { plugins: [{ name: 'rename', configResolved }] };`,
    'Old.stories.js': story('Only'),
  });

  test('gets the files as they are now', () => ids(server, '').toEqual(new Set(['new--only'])));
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
    await rowNames(page).toEqual(['B']);
  });
});
