import type { Mock } from '@vitest/spy';
import * as mock from 'next/headers.js';
import type { Spies } from './spies.ts';

type Cookies = Awaited<ReturnType<typeof mock.cookies>>;

/** Unlike Next.js's own, the first two give their result at once, and it can be written to. */
interface Mocked {
  cookies: Mock<() => Spies<Cookies>>;
  headers: (() => Spies<Headers>) & { mockRestore(): void };
  draftMode: Mock<typeof mock.draftMode>;
}

const mocked = mock as typeof mock & Mocked;

export const cookies: Mocked['cookies'] = mocked.cookies;
export const draftMode: Mocked['draftMode'] = mocked.draftMode;
export const headers: Mocked['headers'] = mocked.headers;
