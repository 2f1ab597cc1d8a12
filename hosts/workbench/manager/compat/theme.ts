import type { ThemeVars } from '../../../../addons/api/theme-vars.ts';
import { getLayoutStore } from '../layout.ts';
import { getManagerConfig } from '../manager-config.ts';
import type { Theming } from './side.ts';

/** Our variable for each of Storybook's colours. */
const COLOURS = {
  colorSecondary: 'accent',
  appBg: 'surface',
  appContentBg: 'bg',
  appHoverBg: 'accent-soft',
  appBorderColor: 'border',
  textColor: 'text',
  textInverseColor: 'bg',
  textMutedColor: 'muted',
  barBg: 'surface',
  barTextColor: 'muted',
  barHoverColor: 'accent',
  barSelectedColor: 'accent',
  buttonBg: 'surface',
  buttonBorder: 'border',
  booleanBg: 'hover',
  booleanSelectedBg: 'bg',
  inputBg: 'bg',
  inputBorder: 'border',
  inputTextColor: 'text',
} satisfies Partial<Record<keyof ThemeVars, string>>;

/** Storybook computes shades of its colours, and reads no newer syntax than `rgba()`. */
function toRgb(colour: string): string {
  const context = !colour.startsWith('rgb') && document.createElement('canvas').getContext('2d');
  if (!context) return colour;
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha = 255] = context.getImageData(0, 0, 1, 1).data;
  return `rgba(${red}, ${green}, ${blue}, ${(alpha / 255).toFixed(2)})`;
}

/** The colours and fonts that the workbench shows now, under Storybook's names. */
function readOwnLook(colorScheme: string): ThemeVars {
  const probe = document.body.appendChild(document.createElement('div'));
  probe.className = 'pk-theme';
  probe.style.colorScheme = colorScheme;
  const style = getComputedStyle(probe);
  const colours = Object.entries(COLOURS).map(([name, variable]) => {
    probe.style.color = `var(--pk-${variable})`;
    return [name, toRgb(style.color)];
  });
  const [fontBase, fontCode] = ['font', 'mono'].map((name) =>
    style.getPropertyValue(`--pk-${name}`).trim(),
  );
  probe.remove();
  return { ...Object.fromEntries(colours), fontBase, fontCode };
}

/** The theme that addons get: ours, under whatever the team has chosen for this scheme. */
export function readThemeVars(theming: Theming | undefined): ThemeVars {
  const base = getLayoutStore().get().colorScheme;
  const defaults: Record<string, unknown> = { ...theming?.themes[base] };
  const team = getManagerConfig().theme ?? {};
  const chosen = Object.entries(team).filter(
    ([name, value]) =>
      name.startsWith('brand') ||
      ((team.base ?? 'light') === base && value !== undefined && value !== defaults[name]),
  );
  return { ...defaults, ...readOwnLook(base), ...Object.fromEntries(chosen), base };
}
