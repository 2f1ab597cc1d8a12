import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import type { Plugin } from 'rolldown';
import { ResolverFactory } from 'rolldown/experimental';
import manifest from '../../package.json' with { type: 'json' };
import { getPackageName } from '../../server/system/packages.ts';
import { toPosix } from '../../server/system/paths.ts';
import { fromRoot, isSource } from './paths.ts';

/** The specifier of an import or export statement, or of an `import()` type. */
const SPECIFIER = /(^(?:import|export)\b[^;'"]*?\bfrom |^import |\bimport\()['"]([^'"]+)['"]/gm;

/**
 * Chai's types are globals, which would clash with those of a project's Vitest. No public type
 * needs them, so these stand in.
 */
const CHAI = {
  fileName: 'libraries/chai.d.ts',
  source: `export interface Assertion {}
export interface AssertionStatic {}
export interface ChaiUtils {}
export interface ExpectStatic {}
export type ChaiPlugin = unknown;
`,
};

/** The place of a declaration file in dist/. An ending says what its package's `type` did. */
function toFileName(file: string, source: string): string {
  if (isSource(file)) return fromRoot(file);
  const path = fromRoot(file).replace(/^.*?node_modules\//, 'libraries/');
  const ending = /^export = /m.test(source) ? '.d.cts' : '.d.ts';
  return path.replaceAll('/node_modules/', '/').replace(/\.d\.[cm]?ts$/, ending);
}

const toSpecifier = (from: string, to: string) =>
  `./${posix.relative(posix.dirname(from), to)}`.replace(/\.d\.(c?)ts$/, '.$1js');

/**
 * Copies a declaration file of ours, and those of the bundled libraries that it leads to.
 * @param onCopy Hears of each file, for its licence.
 */
export const declarationsPlugin = (entry: string, onCopy: (file: string) => void): Plugin => ({
  name: 'declarations',
  generateBundle() {
    const resolver = new ResolverFactory({ conditionNames: ['types', 'import'] });
    const places = new Map<string, string>();
    const copy = (file: string): string => {
      const known = places.get(file);
      if (known) return known;
      const text = readFileSync(file, 'utf8');
      const fileName = toFileName(file, text);
      places.set(file, fileName);
      const source = text
        .replaceAll(/\bChai\./g, 'chai.')
        .replace(SPECIFIER, (all, start, name) => {
          if (getPackageName(name) in manifest.dependencies) return all;
          if (name === 'chai') return `${start}'${toSpecifier(fileName, CHAI.fileName)}'`;
          const { path } = resolver.resolveDtsSync(file, name);
          if (!path) this.error(`${fromRoot(file)} imports ${name}, whose types were not found.`);
          return `${start}'${toSpecifier(fileName, copy(toPosix(path)))}'`;
        });
      onCopy(file);
      this.emitFile({ type: 'asset', fileName, source });
      return fileName;
    };
    copy(entry);
    this.emitFile({ type: 'asset', ...CHAI });
  },
});
