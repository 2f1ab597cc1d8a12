// Stands in for `@storybook/addon-themes` in a React project.
import type { ElementType } from 'react';
import { registerThemes } from '../../../stories/compat/register-themes.ts';
import type { Decorator } from '../types.ts';

export * from '../../../stories/compat/addon-themes.ts';
export { default } from '../../../stories/compat/addon-themes.ts';

export interface ProviderStrategyConfiguration {
  /** It gets the chosen theme as its `theme` prop. */
  Provider?: ElementType;
  GlobalStyles?: ElementType;
  themes?: Record<string, unknown>;
  /** @default the first */
  defaultTheme?: string;
}

export function withThemeFromJSXProvider<_Renderer>(
  options: ProviderStrategyConfiguration,
): Decorator {
  const { Provider, GlobalStyles, themes = {}, defaultTheme } = options;
  const choose = registerThemes(themes, defaultTheme || undefined);
  const all = Object.values(themes);
  return (story, context) => {
    const content = (
      <>
        {GlobalStyles && <GlobalStyles />}
        {story()}
      </>
    );
    const theme = all.length === 1 ? all[0] : themes[choose(context)];
    return Provider ? <Provider theme={theme}>{content}</Provider> : content;
  };
}
