import type { FrameworkClues } from '../../../server/project/framework.ts';
import { findPackage, type InstalledPackage } from '../../../server/system/packages.ts';
import { ManifestFiles, setsManifest } from './manifest-files.ts';

export const ANALYZER = '@custom-elements-manifest/analyzer';
const GENERATOR = '@wc-toolkit/cem-generator';
const LIT_PLUGIN = '@wc-toolkit/cem-generator-lit';

/** A library that makes a manifest from source files. */
export interface Analyzer {
  kind: 'generator' | 'analyzer';
  dir: string;
  version: string;
  /** The folder of the generator's plugin for Lit. */
  litDir?: string;
}

function findGenerator(from: string | undefined): Analyzer | undefined {
  const found = findPackage(from, GENERATOR);
  const litDir = findPackage(from, LIT_PLUGIN)?.dir;
  return found && { kind: 'generator', dir: found.dir, version: found.version, litDir };
}

const findRenderer = (root: string): InstalledPackage | undefined =>
  findPackage(
    findPackage(root, '@storybook/web-components-vite')?.dir ?? root,
    '@storybook/web-components',
  );

/** The generator that Storybook 11 brings computes types, so it comes first. */
export function findAnalyzer(root: string): Analyzer | undefined {
  const generator = findGenerator(root) ?? findGenerator(findRenderer(root)?.dir);
  const found = generator ? undefined : findPackage(root, ANALYZER);
  return found ? { kind: 'analyzer', dir: found.dir, version: found.version } : generator;
}

/** The packages without which a project would lose the rows of its elements. */
export function listAnalyzerPackages(clues: FrameworkClues): string[] {
  const analyzer = findAnalyzer(clues.viteRoot);
  if (!analyzer || setsManifest(clues) || new ManifestFiles(clues, () => {}).hasAny()) return [];
  return analyzer.kind === 'analyzer'
    ? [ANALYZER]
    : [GENERATOR, ...(analyzer.litDir ? [LIT_PLUGIN] : [])];
}
