import type { Rollup } from 'vite';
import { removeMarkers, splitSheet } from '../styles/split-sheet.ts';
import type { BuiltChunk, BuiltSite, BuiltStyle } from './built-site.ts';
import { isComponentStyle, listScopes } from './component-scopes.ts';
import { digest } from './digest.ts';
import { removeScopedRules } from './remove-scoped-rules.ts';

/** How a module's code names an emitted file, in each version of Vite. */
const ASSET = /__VITE_ASSET__([\w$-]+)__|import\.meta\.ROLL(?:UP|DOWN)_FILE_URL_([\w$]+)/g;
/** These name a file that no module claims, by a digest of its place. */
const UNCLAIMED = /(__VITE_(?:WORKER_ASSET|CSS_URL)__)[\w$-]+/g;
/** A script's name changes with those of all that it imports, and a stylesheet's with its markers. */
const NAME_HASH = /-[\w-]{8}(?=\.(?:js|css)\b)/g;
const TEXT_FILE = /\.(?:[cm]?js|css|html)$/;

export interface OutputFacts {
  bundle: Rollup.OutputBundle;
  getFileName(reference: string): string;
  removePaths(text: string): string;
  readDefines(code: string): string;
  /** By its marker, the id of each stylesheet. */
  styleIds: ReadonlyMap<string, string>;
  scopedNames: ReadonlyMap<string, ReadonlySet<string>>;
  /** The chunks that a plugin changed, each by either of its names. */
  reworked: ReadonlySet<string>;
  /** The code of every module. */
  codes: string[];
}

export const toText = (source: string | Uint8Array): string =>
  typeof source === 'string' ? source : Buffer.from(source).toString();

/** Reads the chunks and assets. `unclaimed` is a digest of those that any page may load. */
export function readOutput(facts: OutputFacts): Omit<BuiltSite, 'modules'> & { unclaimed: string } {
  const { bundle, removePaths, styleIds, scopedNames } = facts;
  const files = Object.values(bundle);
  const claimed = new Set<string>();
  const digestText = (text: string) =>
    digest(removeMarkers(removePaths(text)).replace(NAME_HASH, ''));

  const assetDigests = new Map<string, string>();
  for (const file of files) {
    if (file.type !== 'asset') continue;
    const { fileName, source } = file;
    const content = TEXT_FILE.test(fileName)
      ? // Which chunks the page loads at its start is in the chunks' own digests.
        digestText(toText(source).replace(/\s*<link rel="modulepreload"[^>]*>/g, ''))
      : digest(source);
    assetDigests.set(fileName, `${fileName.replace(NAME_HASH, '')} ${content}`);
  }

  const findAsset = (reference: string) => {
    try {
      return facts.getFileName(reference);
    } catch {
      // It only looked like one.
      return '';
    }
  };
  for (const code of facts.codes)
    for (const [, a, b] of code.matchAll(ASSET)) claimed.add(findAsset(a ?? b ?? ''));
  const digestCode = (code: string) => {
    const named = code
      .replace(ASSET, (whole, a, b) => assetDigests.get(findAsset(a ?? b)) ?? whole)
      .replace(UNCLAIMED, '$1');
    return digest(removePaths(named + facts.readDefines(code)));
  };

  const sheets = new Map<string, BuiltStyle[]>();
  const readSheet = (name: string): BuiltStyle[] => {
    const file = bundle[name];
    const text = file?.type === 'asset' ? toText(file.source) : '';
    claimed.add(name);
    // An image or a font has a digest of its content in its name.
    for (const [, url] of text.matchAll(/url\(\s*["']?\.\/([^"')?#]+-[\w-]{8}\.\w+)/g))
      claimed.add(name.replace(/[^/]*$/, () => `${url}`));
    const styles = splitSheet(text).map(({ marker, css }) => {
      const id = styleIds.get(marker);
      const names = scopedNames.get(id ?? '');
      const whole = css.trim();
      const unscoped = names?.size ? removeScopedRules(whole, names) : whole;
      const [all = '', rest = ''] = [whole, unscoped].map((it) => it && digest(removePaths(it)));
      // The script of a CSS module names its classes, whatever else they are scoped by.
      const hasScopes = !!id && isComponentStyle(id) && !id.includes('.module.');
      return {
        id,
        digest: all,
        unscopedDigest: rest,
        scopes: hasScopes ? listScopes(whole) : undefined,
      };
    });
    sheets.set(name, styles);
    return styles;
  };

  const chunks = new Map<string, BuiltChunk>();
  const chunksOf = new Map<string, string[]>();
  for (const file of files) {
    if (file.type !== 'chunk') continue;
    const { fileName, preliminaryFileName, facadeModuleId, moduleIds, viteMetadata } = file;
    const isReworked = facts.reworked.has(fileName) || facts.reworked.has(preliminaryFileName);
    chunks.set(fileName, {
      imports: file.imports,
      moduleIds,
      styles: [...(viteMetadata?.importedCss ?? [])].flatMap(
        (name) => sheets.get(name) ?? readSheet(name),
      ),
      reworked: isReworked ? digestText(file.code) : undefined,
    });
    for (const id of [...moduleIds, ...(facadeModuleId ? [facadeModuleId] : [])])
      chunksOf.set(id, [...(chunksOf.get(id) ?? []), fileName]);
  }

  const unclaimed = [...assetDigests].flatMap(([name, text]) => (claimed.has(name) ? [] : text));
  return { chunks, chunksOf, digestCode, unclaimed: digest(unclaimed.sort().join('\n')) };
}
