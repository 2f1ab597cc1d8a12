import type { Alias } from 'vite';
import type { Project } from '../project/read-project.ts';
import { runsOnReact } from '../project/runs-on-react.ts';
import { findPackage, readDependencies } from '../system/packages.ts';
import {
  aliasLentReact,
  aliasReact,
  hasReactAlias,
  REACT_MODULES,
  type ReactModule,
} from './lent-react.ts';

const OLDEST_REACT = 18;

const PREACT_MODULES: Record<ReactModule, string> = {
  react: 'preact/compat',
  'react/jsx-runtime': 'preact/compat/jsx-runtime',
  'react/jsx-dev-runtime': 'preact/compat/jsx-dev-runtime',
  'react-dom': 'preact/compat',
  'react-dom/client': 'preact/compat/client',
};

/** What Vite's config needs, for docs pages to have one React. */
export interface DocsReact {
  alias: Alias[];
  singletons: string[];
  /** Compiled MDX and JSX import these, where Vite's search for packages does not see it. */
  bundled: string[];
}

interface Clues extends Pick<Project, 'viteRoot' | 'viteConfig'> {
  framework: Pick<Project['framework'], 'singletons'>;
}

function hasUsableReact(dir: string): boolean {
  const [react, dom] = ['react', 'react-dom'].map((name) => findPackage(dir, name));
  return !!react && react.major >= OLDEST_REACT && react.version === dom?.version;
}

/**
 * Docs pages are written in React, whatever draws the stories. Preact stands in for it, so that
 * MDX can hold the project's components. Other projects use the React that is installed, which has
 * the full texts of its errors, or else borrow ours.
 */
export function findDocsReact({ framework, viteRoot, viteConfig }: Clues): DocsReact {
  if (runsOnReact(framework)) return { alias: [], singletons: [], bundled: [] };
  const withAlias = (alias: Alias[]) => ({ alias, singletons: [], bundled: REACT_MODULES });
  if (hasReactAlias(viteConfig)) return withAlias([]);
  if (framework.singletons.includes('preact') && !('react' in readDependencies(viteRoot)))
    return withAlias(aliasReact((name) => PREACT_MODULES[name]));
  if (!hasUsableReact(viteRoot)) return withAlias(aliasLentReact());
  return { alias: [], singletons: ['react', 'react-dom'], bundled: REACT_MODULES };
}
