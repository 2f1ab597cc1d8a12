import type { Connect } from 'vite';
import { readUrl } from '../../../../server/vite/read-request.ts';
import { INDEX_FILE } from '../../../../stories/protocol/catalog.ts';

const LOOPBACK_ORIGIN = /^https?:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/;

/**
 * Lets a Storybook on this machine read the list of stories, for its `refs`. Vite's own CORS
 * headers do not allow the credentials that Storybook sends when it was started before us.
 */
export const shareIndex: Connect.NextHandleFunction = (request, response, next) => {
  const { origin = '' } = request.headers;
  if (readUrl(request).path === `/${INDEX_FILE}` && LOOPBACK_ORIGIN.test(origin)) {
    response.setHeader('access-control-allow-origin', origin);
    response.setHeader('access-control-allow-credentials', 'true');
  }
  next();
};
