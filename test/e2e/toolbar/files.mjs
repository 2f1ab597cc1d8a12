/** A project that uses every tool, in the forms of Storybook 8 and of later versions. */
export const FILES = {
  '.storybook/main.js': `export default {
    stories: ['../*.stories.jsx'],
    addons: ['@storybook/addon-themes', '@storybook/addon-a11y'],
    tags: { deprecated: { defaultFilterSelection: 'exclude' }, internal: { excludeFromSidebar: true } },
  };`,
  '.storybook/preview.js': `import { withThemeByClassName, withThemeByDataAttribute } from '@storybook/addon-themes';
    const themes = { day: 'day', night: 'night', contrast: 'contrast' };
    export default {
      decorators: [withThemeByClassName, withThemeByDataAttribute].map((make) => make({ themes, defaultTheme: 'day' })),
      initialGlobals: { locale: 'en' },
      globalTypes: {
        locale: { toolbar: { title: 'Locale', items: [{ value: 'en', title: 'English', right: 'en' }, { value: 'fr', title: 'French', right: 'fr' }] } },
      },
    };`,
  'a.stories.jsx': `export default { title: 'Aged', tags: ['deprecated'] };
    export const Old = () => 'old';`,
  'page.stories.jsx': `export default { title: 'Page', tags: ['autodocs', 'internal'], render: () => <p>text</p> };
    export const First = {};
    export const Light = { globals: { backgrounds: 'light' } };
    export const Bare = { parameters: { outline: { disable: true }, backgrounds: { disable: true } } };`,
  'card.stories.jsx': `import { INITIAL_VIEWPORTS } from 'storybook/viewport';
    import { MINIMAL_VIEWPORTS } from '@storybook/addon-viewport';
    const note = (step) => void (globalThis.steps ??= []).push(step);
    export default {
      title: 'Card',
      args: { label: 'Order' },
      loaders: [() => note('loader')],
      render({ label }) {
        note('render');
        return (
          <article style={{ width: '50%', margin: '24px auto', padding: 20, font: '15px sans-serif' }}>
            <h2>Lunch</h2>
            <ul><li>Soup</li><li>Bread</li></ul>
            <button>{label}</button>
          </article>
        );
      },
    };
    export const Plain = { tags: ['stable'] };
    export const Fixed = {
      tags: ['beta'],
      parameters: { viewport: { options: INITIAL_VIEWPORTS } },
      globals: { viewport: { value: 'iphonex', isRotated: true }, backgrounds: { value: 'dark', grid: true }, outline: true, theme: 'night', locale: 'fr' },
      play() { globalThis.playedAt = innerWidth; },
    };
    export const Own = {
      tags: ['stable'],
      parameters: {
        viewport: { options: { fluid: { name: 'Fluid', styles: { width: '500px', height: 'calc(100% - 20px)' } } } },
        backgrounds: { options: { sand: { name: 'Sand', value: '#f4e9d0' } } },
      },
    };
    export const Older = {
      tags: ['beta'],
      parameters: {
        viewport: { viewports: MINIMAL_VIEWPORTS, defaultViewport: 'mobile1', defaultOrientation: 'landscape' },
        backgrounds: { default: 'mint', values: [{ name: 'mint', value: '#d0f4e0' }, { name: 'ink', value: '#111' }] },
      },
    };
    export const Off = {
      parameters: Object.fromEntries(['viewport', 'backgrounds', 'outline', 'themes'].map((key, at) => [key, at % 2 ? { disabled: true } : { disable: true }])),
    };
    export const Secret = { tags: ['internal'] };`,
};
