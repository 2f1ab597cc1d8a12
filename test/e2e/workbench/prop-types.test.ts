import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { previewOf } from '../../support/workbench.mjs';
import { canvasText, inDevAndBuild, poll, storyText, useDevServer } from './project.mjs';

const open = useBrowser();
const types = (sizes) => `export interface Base { size?: ${sizes}; onPick?: () => void }`;
const server = useDevServer({
  'src/types.ts': types("'s' | 'm'"),
  'src/button.tsx': `import { memo } from 'react';
    import type { Base } from './types';
    interface Props extends Base { label: string }
    export const Button = memo(({ label, onPick }: Props) => <button onClick={onPick}>{label}</button>);`,
  'src/Button.stories.tsx': `import { Button } from './button';
    export default {
      component: Button,
      args: { label: 'Pick' },
      parameters: { actions: { argTypesRegex: '^on[A-Z]' } },
    };
    export const Plain = {};
    export const Sizes = { render: (args, { argTypes }) => <p>{argTypes.size.options.join()}</p> };`,
  'src/badge.tsx': `export const Badge = (props: { onlyInBadge: 1 }) => <i />;`,
  'src/Other.stories.tsx': `import { Badge } from './badge';
    export default { component: Badge };
    export const Only = {};`,
  'src/card.tsx': `export const Card = (props: { title: string }) => <i />;`,
  'src/Page.stories.tsx': `import { Card } from './card';
    const ArgTypes = ({ of }) => <p>{Object.keys(of.__docgenInfo.props).join()}</p>;
    export default {};
    export const Only = () => <ArgTypes of={Card} />;`,
});

function readCache() {
  const dir = `${server.cache}/docgen`;
  const names = existsSync(dir) ? readdirSync(dir) : [];
  return names.map((name) => readFileSync(`${dir}/${name}`, 'utf8')).join();
}

test('dev reads a component when its story shows, and gives it controls and actions', async () => {
  expect(readCache()).toBe('');
  const { page } = await open(server.storyUrl('button--plain'));
  await canvasText(page).toBe('Pick');
  await page.getByRole('tab', { name: /^Controls/ }).click();
  await poll(() => page.getByRole('radio').count()).toBe(2);
  await previewOf(page).getByRole('button').click();
  await page.getByRole('tab', { name: /^Actions/ }).click();
  await poll(() => page.getByRole('tabpanel').innerText()).toContain('onPick');
  expect(readCache()).toContain('onPick');
  expect(readCache()).not.toContain('onlyInBadge');
});

test.each(inDevAndBuild(server))('in %s, the first render has the types', async (_name, start) => {
  const { url } = await start();
  const { page } = await open(`${url}iframe.html?id=button--sizes`);
  await storyText(page).toBe('s,m');
  await page.goto(`${url}iframe.html?id=page--only`);
  await storyText(page).toBe('title');
});

test('an edit of a file of types shows without a reload', async () => {
  const { page } = await open(`${server.url}iframe.html?id=button--sizes`);
  await storyText(page).toBe('s,m');
  await page.evaluate(() => Object.assign(window, { marked: true }));
  server.write({ 'src/types.ts': types("'s' | 'm' | 'xl'") });
  await storyText(page).toBe('s,m,xl');
  expect(await page.evaluate(() => window.marked)).toBe(true);
});

test('so does an edit of a component that only a docs block names', async () => {
  const { page } = await open(`${server.url}iframe.html?id=page--only`);
  await storyText(page).toBe('title');
  server.write({ 'src/card.tsx': `export const Card = (props: { heading: string }) => <i />;` });
  await storyText(page).toBe('heading');
});
