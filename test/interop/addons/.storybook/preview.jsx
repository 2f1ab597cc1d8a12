export default {
  initialGlobals: { locale: 'en', locales: { en: 'English', fr: 'Français' } },
  parameters: { darkMode: { stylePreview: true } },
};
