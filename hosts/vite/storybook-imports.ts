import { resolve } from 'node:path';
import type { Alias, Plugin, UserConfig } from 'vite';
import { readField } from '../../addons/api/read-field.ts';
import { listNames } from '../../frameworks/node/list-names.ts';
import { COLLECT_FILE } from '../../frameworks/svelte/node/csf/module-names.ts';
import { transformStories } from '../../frameworks/svelte/node/csf/stories-plugin.ts';
import { TEMPLATES_ALIAS } from '../../frameworks/vue/node/module-names.ts';
import { findPackage, getPackageName } from '../../server/system/packages.ts';
import { findDocsReact } from '../../server/vite/find-docs-react.ts';
import { findStandIn, STORYBOOK_MODULES } from '../../server/vite/find-stand-in.ts';
import { hasReactAlias } from '../../server/vite/lent-react.ts';
import { SVELTE_STORIES } from '../../stories/protocol/svelte-csf.ts';

function aliasStandIns(root: string, isReact: boolean): Alias[] {
  const frameworks = listNames(root, isReact);
  return STORYBOOK_MODULES.flatMap((name) => {
    if (findPackage(root, getPackageName(name))) return [];
    const replacement = frameworks.map((each) => findStandIn(each, name)).find(Boolean);
    return replacement ? { find: new RegExp(`^${name}$`), replacement } : [];
  });
}

function createConfig(config: UserConfig, root: string) {
  const has = (name: string) => !!findPackage(root, name);
  const hasReact = has('react') && !hasReactAlias(config);
  const isInBrowser = !!readField(readField(config, 'test'), 'browser');
  const framework = { singletons: ['preact'].filter(has) };
  const alias = [
    ...aliasStandIns(root, hasReact),
    // A preview file may import the blocks.
    ...(has('react') ? [] : findDocsReact({ framework, viteRoot: root, viteConfig: config }).alias),
    ...(isInBrowser && has('vue') ? [TEMPLATES_ALIAS] : []),
  ];
  if (hasReact && !has('svelte')) return { resolve: { alias } };
  // Vitest leaves packages to Node, which knows no alias and cannot load a Svelte component.
  const inline = [/\/node_modules\/(previewkit|markdown-to-jsx)\//];
  return { resolve: { alias }, test: { server: { deps: { inline } } } };
}

/**
 * Leads the imports of Storybook's packages that are not installed to previewkit's modules. It is
 * for your own Vitest tests that import stories: previewkit's commands do this themselves.
 * @example
 * export default defineConfig({ plugins: [storybookImports()] });
 */
export const storybookImports = (): Plugin => {
  let compilesStories = false;
  return {
    name: 'previewkit:storybook-imports',
    // After Svelte's compiler.
    enforce: 'post',
    config(config) {
      const root = resolve(config.root ?? '.');
      compilesStories = !findPackage(root, '@storybook/svelte');
      return createConfig(config, root);
    },
    transform: {
      filter: { id: SVELTE_STORIES },
      handler(code, id) {
        return compilesStories ? transformStories(this, code, id, COLLECT_FILE) : undefined;
      },
    },
  };
};
