import { PREVIEW_FRAME_NAME } from '../../../../stories/protocol/dev-server.ts';
import { getPreviewUrl, PREVIEW_FRAME_ALLOW, PREVIEW_FRAME_ID } from '../../protocol.ts';

/** A frame that loads beside the manager's own code, unless the address has values to pass on. */
export function createEarlyFrame(query: URLSearchParams): string {
  if ([...query.keys()].some((name) => name !== 'path')) return '';
  const [, viewMode, id] = /^\/(story|docs)\/(.*)/.exec(query.get('path') ?? '') ?? [];
  const src = getPreviewUrl(id, viewMode).replaceAll('&', '&amp;');
  return `<iframe hidden id="${PREVIEW_FRAME_ID}" name="${PREVIEW_FRAME_NAME}" allow="${PREVIEW_FRAME_ALLOW}" src="${src}"></iframe>`;
}
