import { chmodSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll } from 'vitest';
import { getProjectKey } from '../../../server/system/server-record.ts';
import { startWorkbench } from '../../support/workbench.mjs';
import { createRepo, GIT_ENV } from '../diff/repo.mjs';
import { createProject } from '../workbench/project.mjs';
import { toSave } from './calls.mjs';
import { readProject } from './killer.mjs';

/** Only the files outside the project have this word. */
export const SECRET = 'confidential';

const story = (title, text) => `/** ${text} */
export default { title: '${title}', render: ({ text }) => text };
export const One = { args: { text: '${text}' } };`;

/** It lets every origin read what Vite serves, so only our own checks can refuse one. */
export const createViteConfig = (imports = '', plugin = '') => `${imports}
export default { server: { cors: true }, plugins: [${plugin}] };`;

/**
 * A project beside a folder that it has links into, with a dev server. That has an editor which
 * notes what it opens, and no browser, so a call that is let through costs little.
 */
export function useGuardedServer() {
  const session = {};
  beforeAll(async () => {
    const outside = createProject({
      'b.stories.jsx': story('B', SECRET),
      'B.vue': `<template><p>${SECRET}</p></template>`,
      code: '#!/bin/sh\necho "$3" >> "$(dirname "$0")/opened"\n',
      opened: '',
    });
    const repo = createRepo({
      'vite.config.js': createViteConfig(),
      '.storybook/main.js': "export default { stories: ['../src/*.stories.jsx'] };",
      'src/a.stories.jsx': story('A', 'a'),
      'src/A.vue': '<template><p>a</p></template>',
    });
    chmodSync(join(outside.dir, 'code'), 0o755);
    symlinkSync(outside.dir, join(repo.dir, 'folder'));
    for (const name of ['b.stories.jsx', 'B.vue'])
      symlinkSync(join(outside.dir, name), join(repo.dir, name));
    const env = {
      ...GIT_ENV,
      LAUNCH_EDITOR: join(outside.dir, 'code'),
      CHROME_BIN: join(outside.dir, 'no-browser'),
    };
    Object.assign(session, repo, {
      env,
      outside,
      readAll: () => [readProject(repo), readProject(outside)],
      readOpened: () => readFileSync(join(outside.dir, 'opened'), 'utf8'),
    });
    Object.assign(session, await startWorkbench({ cwd: repo.dir, env }));
  });
  afterAll(async () => {
    await session.close?.();
    for (const each of [session, session.outside]) each?.remove?.();
  });
  return session;
}

/** The ways to name a file in the folder outside. */
export function listOutsidePaths({ outside }, name) {
  const [path, beside] = [join(outside.dir, name), `${basename(outside.dir)}/${name}`];
  return [
    path,
    `../${beside}`,
    `./src/../../${beside}`,
    `./${name}`,
    `./folder/${name}`,
    `./src/../folder/${name}`,
    `%2e%2e/${beside}`,
    `/@fs${path}`,
    pathToFileURL(path).href,
  ];
}

/** A sound input for each call. With a `path`, it names that in the place of its file or story. */
export const listInputs = (session, path) => ({
  traceCallers: { callers: [`at f (${session.url}${path ?? 'src/a.stories.jsx'}:1:1)`] },
  locateTag: {
    file: path ?? 'src/A.vue',
    tag: 'p',
    isComponent: false,
    classes: [],
    line: 0,
    column: 0,
  },
  openInEditor: { file: path ?? 'src/A.vue', line: 1, column: 1 },
  explain: { file: path ?? './src/a.stories.jsx' },
  docgen: { file: path ?? './src/a.stories.jsx', hurry: false },
  wholeDocgen: { file: path ?? './src/a.stories.jsx' },
  affected: { mayRetry: false },
  saveStory: path
    ? { ...toSave(session, 'b--one', './b.stories.jsx', 'saved'), file: path }
    : toSave(session, 'a--one', './src/a.stories.jsx', 'saved'),
  inspect: {
    projectKey: getProjectKey({ root: session.dir, configDir: `${session.dir}/.storybook` }),
    storyId: path ?? 'a--one',
    args: '{}',
    globals: '{}',
    selector: '',
  },
  startTests: { storyIds: [path ?? 'a--one'] },
  stopTests: {},
  watchTests: { isOn: false },
});

/** Likewise for each MCP tool. */
export const listToolInputs = (path) => ({
  'docs-list': { withStoryIds: true },
  'docs-show': { id: path },
  'docs-show-story': { storyId: path, componentId: path, storyName: 'One' },
  'story-inspect': { storyId: path, args: {}, globals: {}, selector: 'p' },
  'test-run': { stories: [{ absoluteStoryPath: path, exportName: 'One' }] },
  diff: { base: path, only: [path], each: [path], all: false },
  'stories-changed': { since: path },
  'stories-find-by-component': { componentPaths: [path], maxDistance: 1 },
  'stories-preview': { stories: [{ absoluteStoryPath: path, exportName: 'One' }] },
});
