// @vitest-environment node
import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import * as vite from 'vite';
import { describe, expect, test } from 'vitest';
import { changeManifests } from '../../../features/manifests/change-manifests.ts';
import { root } from '../../../scripts/run.mjs';
import { Indexer } from '../../../server/indexer/indexer.ts';
import { findIgnoredSettings } from '../../../server/project/find-ignored-settings.ts';
import { Presets } from '../../../server/project/presets.ts';
import { readFeatures } from '../../../server/project/read-features.ts';
import { readRefs } from '../../../server/project/read-refs.ts';
import { getDefaultSources } from '../../../server/project/story-sources.ts';
import {
  UNSUPPORTED_PARAMETERS,
  UNSUPPORTED_SETTINGS,
} from '../../../server/project/unsupported-settings.ts';
import { ALWAYS_MET, FOLLOWED } from './storybook-settings.ts';
import { writeFiles } from './write-files.ts';

const toPaths = (list) => list.map(({ path }) => path);
const nest = (path, value) =>
  path.split('.').reduceRight((inner, key) => ({ [key]: inner }), value);
/** A value that asks for what does not happen here. */
const asking = ({ harmless }) => !harmless?.includes(true);
const storybookPackage = (version) => ({
  'node_modules/storybook/package.json': JSON.stringify({ name: 'storybook', version }),
});

async function load(main, files = {}) {
  const configDir = writeFiles({ 'package.json': '{}', ...files });
  const presets = new Presets({ configDir, configType: 'PRODUCTION' }, 'main.js');
  await presets.load(main);
  return { presets, configDir };
}

async function index(files, more = {}) {
  const dir = writeFiles(files);
  const previewFile = files['preview.js'] && `${dir}/preview.js`;
  const sources = getDefaultSources(dir);
  return new Indexer({ vite, root: dir, sources, previewFile, ...more }).refresh();
}

describe('no setting is ignored in silence', () => {
  const known = [...FOLLOWED, ...ALWAYS_MET, ...toPaths(UNSUPPORTED_SETTINGS)];
  const listIgnored = async (main) =>
    (await findIgnoredSettings(main, (await load(main)).presets, 'main.js')).map(
      ({ name }) => name,
    );

  test("each key in the installed Storybook's types has one verdict", () => {
    const types = globSync('node_modules/storybook/dist/chunk-*.d.ts', {
      cwd: root,
      absolute: true,
    })
      .map((file) => readFileSync(file, 'utf8'))
      .join('\n');
    const prefixes = {
      StorybookConfigRaw: '',
      CoreConfig: 'core.',
      StorybookFeatures: 'features.',
      TypescriptOptions: 'typescript.',
    };
    for (const [name, prefix] of Object.entries(prefixes)) {
      const [body] = new RegExp(`^interface ${name}\\b[^]*?^}`, 'm').exec(types);
      const keys = [...body.matchAll(/^ {2}(\w+)\??:/gm)].map(([, key]) => prefix + key);
      expect(keys.length, name).toBeGreaterThan(1);
      expect(keys.filter((key) => !known.some((each) => `${each}.`.startsWith(`${key}.`)))).toEqual(
        [],
      );
    }
    expect(known).toEqual([...new Set(known)]);
  });

  test('the manual lists every verdict', () => {
    const page = readFileSync(`${root}/docs/reference/settings.md`, 'utf8');
    const names = [...known, ...toPaths(UNSUPPORTED_PARAMETERS)].map((path) =>
      path.split('.').at(-1),
    );
    expect(names.filter((name) => !new RegExp(`[\`.]${name}\``).test(page))).toEqual([]);
  });

  test('each unsupported one is named, unless its value asks for what happens anyway', async () => {
    for (const each of UNSUPPORTED_SETTINGS) {
      const [addon, option] = /^(addon-\w+)\.(.+)/.exec(each.path)?.slice(1) ?? [];
      const toMain = (value) =>
        addon
          ? { addons: [{ name: `@storybook/${addon}`, options: { [option]: value } }] }
          : nest(each.path, value);
      expect(await listIgnored(toMain(asking(each)))).toEqual([each.path]);
      for (const value of each.harmless ?? [false])
        expect(await listIgnored(toMain(value))).toEqual([]);
    }
  });

  test('a setting that a function returns counts', async () => {
    expect(await listIgnored({ typescript: () => ({ check: true }) })).toEqual([
      'typescript.check',
    ]);
  });

  test('each unsupported parameter is named, with its file', async () => {
    const files = UNSUPPORTED_PARAMETERS.map((each, at) => [
      `${at}.stories.js`,
      `export default {}; export const A = { parameters: ${JSON.stringify(nest(each.path, asking(each)))} };`,
    ]);
    const { ignoredParameters } = await index(Object.fromEntries(files));
    expect(ignoredParameters.map(({ name, file }) => [name, file])).toEqual(
      UNSUPPORTED_PARAMETERS.map(({ path }, at) => [`parameters.${path}`, `./${at}.stories.js`]),
    );
  });

  test.each([
    ['preview.js', 'const jsx = {}; export default { parameters: { jsx } };'],
    ['preview.js', 'export const parameters = { jsx: { filterProps: () => true } };'],
    ['a.stories.js', 'export default { parameters: { jsx: {} } }; export const A = {};'],
    ['a.stories.js', 'export default {}; export const A = () => 1; A.parameters = { jsx: {} };'],
    [
      'a.stories.js',
      "import preview from './.storybook/preview'; const meta = preview.meta({}); export const A = meta.story({ parameters: { jsx: {} } });",
    ],
  ])('a parameter is found in %s: %s', async (file, text) => {
    const { notices } = await index({ [file]: text });
    expect(notices.join('\n')).toMatch(new RegExp(`parameters\\.jsx.*${file}`));
  });
});

