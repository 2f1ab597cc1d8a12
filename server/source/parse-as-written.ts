import { hasRolldown, type Vite } from '../system/load-vite.ts';
import { type Node, type ParsedModule, parseModule } from './parse-module.ts';

/**
 * Parses a module with its types, JSX and comments in place, and with `\n` for each end of line.
 * Before version 8 Vite's parser loses those, so Babel's stands in, which is slow to start.
 */
export async function parseAsWritten(
  vite: Vite,
  file: string,
  text: string,
): Promise<ParsedModule> {
  const code = text.replaceAll('\r\n', '\n');
  if (hasRolldown(vite)) return parseModule(vite, file, code);
  const { parse } = await import('@babel/parser');
  const jsx = /\.[cm]?ts$/.test(file) ? [] : (['jsx'] as const);
  const { program } = parse(code, {
    sourceType: 'module',
    errorRecovery: true,
    plugins: ['estree', 'typescript', 'decorators', ...jsx],
  });
  return { body: program.body as Node[], code };
}
