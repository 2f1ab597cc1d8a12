// Stands in for `@storybook/addon-themes`. The switcher in the toolbar is ours in any case.
import { useEffect } from '../../addons/api/preview/hooks.ts';
import type { DecoratorFunction } from '../../addons/api/preview/types.ts';
import { initialGlobals } from './addon-themes-preview.ts';
import { registerThemes } from './register-themes.ts';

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

export { DecoratorHelpers } from './register-themes.ts';

function withThemeOnElement(
  { themes, defaultTheme, parentSelector = 'html' }: ClassNameStrategyConfiguration,
  apply: (element: Element, value: string) => void,
): DecoratorFunction {
  const choose = registerThemes(themes, defaultTheme);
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

export const withThemeByClassName = <_Renderer>(options: ClassNameStrategyConfiguration) =>
  withThemeOnElement(options, ({ classList }, value) => {
    classList.remove(...Object.values(options.themes).flatMap(toClasses));
    classList.add(...toClasses(value));
  });

export const withThemeByDataAttribute = <_Renderer>(options: DataAttributeStrategyConfiguration) =>
  withThemeOnElement(options, (element, value) =>
    element.setAttribute(options.attributeName ?? 'data-theme', value),
  );

/** The addon, for `definePreview`. */
export default (): object => ({ initialGlobals });
