// @vitest-environment node
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { parseSync } from 'vite';
import { expect, test } from 'vitest';
import * as managerApi from '../../addons/api/manager/index.ts';
import * as previewApi from '../../addons/api/preview/index.ts';
import * as highlight from '../../addons/highlight/index.ts';
import * as channel from '../../channel/index.ts';
import * as logger from '../../logger/index.ts';
import { root } from '../../scripts/run.mjs';

const PUBLIC = new Set(
  [managerApi, previewApi, previewApi.addons, highlight, channel, logger].flatMap(Object.values),
);

/**
 * Plain code that asks nothing of a host, so a third party could bring its own. What works only
 * because a host does its part belongs in a public entry, and not here.
 */
const HELPERS = [
  'addons/args-table/',
  'addons/overlay/',
  'addons/api/adopt-styles.ts',
  'addons/api/brand/',
  'addons/api/download-text.ts',
  'addons/api/get-feature.ts',
  'addons/api/get-focused.ts',
  'addons/api/hide-rest-of-press.ts',
  'addons/api/keyboard.ts',
  'addons/api/links.ts',
  'addons/api/manager/lazy-panel.tsx',
  'addons/api/manager/save/',
  'addons/api/manager/store.ts',
  'addons/api/manager/theme.ts',
  'addons/api/matches-name.ts',
  'addons/api/preview/follow-globals.ts',
  'addons/api/preview/get-story-selector.ts',
  'addons/api/preview/is-framed-in-docs.ts',
  'addons/api/read-field.ts',
  'addons/api/records.ts',
  'addons/api/remember.ts',
  'addons/api/selector-depth.ts',
  'addons/api/shared-state.ts',
  'addons/api/source/',
  'addons/api/stay-usable.ts',
  'addons/api/text.ts',
  'addons/api/to-array.ts',
  'channel/codec/',
  'channel/create-id.ts',
];

/** Single names of that kind, in files that also hold a host's part. */
const HELPER_NAMES = [
  'FOCUS_EVENTS from addons/api/listen-first.ts',
  'hideFromPage from addons/api/listen-first.ts',
  'computeKeyName from addons/api/manager/shortcuts.ts',
  'MESSAGE_DEPTH from channel/transports/protocol.ts',
  // `addons.add`, less the second React that an addon bundled with its host does not need.
  'add from addons/api/manager/registry.ts',
];

/** What code takes from other modules at run time, as pairs of a specifier and a name. */
function listImports(file: string, code: string): [string, string][] {
  const { staticImports, staticExports, dynamicImports } = parseSync(file, code).module;
  const named = [
    ...staticImports.flatMap(({ moduleRequest, entries }) =>
      entries.map((entry) => ({ ...entry, moduleRequest })),
    ),
    ...staticExports.flatMap(({ entries }) => entries),
  ];
  return [
    ...named
      .filter(({ isType, moduleRequest }) => moduleRequest && !isType)
      .map(({ moduleRequest, importName }) => [moduleRequest.value, importName.name ?? '*']),
    ...dynamicImports.map(({ moduleRequest: { start, end } }) => [
      code.slice(start + 1, end - 1),
      '*',
    ]),
  ];
}

/** What a file of an addon imports from outside that addon, and a third party could not. */
async function findPrivateImports(file: string, code: string): Promise<string[]> {
  const folder = /^addons\/(?!api\/)[^/]+\//.exec(file)?.[0];
  const allowed = folder ? [folder, ...HELPERS] : HELPERS;
  const found: string[] = [];
  for (const [specifier, name] of listImports(file, code)) {
    const target = posix.join(posix.dirname(file), specifier);
    const label = `${name} from ${target}`;
    if (!specifier.startsWith('.') || HELPER_NAMES.includes(label)) continue;
    if (allowed.some((start) => target.startsWith(start))) continue;
    const exports = await import(join(root, target));
    const values = name === '*' ? Object.values(exports) : [exports[name]];
    if (!values.every((value) => PUBLIC.has(value))) found.push(label);
  }
  return found;
}

test('a built-in addon, and each helper, imports only what is public and plain helpers', async () => {
  const files = globSync('{addons/*,channel}/**/*.{ts,tsx}', { cwd: root }).filter(
    (file) => /^addons\/(?!api\/)/.test(file) || HELPERS.some((start) => file.startsWith(start)),
  );
  expect(files).toContain('addons/actions/manager.tsx');
  const faults: string[] = [];
  for (const file of files) {
    const found = await findPrivateImports(file, readFileSync(join(root, file), 'utf8'));
    faults.push(...found.map((each) => `${file} imports ${each}`));
  }
  expect(faults, 'Export each from a public entry, or list it in HELPERS').toEqual([]);
});

test.each([
  ["import { getPanelWindow, setPanelWindow } from '../api/panel-window.ts';", 'setPanelWindow'],
  ["export { setPanelWindow as set } from '../api/panel-window.ts';", 'setPanelWindow'],
  ["import * as all from '../api/panel-window.ts';", '*'],
  ["await import('../api/panel-window.ts');", '*'],
])("the check finds a host's private part in %s", async (code, name) => {
  expect(await findPrivateImports('addons/new/addon.ts', code)).toEqual([
    `${name} from addons/api/panel-window.ts`,
  ]);
});
