import MagicString from 'magic-string';
import { expect, test } from 'vitest';
import { scanStatements } from '../../../addons/measure/why/css/scan-statements.ts';
import { traceStatement } from '../../../addons/measure/why/source/trace-statement.ts';

test('finds each declaration, past strings, comments, addresses and nested rules', () => {
  const css = `@import url(a;b.css);
    .a\\{ { /* gap: 0; */ content: "};"; a:hover { GAP : 1px ! important } margin: 0 }`;
  const found = scanStatements(css);
  expect(found.map(({ name, value, isImportant }) => [name, value, isImportant])).toEqual([
    ['@import', 'url(a;b.css)', false],
    ['content', '"};"', false],
    ['gap', '1px', true],
    ['margin', '0', false],
  ]);
  expect(found.slice(1).map(({ ruleStart }) => css[ruleStart])).toEqual(['.', 'a', '.']);
});

/** Traces `padding: 8px`, by a map that leads its whole rule to where `from` is in the source. */
function trace(source: string, from: string) {
  const edited = new MagicString(source).remove(0, source.indexOf(from));
  edited.overwrite(source.indexOf(from), source.length, '.a { padding: 8px }');
  const map = edited.generateMap({ source: 'a.scss', includeContent: true });
  const text = `${edited}\n/*# sourceMappingURL=${map.toUrl()} */`;
  return traceStatement(new CSSStyleSheet(), text, scanStatements(text)[0])?.line;
}

test.for([
  ['the declaration', '.a {\n  padding: 8px;\n}', 'padding', 2],
  ['only its rule', '\n.a {\n  color: red;\n  padding: 8px;\n}', '.a', 4],
  ['a value of Sass', ".a { // it's {\n  padding: #{$x};\n}", 'padding', 2],
  ['a line that applies a utility', '.a {\n  @apply p-2;\n}', '@apply', 2],
  ['another value', '.a {\n  padding: 9px;\n}', 'padding', undefined],
  ['another property', '.a {\n  margin: 8px;\n}', 'margin', undefined],
  ['what made the whole sheet', '\n@tailwind utilities;', '@tailwind', undefined],
] as const)('a map that leads to %s', ([, source, from, line]) => {
  expect(trace(source, from)).toBe(line);
});
