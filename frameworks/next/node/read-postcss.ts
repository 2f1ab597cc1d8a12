import { createRequire } from 'node:module';
import type { CSSOptions } from 'vite';
import { readField } from '../../../addons/api/read-field.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { importDefault } from './import-default.ts';
import type { NextApp } from './next-app.ts';

type FindConfig = (dir: string, name: string) => Promise<unknown>;

const isNamed = (entry: unknown) => typeof entry === 'string' || Array.isArray(entry);

async function loadPlugin(dir: string, entry: unknown): Promise<unknown> {
  if (!isNamed(entry)) return entry;
  const [name, options = true] = [entry].flat();
  if (options === false) return undefined;
  const plugin = await importDefault(dir, String(name)).catch((error) => {
    throw new UserError(`the PostCSS plugin ${name} could not be loaded.`, error);
  });
  return options === true || typeof plugin !== 'function' ? plugin : plugin(options);
}

/**
 * The app's PostCSS config, if it has its plugins as a list of names. `create-next-app` writes that
 * form, and Vite refuses it. Vite reads any other config itself.
 */
export async function readPostcss({ next, dir }: NextApp): Promise<CSSOptions['postcss']> {
  const { findConfig }: { findConfig: FindConfig } = createRequire(`${next.dir}/package.json`)(
    './dist/lib/find-config.js',
  );
  const entries = readField(await findConfig(dir, 'postcss').catch(() => undefined), 'plugins');
  if (!Array.isArray(entries) || !entries.some(isNamed)) return undefined;
  const plugins = await Promise.all(entries.map((entry) => loadPlugin(dir, entry)));
  return { plugins: plugins.filter(Boolean) } as CSSOptions['postcss'];
}
