import * as mock from 'next/navigation.js';
import type { AppRouter } from '../types.ts';
import type { Spies } from './spies.ts';

interface Added {
  /** Makes a new router for the story. Each method that is given runs inside its spy. */
  createNavigation(overrides?: object): AppRouter;
  getRouter(): AppRouter;
}

// In a page of stories, this name leads to the mock of vite-plugin-storybook-nextjs.
export * from 'next/navigation.js';

type Mocked = Spies<typeof mock> & Added;

const mocked = mock as typeof mock & Mocked;

// Each by its name, so that the published types follow the project's version of Next.js.
export const createNavigation: Mocked['createNavigation'] = mocked.createNavigation;
export const getRouter: Mocked['getRouter'] = mocked.getRouter;
export const notFound: Mocked['notFound'] = mocked.notFound;
export const permanentRedirect: Mocked['permanentRedirect'] = mocked.permanentRedirect;
export const redirect: Mocked['redirect'] = mocked.redirect;
export const useParams: Mocked['useParams'] = mocked.useParams;
export const usePathname: Mocked['usePathname'] = mocked.usePathname;
export const useRouter: Mocked['useRouter'] = mocked.useRouter;
export const useSearchParams: Mocked['useSearchParams'] = mocked.useSearchParams;
export const useSelectedLayoutSegment: Mocked['useSelectedLayoutSegment'] =
  mocked.useSelectedLayoutSegment;
export const useSelectedLayoutSegments: Mocked['useSelectedLayoutSegments'] =
  mocked.useSelectedLayoutSegments;
export const useServerInsertedHTML: Mocked['useServerInsertedHTML'] = mocked.useServerInsertedHTML;
