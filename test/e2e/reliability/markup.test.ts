import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { serveFiles } from '../../support/serve-files.mjs';
import { previewOf } from '../../support/workbench.mjs';
import { panelText, poll, useProject } from '../workbench/project.mjs';

const MARKUP = '<img src=x id=injected onerror=alert(1)>';
const CSP = "default-src 'self'; require-trusted-types-for 'script'";

const open = useBrowser();

test('markup in a comment, an arg, a route and a finding stays text, under the strict CSP', async () => {
  const project = useProject({
    '.storybook/main.js':
      "export default { framework: 'previewkit/tanstack', stories: ['../*.stories.tsx'], features: { a11y: true } };",
    'note.tsx': `import { Link } from '@tanstack/react-router';
      interface Props {
        /** Prop ${MARKUP} */
        text: string;
      }
      /** Component ${MARKUP} */
      export const Note = ({ text }: Props) => <><Link to={'/' + text}>{text}</Link><button data-note={text} /></>;`,
    'note.stories.tsx': `import { Note } from './note';
      export default { component: Note, tags: ['autodocs'], parameters: { controls: { expanded: true } } };
      /** Story ${MARKUP} */
      export const One = { args: { text: '${MARKUP}' } };`,
  });
  expect((await project.run('build', '-o', 'site')).code).toBe(0);
  const site = await serveFiles(join(project.dir, 'site'), '/', { 'content-security-policy': CSP });
  onTestFinished(site.close);
  const { page, problems } = await open(`${site.url}?path=/story/note--one`);
  const choose = (name) => page.getByRole('tab', { name }).first().click();
  const expectNoElement = async () =>
    expect([
      await page.locator('#injected').count(),
      await previewOf(page).locator('#injected').count(),
      problems,
    ]).toEqual([0, 0, []]);

  await previewOf(page).getByRole('link').click();
  await choose(/^Actions/);
  await panelText(page).toContain('/<img src=x');
  await choose(/^Controls/);
  await panelText(page).toContain(`Prop ${MARKUP}`);
  await expectNoElement();
  await choose(/^Accessibility/);
  await page
    .getByRole('tabpanel')
    .getByText(/Buttons must have/)
    .first()
    .click();
  await panelText(page).toContain('data-note=');
  await expectNoElement();

  await page.goto(`${site.url}?path=/docs/note--docs`);
  for (const where of ['Component', 'Prop'])
    await poll(() => previewOf(page).locator('#storybook-docs').innerText()).toContain(
      `${where} ${MARKUP}`,
    );
  await expectNoElement();
});
