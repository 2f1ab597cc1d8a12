import type { Vite } from '../system/load-vite.ts';
import { type MainConfig, usesOtherBundler } from './main-config.ts';

/** What Create React App and Next.js show to the browser. */
const WEBPACK_PREFIXES = ['REACT_APP_', 'NEXT_PUBLIC_'];

/** The variables that Storybook gives to `env` in `main.*`, from the shell and the `.env` files. */
export function readEnv(vite: Vite, main: MainConfig, dirs: string[]): Record<string, string> {
  const { NODE_ENV = '', STORYBOOK = '' } = process.env;
  const mode = NODE_ENV === 'production' ? 'production' : 'development';
  const prefixes = ['STORYBOOK_', ...(usesOtherBundler(main) ? WEBPACK_PREFIXES : [])];
  const fromFiles = [...new Set(dirs)].map((dir) => vite.loadEnv(mode, dir, prefixes));
  return Object.assign({ NODE_ENV, STORYBOOK, PUBLIC_URL: '.' }, ...fromFiles);
}
