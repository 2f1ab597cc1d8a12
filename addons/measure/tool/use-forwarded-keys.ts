import { type RefObject, useEffect } from 'react';
import { useManagerApi } from '../../api/manager/hooks.ts';
import { listenTo } from '../../overlay/listen-to.ts';
import { COMMAND_EVENT, getCommand, isCardCommand } from '../commands.ts';

/** The preview is a frame, or else the page around the shadow root that docks the tool. */
function isPointingAtPreview(tool: HTMLElement | null): boolean {
  const dock = (tool?.getRootNode() as ShadowRoot | undefined)?.host;
  return !dock?.matches(':hover') && !!document.querySelector(dock ? ':hover' : 'iframe:hover');
}

/**
 * Sends the measuring keys to the preview while the focus is in the manager, where it is after a
 * click on the toolbar. The manager's own controls keep their keys, unless the user is pointing at
 * the preview.
 */
export function useForwardedKeys(isOn: boolean, button: RefObject<HTMLElement | null>): void {
  const { emit } = useManagerApi();
  useEffect(() => {
    if (!isOn) return undefined;
    const onKeyDown = (event: KeyboardEvent) => {
      const command = getCommand(event);
      if (!command) return;
      const [target] = event.composedPath();
      const isFree = target === button.current || target === document.body;
      if (command !== 'unpin' && !isFree && !isPointingAtPreview(button.current)) return;
      // Whether anything is pinned is not known here, so the keys for a pin do whatever else they do.
      if (command !== 'unpin' && !isCardCommand(command)) {
        event.preventDefault();
        event.stopPropagation();
      }
      emit(COMMAND_EVENT, command);
    };
    // The keys of a dock stay in its shadow root.
    const roots = new Set([document, button.current?.getRootNode()]);
    const stops = [...roots].map((root) =>
      listenTo(root, ['keydown'], onKeyDown, { passive: false }),
    );
    return () => {
      for (const stop of stops) stop();
    };
  }, [isOn, button, emit]);
}
