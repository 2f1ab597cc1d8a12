import { useState } from 'react';
import { useChannel, useGlobals } from '../../../addons/api/manager/hooks.ts';
import { MenuButton } from '../../../addons/api/manager/menu-button.tsx';
import { SET_GLOBALS } from '../../../channel/core-events.ts';
import type { ArgTypes } from '../../../channel/events.ts';
import { listToolbarItems } from './toolbar-items.ts';

/** A value that is an object comes back over the channel as a copy. */
const isSame = (a: unknown, b: unknown) =>
  a === b || (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b));

/** A menu for each of the project's `globalTypes` that has `toolbar.items`. */
export function GlobalMenus({ hidden }: { hidden?: boolean }) {
  const [types, setTypes] = useState<ArgTypes>({});
  const [globals, updateGlobals, storyGlobals] = useGlobals();
  useChannel({ [SET_GLOBALS]: ({ globalTypes }) => setTypes(globalTypes ?? {}) });
  if (hidden) return null;
  return Object.entries(types).map(([name, type]) => {
    const items = listToolbarItems(type);
    if (!items.length) return null;
    const chosen = items.find(({ value, isReset }) => !isReset && isSame(value, globals[name]));
    return (
      <MenuButton
        key={name}
        label={String(type.toolbar.title || type.name || name)}
        description={type.description && String(type.description)}
        value={chosen?.title}
        fixed={name in storyGlobals}
        items={items.map((item) => ({
          title: item.title,
          note: item.note,
          checked: item.isReset ? undefined : item === chosen,
          onSelect: () => updateGlobals({ [name]: item.value }),
        }))}
      />
    );
  });
}
