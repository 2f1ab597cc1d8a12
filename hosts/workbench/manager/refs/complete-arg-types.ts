import { type Fields, isObject } from '../../../../addons/api/read-field.ts';
import type { ArgTypes } from '../../../../channel/events.ts';
import { addControls } from '../../../../stories/prop-types/add-controls.ts';
import { guessType } from '../../../../stories/prop-types/guess-type.ts';

/** Gives each arg a type and a control. Storybook 11's preview leaves that to the manager. */
export function completeArgTypes(given: Fields, initialArgs: Fields, parameters: Fields): ArgTypes {
  const rows = Object.keys({ ...given, ...initialArgs }).map((name) => {
    const written = given[name];
    const row: Fields = { name, ...(isObject(written) && written) };
    const isTyped = row.type || !Object.hasOwn(initialArgs, name);
    return [name, isTyped ? row : { ...row, type: guessType(initialArgs[name]) }];
  });
  const argTypes = Object.fromEntries(rows);
  return parameters.__isArgsStory === false ? argTypes : addControls(argTypes, parameters);
}
