import { readFile } from 'node:fs/promises';
import { extname, normalize } from 'node:path';
import type { Plugin } from 'vite';
import { withoutQuery } from '../../../../addons/api/text.ts';
import { SCRIPT } from '../../../../server/system/find-script.ts';
import { importDefault } from '../import-default.ts';
import { findOutcome, type Outcome } from './find-rule.ts';

/** Vite takes any id with `.svg` in it for a file, even one that goes on after that. */
const toComponentId = (file: string) => `\0previewkit-svgr:${file.replaceAll('.svg', '_svg')}.js`;
const STYLESHEET = /\.(css|s[ac]ss|less)$/;

type Svgr = Exclude<Outcome, string>;
type Done = (error: Error | null, code: string) => void;

/** Runs the project's own loader, which needs little of webpack. */
async function runSvgr(dir: string, file: string, { loader, options = {} }: Svgr): Promise<string> {
  const run = (await importDefault(dir, withoutQuery(loader))) as (svg: string) => void;
  const svg = await readFile(file, 'utf8');
  return new Promise((resolve, reject) => {
    const done: Done = (error, code) => (error ? reject(error) : resolve(code));
    const context = { resourcePath: file, query: options, getOptions: () => options };
    run.call({ ...context, async: () => done }, svg);
  });
}

/** Follows the rules of `webpackFinal` that make a component of an SVG file, or a string of a file. */
export function rulesPlugin(dir: string, rules: unknown[]): Plugin {
  const components = new Map<string, { file: string; svgr: Svgr }>();
  return {
    name: 'previewkit:webpack-rules',
    enforce: 'pre',
    resolveId: {
      filter: { id: /\.\w+(\?|$)/ },
      async handler(source, importer, options) {
        const [, path = '', query = ''] = /^([^?]*)(.*)$/.exec(source) ?? [];
        const isAsset = extname(path) && !SCRIPT.test(path) && !STYLESHEET.test(path);
        const isOwnImport = importer && SCRIPT.test(importer) && !importer.startsWith('\0');
        if (!isAsset || !isOwnImport || query === '?ignore') return undefined;
        // With this query, the plugin for images leaves a file alone.
        const found = await this.resolve(`${path}?ignore`, importer, {
          ...options,
          skipSelf: true,
        });
        const file = found && withoutQuery(found.id);
        if (!file) return undefined;
        const request = { file: normalize(file), query, issuer: normalize(importer) };
        const outcome = findOutcome(rules, request);
        if (!outcome) return undefined;
        if (typeof outcome === 'string') return `${file}?${outcome === 'source' ? 'raw' : 'url'}`;
        components.set(toComponentId(file), { file, svgr: outcome });
        return toComponentId(file);
      },
    },
    load: {
      filter: { id: /previewkit-svgr:/ },
      handler(id) {
        const { file, svgr } = components.get(id) ?? {};
        if (!file || !svgr) return undefined;
        this.addWatchFile(file);
        return runSvgr(dir, file, svgr);
      },
    },
  };
}
