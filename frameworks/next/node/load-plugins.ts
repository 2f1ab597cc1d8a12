import type { AliasOptions, Plugin, PluginOption } from 'vite';
import { keepFrom } from '../../../server/patches/wrap-hook.ts';
import { getDistDir } from '../../../server/system/own-package.ts';
import { findPackage } from '../../../server/system/packages.ts';
import { isInside } from '../../../server/system/paths.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { flattenPlugins } from '../../../server/vite/project-plugins.ts';
import { fontsPlugin } from './fonts-plugin.ts';
import { importDefault } from './import-default.ts';
import { getNextFile, MOCKS, PLUGIN } from './module-names.ts';
import type { NextApp } from './next-app.ts';
import { loadTailwindPlugins } from './tailwind-plugin.ts';

type CreatePlugins = (options: { dir: string; image?: unknown }) => PluginOption;

/** The pages' own modules are compiled already. */
const isOurs = (id: string) => id.startsWith('/@') || isInside(getDistDir(), id);

/** An ES module must import `next/link.js`, as ours do. The plugin only knows `next/link`. */
function aliasFullNames(given: AliasOptions = []): Record<string, string> {
  const aliases: [unknown, string][] = Array.isArray(given)
    ? given.map(({ find, replacement }) => [find, replacement])
    : Object.entries(given);
  const mocked = aliases.filter(([find]) => MOCKS.some((name) => find === `next/${name}`));
  // The first alias of a name wins.
  return Object.fromEntries(mocked.reverse().map(([find, file]) => [`${find}.js`, file]));
}

/** What the plugin's own modules and its compiled code import, and expect Storybook to provide. */
function providePlugin({ next, plugin }: NextApp): Plugin {
  const styledJsx = findPackage(next.dir, 'styled-jsx')?.dir;
  const alias = {
    ...(styledJsx && { 'styled-jsx': styledJsx }),
    ...(!findPackage(plugin.dir, 'storybook') && {
      'storybook/internal/preview-errors': getNextFile('mocks/preview-errors'),
    }),
  };
  return {
    name: 'previewkit:next',
    enforce: 'post',
    config(config) {
      const { optimizeDeps = {} } = config;
      // Version 1 of the plugin asks for the packages of Storybook's docs pages.
      optimizeDeps.include &&= optimizeDeps.include.filter(
        (name) => name !== '@mdx-js/react' && name !== '@storybook/blocks',
      );
      return {
        resolve: { alias: { ...aliasFullNames(config.resolve?.alias), ...alias } },
        // Vitest imports it, and the plugin's alias makes it a package that Vite would find late.
        optimizeDeps: { include: ['@opentelemetry/api'] },
        // The libraries that Next.js ships compiled read this as they load.
        define: { __dirname: '"/"' },
      };
    },
  };
}

/** The plugins of vite-plugin-storybook-nextjs, and what they need around them here. */
export async function loadPlugins(app: NextApp, image?: unknown): Promise<Plugin[]> {
  const { dir, plugin, next } = app;
  // The plugin's CommonJS build makes Vite 5 print a warning that a user can do nothing about.
  process.env.VITE_CJS_IGNORE_WARNING ??= 'true';
  // As Storybook does, this takes the CommonJS build where there is one. The other fails on Vite 7.
  const create = (await importDefault(plugin.dir, PLUGIN).catch((error) => {
    throw new UserError(
      `${PLUGIN} ${plugin.version} could not be loaded. It may be too old for Next.js ${next.version}, so update it.`,
      error,
    );
  })) as CreatePlugins;
  const plugins = await flattenPlugins(create({ dir, image }));
  return [
    fontsPlugin(dir),
    ...(await loadTailwindPlugins(dir)),
    ...plugins.map((each) => (each.name === `${PLUGIN}-swc` ? keepFrom(each, isOurs) : each)),
    providePlugin(app),
  ];
}
