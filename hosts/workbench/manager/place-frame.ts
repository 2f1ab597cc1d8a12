import type { ViewMode } from '../../../channel/events.ts';
import { PREVIEW_FRAME_NAME } from '../../../stories/protocol/dev-server.ts';
import { getPreviewUrl, PREVIEW_FRAME_ALLOW, PREVIEW_FRAME_ID } from '../protocol.ts';

const getEarlyFrame = () => document.getElementById(PREVIEW_FRAME_ID) as HTMLIFrameElement | null;

/** Safari has no `moveBefore`, and loads a moved frame again. The preview file would run twice. */
export function dropUnmovableFrame(): void {
  if (!document.body.moveBefore) getEarlyFrame()?.remove();
}

/** Puts the preview's frame into `stage`: the one that the dev server has started, or a new one. */
export function placeFrame(
  stage: HTMLElement,
  storyId: string | undefined,
  viewMode?: ViewMode,
): HTMLIFrameElement {
  const early = getEarlyFrame();
  const passedOn = new URLSearchParams(location.search);
  for (const name of ['path', 'variants']) passedOn.delete(name);
  const frame =
    early ??
    Object.assign(document.createElement('iframe'), {
      id: PREVIEW_FRAME_ID,
      name: PREVIEW_FRAME_NAME,
      allow: PREVIEW_FRAME_ALLOW,
      src: getPreviewUrl(storyId, viewMode) + (passedOn.size ? `&${passedOn}` : ''),
    });
  Object.assign(frame, { title: 'Story preview', hidden: false });
  // Any other way of moving a frame makes it load again.
  if (early) stage.moveBefore(frame, null);
  else stage.append(frame);
  return frame;
}
