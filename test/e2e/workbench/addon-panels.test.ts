import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { previewOf } from '../../support/workbench.mjs';
import { canvasText, packageFiles, panelText, poll, rowNames, useDevServer } from './project.mjs';

/** Written as for Storybook, with its names of version 8 among the newer ones. */
const NOTES = `
import React from 'react';
import { addons, experimental_getStatusStore, Tag, types, useAddonState, useChannel, useGlobals, useParameter } from 'storybook/manager-api';
import { AddonPanel, Badge, Button } from '@storybook/components';
import { STORY_CHANGED, STORY_SPECIFIED } from '@storybook/core-events';
import { styled } from 'storybook/internal/theming';

const Text = styled.p(({ theme }) => ({ color: theme.base === 'dark' ? 'rgb(0, 255, 0)' : 'rgb(255, 0, 0)' }));

function Panel({ active }) {
  const [moves, setMoves] = useAddonState('notes', 0);
  useChannel({ [STORY_CHANGED]: () => setMoves((count) => count + 1) });
  return <AddonPanel active={active}><Text>{useParameter('note', 'none')} {Tag.AUTODOCS} {moves}</Text></AddonPanel>;
}

function Tool() {
  const [, update] = useGlobals();
  return <Button ariaLabel={false} onClick={() => update({ shout: true })}>Shout</Button>;
}

addons.setConfig({ sidebar: { renderLabel: ({ name }) => name === 'Two' ? <Badge>Second</Badge> : name } });
addons.register('notes', (api) => {
  addons.add('notes/panel', { type: types.PANEL, title: 'Notes', render: Panel });
  addons.add('notes/tool', { type: types.TOOL, title: 'Shout', match: ({ tabId }) => !tabId, render: Tool });
  addons.add('notes/tab', { type: types.TAB, title: 'Essay', render: () => <h2>On {api.getCurrentStoryData().name}</h2> });
  addons.add('notes/frame', { type: types.PREVIEW, render: ({ children }) => <div id="frame" style={{ height: '100%' }}>{children}</div> });
  api.experimental_setFilter('notes', ({ tags }) => !tags.includes('secret'));
  experimental_getStatusStore('notes').set([{ typeId: 'notes', storyId: 'a--one', value: 'status-value:warning', title: 'Unread', description: '' }]);
  api.on(STORY_SPECIFIED, () => api.addNotification({ id: 'hello', content: { headline: 'See the second' }, onClick: ({ onDismiss }) => { api.selectStory('A', 'Two'); onDismiss(); } }));
});`;

const local = (text) => `import { addons, types } from 'storybook/manager-api';
  addons.register('local', () => addons.add('local/tool', { type: types.TOOL, title: 'Local', render: () => <i>${text}</i> }));`;

const open = useBrowser();
const server = useDevServer({
  ...packageFiles('addon-throws', { 'manager.js': 'throw new Error("no licence");' }),
  ...packageFiles('addon-lacks', { 'manager.js': 'import "no-such-package";' }),
  ...packageFiles('addon-serves', {
    'preset.js': 'export const experimental_serverChannel = (channel) => channel;',
  }),
  ...packageFiles('addon-notes', { 'manager.js': NOTES }),
  '.storybook/local.jsx': local('first draft'),
  '.storybook/main.js': `export default {
    stories: ['../*.stories.jsx'],
    addons: ['addon-throws', 'addon-lacks', 'addon-serves', 'addon-notes'],
    managerEntries: ['./local.jsx', './absent.js'],
  };`,
  '.storybook/preview.js': 'export default { initialGlobals: { shout: false } };',
  '.storybook/manager.jsx': `import { addons, types, notYetInvented } from 'storybook/manager-api';
    import { AddonPanel } from 'storybook/internal/components';
    import { styled } from 'storybook/theming';
    const Text = styled.p(({ theme }) => ({ margin: theme.layoutMargin }));
    addons.register('own', () => addons.add('own/panel', {
      type: types.PANEL, title: 'Own', render: ({ active }) => <AddonPanel active={active}><Text>{typeof notYetInvented}</Text></AddonPanel>,
    }));`,
  'a.stories.jsx': `export default { title: 'A', render: (_, { globals, name }) => globals.shout ? name.toUpperCase() : name };
    export const One = { parameters: { note: 'first' } };
    export const Two = {};
    export const Three = { tags: ['secret'] };`,
});

test("runs Storybook's addons, beside those that fail", async () => {
  const { page } = await open(server.storyUrl('a--one'), { colorScheme: 'light' });
  await canvasText(page).toBe('One');
  expect(await page.locator('#frame #storybook-preview-iframe').count()).toBe(1);
  await rowNames(page).toEqual(['A', expect.stringMatching(/^One/), 'Second']);
  await page
    .getByRole('treeitem')
    .getByTitle(/Unread/)
    .first()
    .waitFor();

  const emit = (type) => page.evaluate((type) => __STORYBOOK_ADDONS_CHANNEL__.emit(type), type);
  await emit('storiesCollapseAll');
  await rowNames(page).toEqual(['A']);
  await emit('storiesExpandAll');
  await rowNames(page).toHaveLength(3);

  await page.getByRole('tab', { name: 'Own' }).click();
  await panelText(page).toBe('undefined');
  await page.getByRole('tab', { name: 'Notes' }).click();
  await panelText(page).toBe('first autodocs 0');
  const note = page.getByRole('tabpanel').locator('p');
  const colour = () => poll(() => note.evaluate((each) => getComputedStyle(each).color));
  await colour().toBe('rgb(255, 0, 0)');
  await page.emulateMedia({ colorScheme: 'dark' });
  await colour().toBe('rgb(0, 255, 0)');

  await page.getByRole('button', { name: 'See the second' }).click();
  await panelText(page).toBe('none autodocs 1');
  expect(await page.getByText('See the second').count()).toBe(0);
  await page.getByRole('button', { name: 'Shout' }).click();
  await canvasText(page).toBe('TWO');

  await page.getByRole('button', { name: 'Essay' }).click();
  await page.getByRole('heading', { name: 'On Two' }).waitFor();
  expect(await previewOf(page).owner().isVisible()).toBe(false);
  expect(await page.getByRole('button', { name: 'Shout' }).count()).toBe(0);

  expect(await page.getByRole('list', { name: 'Problems' }).locator('li').allInnerTexts()).toEqual([
    expect.stringMatching(/addon-throws.*no licence/s),
    expect.stringMatching(/addon-lacks.*no-such-package/s),
  ]);
  expect(server.output().match(/^previewkit: .*/gm)).toEqual([
    expect.stringMatching(/addon-serves.*server/),
    expect.stringMatching(/managerEntries.*absent\.js/),
    expect.stringMatching(/addon-lacks.*no-such-package/),
  ]);

  await page.getByText('first draft').waitFor();
  server.write({ '.storybook/local.jsx': local('second draft') });
  await page.getByText('second draft').waitFor();
  await page.getByRole('heading', { name: 'On Two' }).waitFor();
});
