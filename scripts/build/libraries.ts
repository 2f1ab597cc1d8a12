import { isBuiltin } from 'node:module';
import type { Plugin } from 'rolldown';
import manifest from '../../package.json' with { type: 'json' };
import { getPackageName, isBareImport } from '../../server/system/packages.ts';
import { fromRoot, isSource } from './paths.ts';

// A user's audit cannot see a bundled library, so each has a reason in docs/reference/build.md.

export const BUNDLED_FOR_NODE = [
  // Each line would add more than ten packages to an install.
  ...['@babel/parser', '@babel/traverse', 'react-docgen'],
  ...['@mdx-js/mdx', 'remark-gfm', 'rehype-slug'],
  ...['tmcp', '@tmcp/adapter-valibot', '@tmcp/transport-http', 'valibot'],
  // These have no CommonJS build, and load while the project's tools do. A tool that requires an ES
  // module fails if it is still being imported, so we must not share a copy.
  ...['magic-string', 'package-manager-detector'],
];

/** This too would add more than ten packages. */
export const BUNDLED_FOR_BROWSER = ['refractor'];

/** And so would these, which `previewkit/test` is built on. */
export const BUNDLED_FOR_TESTS = [
  ...['@testing-library/dom', '@testing-library/jest-dom', '@testing-library/user-event'],
  '@vitest/expect',
];

const INSTALLED = [
  ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
  // An alias of vite-plugin-storybook-nextjs.
  'sb-original',
];

/** Bundles the libraries that are named, with all that they import. Any other must be one that a user has. */
export const librariesPlugin = (bundled: string[]): Plugin => ({
  name: 'libraries',
  resolveId: {
    filter: { id: /^[^.]/ },
    handler(specifier, importer) {
      if (!importer || !isSource(importer)) return undefined;
      if (!isBareImport(specifier) || isBuiltin(specifier)) return undefined;
      const name = getPackageName(specifier);
      if (bundled.includes(name)) return undefined;
      if (INSTALLED.includes(name)) return { id: specifier, external: true };
      return this.error(
        `${fromRoot(importer)} imports ${name}, which a user would not have. Add it to \`dependencies\`, or see docs/reference/build.md.`,
      );
    },
  },
});
