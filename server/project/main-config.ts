import type { InlineConfig } from 'vite';
import type { BuilderOptions } from './load-vite-config.ts';

export type StoriesEntry = string | { directory: string; files?: string; titlePrefix?: string };
export type StaticDirEntry = string | { from: string; to: string };
export type AddonEntry = string | { name: string; options?: AddonOptions };
export type AnnotationEntry = string | { absolute: string };

export interface AddonOptions {
  /** Of `@storybook/addon-docs`. */
  mdxPluginOptions?: { mdxCompileOptions?: object };
  [option: string]: unknown;
}

/** The values in `.storybook/main.*`, and in an addon's preset, that the workbench reads. */
export interface Settings {
  stories: StoriesEntry[];
  staticDirs: StaticDirEntry[];
  previewAnnotations: AnnotationEntry[];
  previewHead: string;
  previewBody: string;
  managerHead: string;
  env: Record<string, string>;
  features: Record<string, unknown>;
  core: {
    allowedHosts?: string[] | true;
    crossOriginIsolated?: boolean;
    builder?: string | { options?: BuilderOptions };
  };
  typescript: {
    reactDocgen?: 'react-docgen' | 'react-docgen-typescript' | false;
    reactDocgenTypescriptOptions?: Record<string, unknown>;
  };
  docs: {
    /** The name of a docs page that gives itself none. @default 'Docs' */
    defaultName?: string;
    /** Storybook 8's switch: a page for every component, for none, or by the tag. @default 'tag' */
    autodocs?: boolean | 'tag';
    /** Whether the sidebar lists only docs pages. @default false */
    docsMode?: boolean;
  };
  /** How the sidebar and the docs pages treat each tag. */
  tags: Record<string, object>;
  refs: Record<string, unknown>;
  /** Each has the form of `parameters.options.storySort`, and breaks the ties of those before it. */
  storySorts: unknown[];
  logLevel: string | undefined;
  viteFinal: InlineConfig;
}

interface FrameworkOptions extends AddonOptions {
  builder?: BuilderOptions;
}

/** Each setting is a value, or a function from the value so far to the next one. */
export interface MainConfig {
  addons?: AddonEntry[] | ((options: object) => AddonEntry[]);
  presets?: AddonEntry[] | ((options: object) => AddonEntry[]);
  framework?: string | { name: string; options?: FrameworkOptions };
  [setting: string]: unknown;
}

/** A package's name, also where `main.*` gives its absolute path. */
export const toPackageName = (entry: AddonEntry): string =>
  String(typeof entry === 'string' ? entry : entry?.name)
    .replaceAll('\\', '/')
    .replace(/^.*node_modules\/|\/$/g, '');

export const getFrameworkName = ({ framework }: MainConfig): string | undefined =>
  framework ? toPackageName(framework) : undefined;

export const getFrameworkOptions = ({ framework }: MainConfig): FrameworkOptions =>
  (typeof framework === 'object' && framework?.options) || {};

/** Whether the project's Storybook is built with webpack, Rspack or another bundler. */
export const usesOtherBundler = (main: MainConfig): boolean =>
  /webpack|rspack|rsbuild|\/nextjs$/.test(getFrameworkName(main) ?? '');
