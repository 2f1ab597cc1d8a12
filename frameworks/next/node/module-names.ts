import { getBuiltFile } from '../../../server/system/own-package.ts';

export const PLUGIN = 'vite-plugin-storybook-nextjs';
const MAIN_MODULE = 'previewkit/next';
const PREVIEW_MODULE = 'previewkit/next/preview';

/** Storybook's frameworks for Next.js. The first is built with webpack. */
export const FRAMEWORKS = ['nextjs', 'nextjs-vite', 'experimental-nextjs-vite'].map(
  (name) => `@storybook/${name}`,
);

export const MOCKS = ['cache', 'headers', 'link', 'navigation', 'router'];

export const getNextFile = (path: string): string => getBuiltFile(`frameworks/next/${path}`);

/** The mocks are not public. A project gets them under Storybook's names. */
const toMockModule = (name: string) => `previewkit/workbench/next-${name}`;

export const MODULES: Record<string, string> = {
  [MAIN_MODULE]: getNextFile('index'),
  [PREVIEW_MODULE]: getNextFile('preview'),
  ...Object.fromEntries(MOCKS.map((name) => [toMockModule(name), getNextFile(`mocks/${name}`)])),
};

const inFrameworks = (path: string) => new RegExp(`^(${FRAMEWORKS.join('|')})${path}$`);

/** The modules of Storybook's frameworks, and the one of ours for each. */
export const REPLACEMENTS: [RegExp, string][] = [
  [inFrameworks(''), MAIN_MODULE],
  [inFrameworks('/preview'), PREVIEW_MODULE],
  ...MOCKS.map((name): [RegExp, string] => [inFrameworks(`/${name}\\.mock`), toMockModule(name)]),
];
