/**
 * The settings of Storybook 8.6, 10.6 and 11.0 for React, from its types. Those with no effect here
 * are in `server/project/unsupported-settings.ts`, and these are all the others.
 */

const within = (parent: string, keys: string) => keys.split(' ').map((key) => `${parent}.${key}`);

/** In `main.*`, and with their effect here. */
export const FOLLOWED = [
  ...['stories', 'addons', 'staticDirs', 'refs', 'tags', 'storySorts', 'env', 'logLevel'],
  ...['previewAnnotations', 'previewHead', 'previewBody', 'managerHead'],
  ...['viteFinal', 'webpackFinal', 'experimental_manifests'],
  ...within('framework.options', 'builder strictMode'),
  ...within('core', 'builder allowedHosts crossOriginIsolated disableProjectJson'),
  ...within('docs', 'defaultName docsMode autodocs'),
  ...within('typescript', 'reactDocgen reactDocgenTypescriptOptions'),
  ...within('build.test', 'disabledAddons disableMDXEntries disableAutoDocs'),
  ...within('build.test', 'disableDocgen disableSourcemaps'),
  ...within('features', 'actions backgrounds controls highlight interactions measure outline'),
  ...within('features', 'viewport componentsManifest developmentModeForBuild'),
  ...within('features', 'experimentalRSC docgenServer legacyDecoratorFileOrder'),
];

/** In `main.*`, and with nothing to do: what they ask for always holds here. */
export const ALWAYS_MET = [
  ...within('core', 'disableTelemetry disableWhatsNewNotifications'),
  ...within('core', 'disableWebpackDefaults renderer'),
  ...within('typescript', 'skipCompiler'),
  ...within('features', 'experimentalTestSyntax viewportStoryGlobals backgroundsStoryGlobals'),
  ...within('features', 'experimentalChunkedPreviewRuntime angularFilterNonInputControls'),
];
