import { blank } from '../../../../server/source/parse-component-file.ts';
import type { ParsedModule } from '../../../../server/source/parse-module.ts';
import { getSyntaxTag } from '../../../../server/source/svelte-csf/find-meta.ts';
import { readStories } from '../../../../server/source/svelte-csf/read-stories.ts';
import { toName } from '../../../../server/source/syntax.ts';

const quote = JSON.stringify;

/**
 * Takes out the default export, and the component's own hot update: a changed story file is to be
 * loaded anew. Spaces take their place, so the source map still holds.
 */
function hideComponent({ code, body }: ParsedModule): { code: string; name: string } {
  let text = code;
  const hide = (start: number, end: number) => {
    text = text.slice(0, start) + blank(text.slice(start, end)) + text.slice(end);
  };
  const main = body.findLast((node) => node.type === 'ExportDefaultDeclaration');
  const value = main?.declaration;
  const name = toName(value?.type === 'FunctionDeclaration' ? value.id : value);
  if (!main || !value || !name)
    throw new Error('Svelte has not compiled this file. Add its plugin to the Vite config.');
  hide(main.start, value.start);
  const hot = body.findLast(
    (node) =>
      node.type === 'IfStatement' &&
      code.slice(node.test.start, node.test.end) === 'import.meta.hot',
  );
  if (hot && code.slice(hot.start, hot.end).includes('.hmr(')) hide(hot.start, hot.end);
  return { code: text, name };
}

/** A compiled `.stories.svelte` file, with the exports of a story file in place of its component. */
export function exportStories(
  file: string,
  source: string,
  compiled: ParsedModule,
  collectModule: string,
): string {
  const { meta, stories } = readStories(file, source);
  const { code, name } = hideComponent(compiled);
  const listed = stories
    .map(({ exportName, chain, markup }) => ({ exportName, chain, markup }))
    .sort((a, b) => a.chain.length - b.chain.length);
  const given = meta.kind !== 'legacy' ? `${meta.storyName}.meta` : meta.tag ? 'undefined' : 'meta';
  const fields = [
    `meta: ${given}`,
    `stories: ${quote(listed)}`,
    `tag: ${quote(getSyntaxTag(meta))}`,
    `hasLiveArgs: ${meta.kind === 'built-in' || meta.kind === 'factory'}`,
  ];
  const names = stories.map(({ exportName }) => exportName);
  return [
    code,
    `;import { collectStories as $$collect } from ${quote(collectModule)};`,
    `const $$file = $$collect(${name}, { ${fields.join(', ')} });`,
    'export default $$file.meta;',
    // Under names of their own, since a story may be called what an import is.
    ...names.map(
      (each, index) =>
        `const $$story${index} = $$file.stories.${each}; export { $$story${index} as ${each} };`,
    ),
    `export const __namedExportsOrder = ${quote(names)};\n`,
  ].join('\n');
}
