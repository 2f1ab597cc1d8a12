import { relative, resolve } from 'node:path';
import type { Logger, Plugin } from 'vite';
import { toPosix } from '../../../server/system/paths.ts';

/** Next.js's compiler turns the call of a font into an import, with the call as JSON in its query. */
const FONT_IMPORT = /^next\/font\/(google|local)\/target\.css\?/;
const FALLBACK = '\0previewkit-next-font-fallback';

interface FontCall {
  /** The file that makes the call, from the app's folder. */
  path: string;
  import: string;
}

/** Mends two things in the plugin's fonts. @param dir The app's folder. */
export function fontsPlugin(dir: string): Plugin {
  let logger: Logger;
  let isServing = false;
  return {
    name: 'previewkit:next-fonts',
    enforce: 'pre',
    configResolved(config) {
      logger = config.logger;
      isServing = config.command === 'serve';
    },
    resolveId: {
      filter: { id: FONT_IMPORT },
      async handler(id, importer, options) {
        const [start, kind] = FONT_IMPORT.exec(id) ?? [];
        if (!start) return undefined;
        const call: FontCall = JSON.parse(id.slice(start.length));
        // The plugin looks for a local font from the working folder, wherever the app is.
        const path = toPosix(relative(process.cwd(), resolve(dir, call.path)));
        const source = start + JSON.stringify({ ...call, path });
        try {
          return await this.resolve(source, importer, { ...options, skipSelf: true });
        } catch (error) {
          // As in Next.js, only a build fails without the network.
          if (!isServing || kind !== 'google' || !/Failed to fetch/.test(String(error)))
            throw error;
          logger.warnOnce(
            `the font ${call.import} could not be fetched from Google Fonts, so stories show without it until the next start.`,
          );
          return FALLBACK;
        }
      },
    },
    load: {
      filter: { id: /previewkit-next-font-fallback$/ },
      // Each class has a name, since `classList.add` refuses an empty one.
      handler: (id) =>
        id === FALLBACK
          ? "export default { className: 'missing-font', variable: 'missing-font', style: {} };"
          : undefined,
    },
  };
}
