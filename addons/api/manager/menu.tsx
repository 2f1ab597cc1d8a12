/** @jsxRuntime classic */
// Storybook 9 and 10 lend `previewkit/manager-api` their `react`, but not `react/jsx-runtime`.
import * as React from 'react';
import { Icon } from './icon.tsx';
import type { MenuButtonProps, MenuItem } from './menu-types.ts';
import { placePopup } from './place-popup.ts';
import { listMenuItems, useMenuKeys } from './use-menu-keys.ts';

const CHECK = 'm3.8 8.4 2.8 2.8 5.6-6.2';

interface Props extends Pick<MenuButtonProps, 'label' | 'items' | 'fixed'> {
  id: string;
  button: HTMLElement;
  onClose(): void;
}

function toGroups(items: MenuItem[]): MenuItem[][] {
  const groups: MenuItem[][] = [];
  for (const item of items) {
    const last = groups.at(-1);
    if (last && last[0]?.group === item.group) last.push(item);
    else groups.push([item]);
  }
  return groups;
}

/** The open menu of a `MenuButton`, in the top layer. */
export function Menu({ id, label, items, fixed, button, onClose }: Props) {
  const element = React.useRef<HTMLDivElement>(null);
  const close = () => {
    button.focus();
    onClose();
  };
  const onKeyDown = useMenuKeys(close);

  React.useLayoutEffect(() => {
    const menu = element.current as HTMLElement;
    // By hand, because React 18 does not know the attribute.
    menu.popover = 'manual';
    menu.showPopover();
    const first = listMenuItems(menu).find(({ tabIndex }) => tabIndex === 0);
    first?.focus({ preventScroll: true });
    const stopPlacing = placePopup(menu, button, () => first?.scrollIntoView({ block: 'nearest' }));
    // A touch, or a press on a splitter, moves no focus.
    const onPress = (event: Event) => {
      if (!event.composedPath().some((each) => each === menu || each === button)) onClose();
    };
    menu.ownerDocument.addEventListener('pointerdown', onPress, true);
    return () => {
      stopPlacing();
      menu.ownerDocument.removeEventListener('pointerdown', onPress, true);
    };
  }, [button, onClose]);

  const tabStop = items.find(({ checked }) => checked) ?? items[0];
  const renderItem = (item: MenuItem) => (
    // biome-ignore lint/a11y/useAriaPropsSupportedByRole: only a radio item has `aria-checked`.
    <button
      key={items.indexOf(item)}
      type="button"
      className="pk-menu-item"
      role={item.checked === undefined ? 'menuitem' : 'menuitemradio'}
      aria-checked={item.checked}
      aria-disabled={fixed || undefined}
      tabIndex={item === tabStop ? 0 : -1}
      onClick={() => {
        if (fixed) return;
        close();
        item.onSelect();
      }}
    >
      {item.icon}
      <span className="pk-menu-title">{item.title}</span>{' '}
      {item.note && <span className="pk-menu-note">{item.note}</span>}
      <Icon path={CHECK} />
    </button>
  );

  return (
    <div
      ref={element}
      id={id}
      className="pk-menu"
      role="menu"
      aria-label={fixed ? `${label} (set by this story)` : label}
      onKeyDown={onKeyDown}
      // Safari gives no focus to a button that is clicked, so the menu would lose it and close.
      onMouseDown={(event) => event.preventDefault()}
      onBlur={({ currentTarget, relatedTarget }) =>
        currentTarget.contains(relatedTarget) || onClose()
      }
    >
      {fixed && <p aria-hidden="true">Set by this story, so it cannot be changed.</p>}
      {toGroups(items).map((group) => {
        const first = group[0] as MenuItem;
        return (
          // biome-ignore lint/a11y/useSemanticElements: a menu holds no <fieldset>.
          <div
            key={items.indexOf(first)}
            className="pk-menu-group"
            role="group"
            aria-label={first.group}
          >
            {first.group && <p aria-hidden="true">{first.group}</p>}
            {group.map(renderItem)}
          </div>
        );
      })}
    </div>
  );
}
