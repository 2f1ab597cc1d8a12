import type { CSSProperties, ReactNode } from 'react';
import { type StorybookTheme, useTheme } from 'storybook/theming';
import type { Manager } from '../../addons/api/manager/manager.ts';
import { ManagerProvider } from '../shell/manager-provider.tsx';

const LAYOUTS = {
  panel: {
    display: 'block',
    position: 'relative',
    height: '100%',
    overflow: 'auto',
    background: 'var(--pk-bg)',
  },
  title: {
    display: 'inline-flex',
    alignItems: 'center',
    gap: 6,
    font: 'inherit',
    color: 'inherit',
  },
  tool: { display: 'inline-flex', alignItems: 'center', gap: 2 },
} satisfies Record<string, CSSProperties>;

interface Props {
  manager: Manager;
  layout: keyof typeof LAYOUTS;
  children: ReactNode;
}

const mix = (color: string, percent: number) =>
  `color-mix(in srgb, ${color} ${percent}%, var(--pk-bg))`;

/** Gives a part of our interface its manager, and Storybook's theme in our variables. */
export function Themed({ manager, layout, children }: Props) {
  const theme = useTheme() as StorybookTheme;
  const Box = layout === 'panel' ? 'div' : 'span';
  const style = {
    colorScheme: theme.base,
    '--pk-bg': theme.background.content,
    '--pk-surface': mix('var(--pk-text)', 3),
    '--pk-hover': mix('var(--pk-text)', 7),
    '--pk-border': theme.appBorderColor,
    '--pk-text': theme.color.defaultText,
    '--pk-muted': theme.textMutedColor,
    // A theme's accent is chosen as a fill, so as text it is drawn towards the text colour.
    '--pk-accent': `color-mix(in srgb, ${theme.color.secondary} 80%, var(--pk-text))`,
    '--pk-accent-soft': mix(theme.color.secondary, 12),
    '--pk-font': theme.typography.fonts.base,
    '--pk-mono': theme.typography.fonts.mono,
    ...LAYOUTS[layout],
  };
  return (
    <Box className="pk-theme" style={style}>
      <ManagerProvider manager={manager} root={document}>
        {children}
      </ManagerProvider>
    </Box>
  );
}
