import { existsSync } from 'node:fs';
import { readDependencies } from '../../../server/system/packages.ts';

/** An app on Next.js. */
export interface NextApp {
  hasAppRouter: boolean;
  /** Where the component around every page may be, without the file's ending. */
  roots: string[];
}

const LAYOUTS = ['layout', '[locale]/layout', '[lang]/layout'];

/** A library may list Next.js too, but it has no routes. */
export function findNextApp(dir: string): NextApp | undefined {
  if (!('next' in readDependencies(dir))) return undefined;
  const [app, pages] = ['app', 'pages'].map((name) =>
    [name, `src/${name}`].find((folder) => existsSync(`${dir}/${folder}`)),
  );
  if (!app && !pages) return undefined;
  return {
    hasAppRouter: !!app,
    roots: [
      ...(app ? LAYOUTS.map((layout) => `${app}/${layout}`) : []),
      ...(pages ? [`${pages}/_app`] : []),
    ],
  };
}
