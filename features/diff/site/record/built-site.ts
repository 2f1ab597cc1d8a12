import type { Outline } from './outline-module.ts';

/** A module as the bundler got it, after every plugin. */
export interface BuiltModule {
  /** Its id, without the place of the project. */
  label: string;
  code: string;
  /** The ids of the modules that it imports at once, and of those that it may `import()`. */
  imports: string[];
  lateImports: string[];
  /** Only the project's own scripts have one. Of any other module, all the code counts. */
  outline?: Outline & { /** By specifier. */ ids: Map<string, string> };
  /** Its own file, and those that were compiled into it. */
  files: string[];
  /** It is in an installed package that says that importing it has no effect. */
  isPure?: boolean;
}

/** The part of an emitted stylesheet that one module gave. */
export interface BuiltStyle {
  id?: string;
  digest: string;
  /** Without the rules that need a name from that module's script. */
  unscopedDigest: string;
  /** For the `<style>` of a component, the marks that its rules ask of an element. */
  scopes?: string[];
}

export interface BuiltChunk {
  imports: string[];
  /** In the order that they run in. */
  moduleIds: string[];
  styles: BuiltStyle[];
  /** A digest of its final code, if a plugin changed that after bundling. */
  reworked?: string;
}

/** What a bundler made, as far as it decides what a page does. */
export interface BuiltSite {
  modules: Map<string, BuiltModule>;
  chunks: Map<string, BuiltChunk>;
  /** By module id, the chunks that a page loads to import it. */
  chunksOf: Map<string, string[]>;
  /** The same for equal code on two sides. It includes the assets and defined values that the code names. */
  digestCode(code: string): string;
}
