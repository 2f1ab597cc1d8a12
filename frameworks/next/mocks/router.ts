import type { NextRouter } from 'next/router.js';
import * as mock from 'next/router.js';
import type { PagesRouter } from '../types.ts';
import type { Spies } from './spies.ts';

interface Added {
  /** Makes a new router for the story. Each method that is given runs inside its spy. */
  createRouter(overrides?: Partial<NextRouter>): PagesRouter;
  getRouter(): PagesRouter;
}

export * from 'next/router.js';
export { default } from 'next/router.js';

type Mocked = Spies<typeof mock> & Added;

const mocked = mock as typeof mock & Mocked;

export const createRouter: Mocked['createRouter'] = mocked.createRouter;
export const getRouter: Mocked['getRouter'] = mocked.getRouter;
export const useRouter: Mocked['useRouter'] = mocked.useRouter;
export const withRouter: Mocked['withRouter'] = mocked.withRouter;
