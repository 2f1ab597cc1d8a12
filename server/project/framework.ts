import type { Plugin, UserConfig } from 'vite';
import type { Docgen } from '../../stories/protocol/docgen.ts';
import type { PrintSnippet } from '../snippets/written-story.ts';
import type { ResolveImport } from '../source/create-resolver.ts';
import type { Definition } from '../source/source-graph.ts';
import type { Vite } from '../system/load-vite.ts';
import type { MainConfig, Settings } from './main-config.ts';
import type { WebpackPaths } from './read-webpack-paths.ts';

/** The Node side of a framework, as one project uses it. `FrameworkRuntime` is its browser side. */
export interface Framework {
  name: string;
  /** The built file whose default export is its `FrameworkRuntime`. */
  runtimeFile: string;
  /** Its modules that a page may import, each file by its name. */
  modules: Record<string, string>;
  /** Storybook's modules, and the one of `modules` that stands in for each. */
  replacements: [RegExp, string][];
  /** The packages of which a page must have only one copy. */
  singletons: string[];
  /** What Vite is to bundle before any file asks for it. */
  alwaysBundled: string[];
  /** These apply to every story, before any addon's. */
  annotationFiles: string[];
  /** Its story files that are no scripts. `readModule` must be able to read them. @default none */
  storyFiles?: RegExp;
  createPlugins(): Plugin[];
  /** Changes the Vite config before any `viteFinal` sees it. @default leaves it */
  extendViteConfig?(config: UserConfig, webpack?: WebpackPaths): Promise<UserConfig>;
  /** Whether every story needs the test package, for the spies of its mocks. @default false */
  usesTestPackage?: boolean;
  /** Its own config files, whose change needs a restart. @default none */
  configFiles?: string[];
  /** How the names start of the project's plugins that would get in its way. */
  leftOutPlugins: string[];
  /** @default none, so that controls come from args */
  propTypes?: PropTypes;
  /** How the manifest prints a story. @default as JSX */
  snippets?: { language: string; load(): Promise<PrintSnippet> };
  /** The packages that it takes from the project, which may have come with Storybook's. @default none */
  usedPackages?: string[];
  /** What is not supported, a sentence each. */
  notices: string[];
}

/** What is known of a project before its framework is. */
export interface FrameworkClues extends Pick<Settings, 'typescript'> {
  vite: Vite;
  root: string;
  viteRoot: string;
  configDir: string;
  main: MainConfig;
  previewFile: string | undefined;
}

/** Throws a `UserError` if the project cannot run. */
export type FindFramework = (clues: FrameworkClues) => Promise<Framework>;

export interface PropTypes {
  /** Whether a reading can take seconds, so that a story had better show without it. */
  isSlow: boolean;
  createReader(host: PropReaderHost): Promise<PropReader>;
}

export interface PropReaderHost {
  cacheDir: string;
  resolve: ResolveImport;
  /** Prints a message, unless it has been printed before. */
  warn(message: string): void;
  /** Hears of the project's files that a result depends on. */
  watch(files: string[]): void;
}

/**
 * How far a reader goes that has a compiler behind the syntax: it leaves that out, takes only what
 * it has computed before, or waits for it.
 */
export type Effort = 'syntax' | 'cached' | 'whole';

export interface PropReader {
  /** Whether it can read `const Select = Radix.Root`, whose props are in a package. */
  readsAliases: boolean;
  /** Whether it can read a name that a file imports from a package. */
  readsPackages: boolean;
  /** It never rejects. A fault is printed once, and is the result's `error`. */
  read(definition: Definition, effort?: Effort): Promise<ComponentResult>;
  /** The same for a custom element, which the meta in the file `from` names by its tag. */
  readTag?(tag: string, from: string): Promise<ComponentResult>;
  close(): Promise<void>;
}

export interface ComponentResult {
  docgen?: Docgen;
  /** Why there is no docgen, where that is a fault. */
  error?: string;
  /** The project's own files that it depends on. */
  files?: string[];
  /** Whether it is in the format of react-docgen-typescript. */
  isComputed?: boolean;
  /** Whether more effort can give more. */
  isPartial?: boolean;
}
