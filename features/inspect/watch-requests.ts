import type { Session } from '../../server/browser/connection.ts';
import { shorten } from '../../stories/protocol/describe-cause.ts';
import { type Inspection, takeSome } from '../../stories/protocol/inspection.ts';

const MAX_FAILED_REQUESTS = 10;
const URL_LENGTH = 160;
const FIRST_FAULT_STATUS = 400;

type Failed = Inspection['failedRequests']['items'][number];

/** Keeps a tab's requests that got no answer, or one with the status of a fault. */
export function watchRequests(tab: Session, origin: string) {
  const sent = new Map<string, { method: string; url: string }>();
  const failed = new Map<string, Failed>();
  function fail(requestId: string, reason: string) {
    const { method, url } = sent.get(requestId) ?? {};
    // The browser asks for the icon of its own accord.
    if (!method || !url || url === `${origin}/favicon.ico`) return;
    const key = `${method} ${url}`;
    const shown = shorten(
      url.startsWith(`${origin}/`) ? url.slice(origin.length) : url,
      URL_LENGTH,
    );
    if (!failed.has(key)) failed.set(key, { method, url: shown, reason });
  }
  tab.on('Network.requestWillBeSent', ({ requestId, request }) => sent.set(requestId, request));
  tab.on('Network.responseReceived', ({ requestId, response: { status, statusText } }) => {
    if (status >= FIRST_FAULT_STATUS) fail(requestId, shorten(`${status} ${statusText}`.trim()));
  });
  tab.on('Network.loadingFailed', ({ requestId, canceled, errorText, corsErrorStatus }) => {
    if (!canceled)
      fail(requestId, corsErrorStatus ? `CORS: ${corsErrorStatus.corsError}` : errorText);
  });
  return {
    forget() {
      sent.clear();
      failed.clear();
    },
    read: () => takeSome([...failed.values()], MAX_FAILED_REQUESTS),
  };
}
