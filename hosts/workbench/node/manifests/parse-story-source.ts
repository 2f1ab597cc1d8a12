import { type ParserPlugin, parse } from '@babel/parser';
import { SourceModule } from '../docgen/source-module.ts';
import type { Node } from '../indexer/parse-module.ts';
import { readText } from '../project/read-text.ts';

/** Parses a story file as it is written. Before version 8, Vite's parser loses its JSX and comments. */
export function parseStorySource(file: string): SourceModule {
  const code = readText(file).text.replaceAll('\r\n', '\n');
  const plugins: ParserPlugin[] = ['estree', 'typescript', 'decorators-legacy'];
  if (!/\.[cm]?ts$/.test(file)) plugins.push('jsx');
  const { program } = parse(code, { sourceType: 'module', plugins, errorRecovery: true });
  return new SourceModule(file, { body: program.body as Node[], code });
}
