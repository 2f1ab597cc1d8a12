import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import MagicString from 'magic-string';
import { build, normalizePath, parseSync } from 'vite';
import { root } from './run.mjs';

const dist = normalizePath(join(root, 'dist'));
const outDir = `${dist}/cli`;
const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

const fromOutDir = (file) => posix.relative(outDir, file).replace(/^(?!\.)/, './');

/** Each module still finds the files beside it, and the bundled libraries stay where they are. */
const keepPlaces = {
  name: 'keep-places',
  enforce: 'pre',
  resolveId(source, importer) {
    const file = importer && posix.join(importer, '..', source);
    return file?.startsWith(`${dist}/libraries/`) ? { id: fromOutDir(file), external: true } : null;
  },
  transform(code, id) {
    const text = new MagicString(code);
    const meta = `({ url: new URL('${fromOutDir(id)}', import.meta.url).href })`;
    for (const { start, end } of parseSync(id, code).module.importMetas)
      if (code.startsWith('.url', end)) text.overwrite(start, end, meta);
    return text.toString();
  },
};

/** Replaces the command's file with a bundle. Node takes over a millisecond to load each module. */
export const bundleCommand = () =>
  build({
    configFile: false,
    root,
    logLevel: 'warn',
    publicDir: false,
    plugins: [keepPlaces],
    build: {
      ssr: `${outDir}/bin.js`,
      outDir,
      emptyOutDir: false,
      minify: false,
      rolldownOptions: {
        external: Object.keys(dependencies),
        makeAbsoluteExternalsRelative: false,
        output: { chunkFileNames: 'bundled-[name]-[hash].js' },
      },
    },
  });
