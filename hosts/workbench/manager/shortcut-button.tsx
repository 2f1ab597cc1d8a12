import type { ComponentProps } from 'react';
import { useShortcut } from '../../../addons/api/manager/hooks.ts';
import { Icon } from '../../../addons/api/manager/icon.tsx';
import { SHORTCUTS, type ShortcutName } from '../browser/shortcuts.ts';
import type { Commands } from './use-shortcuts.ts';

interface Props extends ComponentProps<'button'> {
  name: ShortcutName;
  icon: string;
  commands: Commands;
}

const capitalise = (key: string) => key.replace(/^./, (first) => first.toUpperCase());

/** A button for one of the workbench's commands. Its tooltip names the keys. */
export function ShortcutButton({ name, icon, commands, className = '', ...rest }: Props) {
  const { label } = SHORTCUTS[name];
  const keys = useShortcut(name)?.map(capitalise).join('+');
  return (
    <button
      type="button"
      className={`pk-button ${className}`}
      aria-label={label}
      aria-keyshortcuts={keys}
      title={keys ? `${label} (${keys.replace('Arrow', '')})` : label}
      onClick={commands[name]}
      {...rest}
    >
      <Icon path={icon} />
    </button>
  );
}
