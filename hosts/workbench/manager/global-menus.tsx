import { useState } from 'react';
import { useChannel, useGlobals } from '../../../addons/api/manager/hooks.ts';
import { SET_GLOBALS } from '../../../channel/core-events.ts';
import type { ArgTypes, UserValue } from '../../../channel/events.ts';

const toItem = (item: UserValue): { value: unknown; title?: string } =>
  typeof item === 'object' && item ? item : { value: item };

/** A menu for each of the project's `globalTypes` that has `toolbar.items`. */
export function GlobalMenus() {
  const [types, setTypes] = useState<ArgTypes>({});
  const [globals, updateGlobals, storyGlobals] = useGlobals();
  useChannel({ [SET_GLOBALS]: ({ globalTypes }) => setTypes(globalTypes ?? {}) });
  return Object.entries(types).map(([name, type]) => {
    if (!Array.isArray(type?.toolbar?.items)) return null;
    const items = (type.toolbar.items as unknown[]).map(toItem);
    const label = String(type.toolbar.title ?? type.name ?? name);
    const chosen = items.findIndex(({ value }) => value === globals[name]);
    const isFixed = name in storyGlobals;
    return (
      <select
        key={name}
        className="pk-input"
        aria-label={label}
        title={isFixed ? `${label}: fixed by this story` : String(type.description ?? label)}
        disabled={isFixed}
        value={chosen}
        onChange={({ target }) => updateGlobals({ [name]: items[Number(target.value)]?.value })}
      >
        {chosen < 0 && (
          <option value={-1} disabled>
            {label}
          </option>
        )}
        {items.map(({ value, title }, index) => (
          <option key={String(title ?? value)} value={index}>
            {String(title ?? value)}
          </option>
        ))}
      </select>
    );
  });
}
