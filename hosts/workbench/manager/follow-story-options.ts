import type { Manager } from '../../../addons/api/manager/manager.ts';
import { readField } from '../../../addons/api/read-field.ts';
import { getLayoutStore } from './layout.ts';
import { readLayoutOptions } from './layout-options.ts';
import { addToTheme } from './manager-config.ts';

/** Applies `parameters.options` each time the user comes to a story, and when they are edited. */
export function followStoryOptions({ state }: Manager): void {
  let applied = '';
  let seen = state.get().story;
  state.subscribe(() => {
    const { story } = state.get();
    if (story === seen) return;
    seen = story;
    const options: unknown = story?.parameters?.options;
    const layout = readLayoutOptions(options, 'parameters.options');
    const theme = readField(options, 'theme');
    // A change of args must not undo what the user has chosen since.
    const next = JSON.stringify([story?.id, layout, theme]);
    if (next === applied) return;
    applied = next;
    addToTheme(theme);
    getLayoutStore().setForStory(layout);
  });
}
