import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { findScriptOrComponent } from '../system/find-script.ts';

// Only a hint, at every start and over every file that the stories lead to, so it does not use the
// parser. For 500 files of 1 MB in all, this took 5 ms of CPU, Oxc 570 ms and Babel 2,100 ms.
const SPECIFIER = /\b(?:from|import\s*\(?)\s*['"]([^'"\n]+)['"]/g;
const OTHER_IMPORT =
  /\bimport(?:\.meta\.glob|\s*\(\s*[^\s'"])|\brequire\s*\(|@jsxImportSource|<script[^>]*\ssrc=/;
const TYPES_ALONE = /^(?:import|export)\s+type\s/;
/** Files in which Vite does not look for packages. */
const ASSET = /\.(css|less|s[ac]ss|styl|json|svg|png|jpe?g|gif|webp|avif|woff2?)(\?.*)?$/;

function readText(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    // It is reported with the story that imports it.
    return '';
  }
}

/** The imports in a text, and anything that looks like one. */
const findImports = (code: string) =>
  [...code.matchAll(SPECIFIER)]
    .map(({ 0: end, 1: specifier = '', index }) => {
      const start = Math.max(code.lastIndexOf('import', index), code.lastIndexOf('export', index));
      return { specifier, statement: code.slice(start, index) + end };
    })
    .filter(({ statement }) => !TYPES_ALONE.test(statement));

/**
 * The story files that Vite has to search for packages. It takes its time over each, and most import
 * only what an earlier one does. This reads text alone, so it keeps a file in any doubt. Should it
 * miss a package, Vite bundles that one when a story asks for it.
 */
export function selectScanEntries(files: Iterable<string>): string[] {
  const visited = new Set<string>();
  /** Whole statements, because one whose names are all types does not get its package bundled. */
  const statements = new Set<string>();

  /** Whether a file, or one that it leads to, may import something that no earlier file has. */
  function hasNews(start: string): boolean {
    const queue = [start];
    let found = false;
    for (const file of queue) {
      if (visited.has(file)) continue;
      visited.add(file);
      const code = readText(file);
      found ||= OTHER_IMPORT.test(code);
      for (const { specifier, statement } of findImports(code)) {
        if (!specifier.startsWith('.')) {
          found ||= !statements.has(statement);
          statements.add(statement);
        } else if (!ASSET.test(specifier)) {
          const path = resolve(dirname(file), specifier);
          const next = findScriptOrComponent(path);
          if (next) queue.push(next);
          else found = true;
        }
      }
    }
    return found;
  }

  return [...files].filter(hasNews);
}
