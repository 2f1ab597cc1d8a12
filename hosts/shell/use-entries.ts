import { useManagerState } from '../../addons/api/manager/context.ts';
import type { Entry } from '../../addons/api/manager/types.ts';
import { once } from '../../logger/once.ts';

/** The panels or tools that show for the current story. */
export function useEntries(type: Entry['type']): Entry[] {
  const entries = useManagerState('useEntries', (state) => state.entries);
  const storyId = useManagerState('useEntries', (state) => state.story?.id);
  const parameters = useManagerState('useEntries', (state) => state.story?.parameters);
  const viewMode = useManagerState('useEntries', (state) => state.viewMode);
  // A `match` may also read these.
  useManagerState('useEntries', (state) => state.tabId);
  useManagerState('useEntries', (state) => state.storyId);
  useManagerState('useEntries', (state) => state.addonState);
  const matches = ({ id, match }: Entry) => {
    try {
      return !match || match({ storyId, viewMode });
    } catch (error) {
      once.error(`previewkit: the \`match\` of "${id}" threw, so it is hidden.`, error);
      return false;
    }
  };
  const isDisabled = ({ paramKey }: Entry) => {
    const own = paramKey && parameters?.[paramKey];
    return own?.disable || own?.disabled;
  };
  return entries.filter((entry) => entry.type === type && !isDisabled(entry) && matches(entry));
}
