import { createStore, type Store } from '../../../../addons/api/manager/store.ts';
import { getSharedState } from '../../../../addons/api/shared-state.ts';
import { isPlainObject } from '../../../../stories/is-plain-object.ts';
import { loadSettings, type SettingsFormat, saveSettings } from '../../../shell/settings.ts';

export type Choice = 'include' | 'exclude' | 'none';
export type Choices = Record<string, Choice>;

/** One entry of `tags` in `main.*`. */
interface TagOptions {
  defaultFilterSelection?: 'include' | 'exclude';
  hideFromSidebar?: boolean;
  excludeFromSidebar?: boolean;
  hideFromFilterPanel?: boolean;
}

/** The project's `tags`, under the name that Storybook gives them in its pages. */
export const getTagOptions = (): Record<string, TagOptions | undefined> =>
  (globalThis as { TAGS_OPTIONS?: Record<string, TagOptions> }).TAGS_OPTIONS ?? {};

const FORMAT: SettingsFormat<{ choices: Choices }> = {
  key: 'previewkit.tags',
  version: 1,
  defaults: { choices: {} },
  guards: { choices: (value): value is Choices => isPlainObject(value) },
};

/** @internal */
declare module '../../../../addons/api/shared-state.ts' {
  interface SharedStates {
    'tag-choices': Store<{ choices: Choices }>;
  }
}

/** Only what the user has chosen, so that the project's default for any other tag still applies. */
export const getTagChoices = (): Store<{ choices: Choices }> =>
  getSharedState('tag-choices', () => createStore(loadSettings(FORMAT)));

export function getDefaultChoice(tag: string): Choice {
  return getTagOptions()[tag]?.defaultFilterSelection ?? 'none';
}

export function getChoice(tag: string): Choice {
  const { choices } = getTagChoices().get();
  const choice = Object.hasOwn(choices, tag) ? choices[tag] : getDefaultChoice(tag);
  return choice === 'include' || choice === 'exclude' ? choice : 'none';
}

export function choose(changes: [tag: string, choice: Choice][]): void {
  const all = new Map([...Object.entries(getTagChoices().get().choices), ...changes]);
  const own = [...all].filter(([tag, choice]) => choice !== getDefaultChoice(tag));
  getTagChoices().set({ choices: Object.fromEntries(own) });
  saveSettings(FORMAT, getTagChoices().get());
}
