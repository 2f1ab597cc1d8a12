// @vitest-environment node
import { expect, test } from 'vitest';
import { openApp, provide } from './open-app.ts';

/** An app whose second page has some JSX, and whose panel reads the context of `Board`. */
const withPage = (jsx, files = {}) =>
  openApp({
    'src/main.tsx': `import { Page } from './page'; root.render(<main><Page /><hr /></main>);`,
    'src/page.tsx': `import { BoardProvider } from './board'; import { ZoomProvider } from './zoom';
      import { DragProvider } from 'kit';
      export const Page = ({ id }) => ${jsx};`,
    'src/board.tsx': provide('Board'),
    'src/zoom.tsx': provide('Zoom'),
    'src/hooks.ts': "export { useBoard } from './board';",
    'src/panel.tsx':
      "import { useBoard } from './hooks'; export const Panel = () => <p>{useBoard()}</p>;",
    ...files,
  });

test("a page's provider wraps the stories, if a component elsewhere reads it", async () => {
  const { text, notes } = await withPage(
    '<ZoomProvider><BoardProvider size={3}><p /></BoardProvider></ZoomProvider>',
  );
  expect(text).toMatch(/=> \(\s+<BoardProvider size=\{3\}>\s+<Story \/>/);
  expect(notes).toContain('every story gets them: BoardProvider.');
  expect(notes.match(/\w+(?= in .* is left out)/g)).toEqual(['ZoomProvider']);
});

test('a provider comes after those that it reads, wherever the app has them', async () => {
  const { names } = await withPage('<BoardProvider><p /></BoardProvider>', {
    'src/board.tsx': `import { useZoom } from './zoom';
      ${provide('Board').replace('value={1}', 'value={useZoom()}')}`,
    'src/shell.tsx': `import { ZoomProvider } from './zoom';
      export const Shell = ({ children }) => <ZoomProvider>{children}</ZoomProvider>;`,
  });
  expect(names).toEqual(['ZoomProvider', 'BoardProvider']);
});

test.each([
  ['draws around its children', '<div>{children}</div>'],
  ['may hide its children', '{isReady && children}'],
])('a provider that %s is left out', async (_name, content) => {
  const board = provide('Board').replace('>{children}<', `>${content}<`);
  const { names } = await withPage('<BoardProvider><p /></BoardProvider>', {
    'src/board.tsx': board,
  });
  expect(names).toEqual([]);
});

test.each([
  ['<BoardProvider id={id}><p /></BoardProvider>', []],
  ['<DragProvider><DragProvider><p /></DragProvider></DragProvider>', ['DragProvider']],
  ['<DragProvider theme="dark"><p /></DragProvider>', []],
])('of %s, the stories get %j', async (jsx, expected) => {
  expect((await withPage(jsx)).names).toEqual(expected);
});

test('a provider that is imported under another name is not said to be left out', async () => {
  const { names, notes } = await withPage('', {
    'src/page.tsx': `import { BoardProvider as GridProvider } from './board';
      export const Page = () => <GridProvider><p /></GridProvider>;`,
  });
  expect([names, notes.includes('BoardProvider')]).toEqual([['GridProvider'], false]);
});

test('fields that read their form from a context get an empty one', async () => {
  const { text } = await openApp({
    'src/field.tsx': `import { useFormContext } from 'react-hook-form';
      export const Field = () => <input {...useFormContext().register('a')} />;`,
  });
  expect(text).toMatch(/const form = useForm\(\);\s+return \(\s+<FormProvider \{\.\.\.form\}>/);
  expect(text).toMatch(/<StoryForm>\s+<Story \/>/);
});
