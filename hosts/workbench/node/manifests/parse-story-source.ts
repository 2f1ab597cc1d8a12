import { type ParserPlugin, parse } from '@babel/parser';
import { SourceModule } from '../docgen/source-module.ts';
import { type Node, readSource } from '../indexer/parse-module.ts';

/** Parses a story file as it is written. Before version 8, Vite's parser loses its JSX and comments. */
export function parseStorySource(file: string): SourceModule {
  const code = readSource(file).replaceAll('\r\n', '\n');
  const plugins: ParserPlugin[] = ['estree', 'typescript', 'decorators-legacy'];
  if (!/\.[cm]?ts$/.test(file)) plugins.push('jsx');
  const { program } = parse(code, { sourceType: 'module', plugins, errorRecovery: true });
  return new SourceModule(file, { body: program.body as Node[], code });
}
