import { addons } from '../../addons/api/preview/addons.ts';
import type { StoryContext } from '../../addons/api/preview/types.ts';
import { GLOBAL_KEY, PARAM_KEY, REGISTER_THEMES } from '../../addons/themes/constants.ts';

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
export function registerThemes(themes: object, defaultTheme = Object.keys(themes)[0] ?? '') {
  DecoratorHelpers.initializeThemeState(Object.keys(themes), defaultTheme);
  return (context: StoryContext): string =>
    context.parameters[PARAM_KEY]?.themeOverride ||
    DecoratorHelpers.pluckThemeFromContext(context) ||
    defaultTheme;
}
