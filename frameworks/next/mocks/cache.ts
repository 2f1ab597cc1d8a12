import * as mock from 'next/cache.js';
import type { Spies } from './spies.ts';

export * from 'next/cache.js';

type Mocked = Spies<typeof mock>;

const mocked = mock as typeof mock & Mocked;

export const revalidatePath: Mocked['revalidatePath'] = mocked.revalidatePath;
export const revalidateTag: Mocked['revalidateTag'] = mocked.revalidateTag;
export const unstable_cache: Mocked['unstable_cache'] = mocked.unstable_cache;
export const unstable_noStore: Mocked['unstable_noStore'] = mocked.unstable_noStore;
