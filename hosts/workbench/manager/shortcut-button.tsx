import type { ComponentProps } from 'react';
import { useShortcut } from '../../../addons/api/manager/hooks.ts';
import { Icon } from '../../../addons/api/manager/icon.tsx';
import { capitalise } from '../../../addons/api/text.ts';
import { SHORTCUTS, type ShortcutName } from '../browser/shortcuts.ts';
import { useLayout } from './use-layout.ts';

interface Props extends ComponentProps<'button'> {
  name: ShortcutName;
  icon: string;
  onClick(): void;
}

/** The keys of one of the workbench's commands, such as `Alt+S`, if it has any now. */
export function useKeysText(name: ShortcutName): string | undefined {
  const keys = useShortcut(name);
  return useLayout().enableShortcuts ? keys?.map(capitalise).join('+') : undefined;
}

/** A button for one of the workbench's commands. Its tooltip names the keys. */
export function ShortcutButton({ name, icon, className = '', ...rest }: Props) {
  const { label } = SHORTCUTS[name];
  const keys = useKeysText(name);
  return (
    <button
      type="button"
      className={`pk-button ${className}`}
      aria-label={label}
      aria-keyshortcuts={keys}
      title={keys ? `${label} (${keys.replace('Arrow', '')})` : label}
      {...rest}
    >
      <Icon path={icon} />
    </button>
  );
}
