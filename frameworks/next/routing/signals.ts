import { readField } from '../../../addons/api/read-field.ts';

/** By status, the function of `next/navigation` that ends a page with it. */
const REFUSALS: Record<string, string> = { 401: 'unauthorized', 403: 'forbidden', 404: 'notFound' };

/** Next.js leaves a page by throwing an error whose `digest` says where to. */
const readDigest = (thrown: unknown) => String(readField(thrown, 'digest')).split(';');

export interface Redirect {
  method: 'push' | 'replace';
  href: string;
}

/** Where `redirect()` leads, if that is what threw. */
export function readRedirect(thrown: unknown): Redirect | undefined {
  const [code, method, ...rest] = readDigest(thrown);
  if (code !== 'NEXT_REDIRECT') return undefined;
  // The status and an empty part come last. The address may have semicolons of its own.
  return { method: method === 'push' ? 'push' : 'replace', href: rest.slice(0, -2).join(';') };
}

/** The name of `notFound` or its like, if that is what threw. */
export function readRefusal(thrown: unknown): string | undefined {
  const [code, status = ''] = readDigest(thrown);
  if (code === 'NEXT_NOT_FOUND') return REFUSALS[404];
  return code === 'NEXT_HTTP_ERROR_FALLBACK' ? REFUSALS[status] : undefined;
}

export const isSignal = (thrown: unknown): boolean =>
  !!(readRedirect(thrown) ?? readRefusal(thrown));
