// Stands in for `@storybook/addon-themes`. The switcher in the toolbar is ours in any case.
import type { ElementType } from 'react';
import { addons } from '../../../addons/api/preview/addons.ts';
import { useEffect } from '../../../addons/api/preview/hooks.ts';
import type { StoryContext } from '../../../addons/api/preview/types.ts';
import { GLOBAL_KEY, PARAM_KEY, REGISTER_THEMES } from '../../../addons/themes/constants.ts';
import type { Decorator } from '../types.ts';
import { initialGlobals } from './addon-themes-preview.ts';

export interface ClassNameStrategyConfiguration {
  /** The classes of each theme, with spaces between them. */
  themes: Record<string, string>;
  defaultTheme: string;
  /** The element that gets them. @default 'html' */
  parentSelector?: string;
}

export interface DataAttributeStrategyConfiguration extends ClassNameStrategyConfiguration {
  /** @default 'data-theme' */
  attributeName?: string;
}

export interface ProviderStrategyConfiguration {
  /** It gets the chosen theme as its `theme` prop. */
  Provider?: ElementType;
  GlobalStyles?: ElementType;
  themes?: Record<string, unknown>;
  /** @default the first */
  defaultTheme?: string;
}

/** The parts that a decorator of your own is made of. */
export const DecoratorHelpers = {
  /** Gives the switcher its themes. */
  initializeThemeState(themes: string[], defaultTheme?: string): void {
    addons.getChannel().emit(REGISTER_THEMES, { defaultTheme, themes });
  },
  /** The theme that the switcher has chosen, or an empty string. */
  pluckThemeFromContext: ({ globals }: Pick<StoryContext, 'globals'>): string =>
    globals[GLOBAL_KEY] || '',
};

/** Announces the themes, and returns the function that names the one for a story. */
function register(themes: object, defaultTheme = Object.keys(themes)[0] ?? '') {
  DecoratorHelpers.initializeThemeState(Object.keys(themes), defaultTheme);
  return (context: StoryContext): string =>
    context.parameters[PARAM_KEY]?.themeOverride ||
    DecoratorHelpers.pluckThemeFromContext(context) ||
    defaultTheme;
}

function withThemeOnElement(
  { themes, defaultTheme, parentSelector = 'html' }: ClassNameStrategyConfiguration,
  apply: (element: Element, value: string) => void,
): Decorator {
  const choose = register(themes, defaultTheme);
  return (story, context) => {
    const name = choose(context);
    useEffect(() => {
      const element = document.querySelector(parentSelector);
      if (element) apply(element, themes[name] ?? '');
    }, [name]);
    return story();
  };
}

const toClasses = (text: string) => text.split(/\s+/).filter(Boolean);

export const withThemeByClassName = <_Renderer,>(options: ClassNameStrategyConfiguration) =>
  withThemeOnElement(options, ({ classList }, value) => {
    classList.remove(...Object.values(options.themes).flatMap(toClasses));
    classList.add(...toClasses(value));
  });

export const withThemeByDataAttribute = <_Renderer,>(options: DataAttributeStrategyConfiguration) =>
  withThemeOnElement(options, (element, value) =>
    element.setAttribute(options.attributeName ?? 'data-theme', value),
  );

export function withThemeFromJSXProvider<_Renderer>(
  options: ProviderStrategyConfiguration,
): Decorator {
  const { Provider, GlobalStyles, themes = {}, defaultTheme } = options;
  const choose = register(themes, defaultTheme || undefined);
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

/** The addon, for `definePreview`. */
export default (): object => ({ initialGlobals });