describe('features', () => {
  const read = async (main, files) => {
    const { presets, configDir } = await load(main, files);
    return readFeatures(main, presets, configDir);
  };

  test('the vision simulator comes with the accessibility addon', async () => {
    expect(await read({})).toMatchObject({ vision: false });
    expect(await read({ addons: ['@storybook/addon-a11y'] })).toMatchObject({ vision: true });
  });

  test('the Code panel is on by default from Storybook 11', async () => {
    const main = { addons: ['@storybook/addon-docs'] };
    expect(await read(main, storybookPackage('10.6.0'))).toMatchObject({ codePanel: false });
    expect(await read(main, storybookPackage('11.0.0'))).toMatchObject({ codePanel: true });
    expect(await read({}, storybookPackage('11.0.0'))).toMatchObject({ codePanel: false });
  });

  test('an essential that is off stays on where it is listed by itself', async () => {
    const options = { outline: false, actions: false };
    const addons = [{ name: '@storybook/addon-essentials', options }, '@storybook/addon-actions'];
    const { outline, actions } = await read({ addons });
    expect([outline, actions]).toEqual([false, undefined]);
  });
});

describe('refs', () => {
  const read = async (refs, files) => {
    const { presets, configDir } = await load({ refs }, files);
    return readRefs(presets, configDir);
  };

  test('may be a function, and an address may be copied from a browser', async () => {
    const { refs } = await read((_, { configType }) => ({
      designSystem: { url: `/${configType}/index.html?path=/story/a--b` },
    }));
    expect(refs).toEqual([
      { id: 'designsystem', title: 'Design System', url: '/PRODUCTION', expanded: true },
    ]);
  });

  test('come from dependencies too, unless they are disabled', async () => {
    const manifest = JSON.stringify({ version: '2.0.0', storybook: { url: '/kit/' } });
    const files = {
      'package.json': JSON.stringify({ dependencies: { kit: '2', old: '2', absent: '1' } }),
      'node_modules/kit/package.json': manifest,
      'node_modules/old/package.json': manifest,
    };
    const { refs } = await read({ old: { disable: true } }, files);
    expect(refs).toMatchObject([{ id: 'kit', url: '/kit', version: '2.0.0' }]);
  });

  test.each([
    [{}, 'url'],
    [{ url: 'javascript:void 0' }, 'javascript:'],
    [{ url: 'localhost:6007' }, 'http://'],
    [{ url: 'http://ada:secret@localhost' }, 'password'],
  ])('%j is left out and named', async (shop, cause) => {
    const { refs, notices } = await read({ shop });
    expect(refs).toEqual([]);
    expect(notices).toEqual([expect.stringMatching(new RegExp(`shop.*${cause}`))]);
    expect(notices[0]).not.toContain('secret');
  });

  test('must be an object', () => expect(read(['./shop'])).rejects.toThrow(/refs.*object/));
});

describe('the index', () => {
  const FILES = Object.fromEntries(
    ['C', 'Intro', 'A'].map((title, at) => [
      `${at}.stories.js`,
      `export default { title: '${title}' }; export const One = {};`,
    ]),
  );

  test('each of storySorts breaks the ties of those before it', async () => {
    const result = await index(FILES, { storySorts: [['Intro'], { method: 'alphabetical' }] });
    expect(Object.keys(result.index.entries)).toEqual(['intro--one', 'a--one', 'c--one']);
  });

  test('docs mode says so when there is no page', async () => {
    expect((await index(FILES, { docs: { docsMode: true } })).notices.join()).toContain('autodocs');
  });
});

describe('experimental_manifests', () => {
  const OWN = { components: { v: 0, components: { a: {} } }, docs: { v: 0, docs: {} } };
  const entries = { a: { id: 'a', tags: ['manifest'] }, b: { id: 'b', tags: [] } };
  const change = async (experimental_manifests) => {
    const { presets } = await load({ experimental_manifests });
    const apply = (own, options) => presets.apply('experimental_manifests', own, options);
    return changeManifests({ command: 'build', changeManifests: apply }, OWN, { entries });
  };

  test('adds to ours, from the entries that have the tag', async () => {
    const added = await change((own, { manifestEntries }) => ({ ...own, more: manifestEntries }));
    expect(added).toEqual({ ...OWN, more: [entries.a] });
  });

  test('one of ours that it drops is empty', async () => {
    expect((await change(() => ({}))).components.components).toEqual({});
  });

  test('a name that is a path, and a result that is no object, are refused', async () => {
    await expect(change(() => ({ '../index': {} }))).rejects.toThrow('../index');
    await expect(change(() => 'none')).rejects.toThrow(/experimental_manifests.*object/);
  });
});
