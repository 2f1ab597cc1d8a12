import { useParameter } from '../../../addons/api/manager/hooks.ts';
import { readField } from '../../../addons/api/read-field.ts';
import { useManagerConfig } from './use-layout.ts';

/** The other ids that a tool has had in Storybook. */
const OTHER_IDS: Record<string, string> = {
  eject: 'isolationMode',
  toolbar: 'addon-toolbars',
};

/** Whether `toolbar` hides a tool. The first of `settings` that names it decides. */
export function isToolHidden(id: string, settings: unknown[]): boolean {
  const ids = [id, id.replace(/\/tool$/, ''), OTHER_IDS[id] ?? id];
  const answers = settings.flatMap((toolbar) =>
    ids.map((each) => readField(readField(toolbar, each), 'hidden')),
  );
  return !!answers.find((answer) => answer !== undefined);
}

/** Says which tools the story's `parameters.toolbar`, or else the project's config, hides. */
export function useHiddenTools(): (id: string) => boolean {
  const settings = [useParameter<unknown>('toolbar'), useManagerConfig().toolbar];
  return (id) => isToolHidden(id, settings);
}
