import { type ParserPlugin, parse } from '@babel/parser';
import { getLanguage } from './get-language.ts';
import { hideMarkedHashbang } from './read-source.ts';

/** It throws only for a fault that it cannot read past. The others are in the result's `errors`. */
export function parseWithBabel(file: string, code: string, tree: 'estree' | 'babel') {
  const language = getLanguage(file);
  const plugins: ParserPlugin[] = [
    'decorators',
    'decoratorAutoAccessors',
    'deprecatedImportAssert',
  ];
  if (tree === 'estree') plugins.push(['estree', { classFeatures: true }]);
  if (language !== 'jsx') plugins.push('typescript');
  if (language !== 'ts') plugins.push('jsx');
  return parse(hideMarkedHashbang(code), {
    sourceType: 'module',
    errorRecovery: true,
    attachComment: tree === 'babel',
    plugins,
  });
}
