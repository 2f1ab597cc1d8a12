import { expect } from 'vitest';

/** Opens some markup as a page at the top of the project. */
export async function openMarkup(markup, { project, open }) {
  project.write('sample.html', `<!doctype html><link rel="icon" href="data:,"><p>A page${markup}`);
  return open(`${await project.serve('.')}sample.html`);
}

/** The page must load all that it names with no warning, and mount and log if it says so. */
export async function checkHtml({ code }, user) {
  const { page, problems } = await openMarkup(code, user);
  expect(problems).toEqual([]);
  const panel = page.getByRole('region', { name: 'Actions' });
  if (code.includes('mount()')) await panel.waitFor();
  for (const [, type, name] of code.matchAll(/addEventListener\('(\w+)'.*action\('(.*?)'/g)) {
    await page.getByText('A page').dispatchEvent(type);
    await expect.poll(() => panel.textContent()).toContain(`${name}(`);
  }
  expect(problems).toEqual([]);
}
