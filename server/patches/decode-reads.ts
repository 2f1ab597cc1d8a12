import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SCRIPT } from '../system/find-script.ts';
import { isInPackage } from '../system/paths.ts';
import { decodeText, warnOfGuess } from '../system/read-text.ts';

const TEXT =
  /\.([cm]?[jt]sx?|vue|svelte|json[c5]?|p?css|s[ac]ss|less|styl|mdx?|html|svg|xml|txt|[ct]sv|ya?ml|toml|g(raph)?ql)$/i;
const ENV = /(^|[\\/])\.env(\.[\w-]+)*$/;
/** Before version 8, Vite reads these as bytes. Another name, such as `.env.gpg`, may not be text. */
const VITE_ENV = /(^|[\\/])\.env(\.(development|production|test))?(\.local)?$/;

/** A variable with a value in quotes, which may span lines, or else the space that starts a line. */
const QUOTED_OR_INDENT =
  /^[^\S\n]*((?:export\s+)?[\w.-]+[ \t]*=[ \t]*(?:"(?:\\"|[^"])*"|'[^']*'|`[^`]*`))?/gm;

/** Node's parser, which Vite 8 uses, loses the variable after a line of spaces or an indented comment. */
const tidyEnv = (text: string) => text.replace(/\r\n?/g, '\n').replace(QUOTED_OR_INDENT, '$1');

type Options = Parameters<typeof fs.readFileSync>[1];

/** How to serve a read of one of the project's text files. Any other read is left as it is. */
function planRead(target: unknown, given: Options) {
  const isUrl = target instanceof URL && target.protocol === 'file:';
  const path = isUrl ? fileURLToPath(target) : target;
  if (typeof path !== 'string' || isInPackage(path)) return undefined;
  const { encoding, ...options } = typeof given === 'string' ? { encoding: given } : { ...given };
  const isWanted = encoding
    ? /^utf-?8$/i.test(encoding) && (TEXT.test(path) || ENV.test(path))
    : // Node reads an ES module, such as postcss.config.js, as bytes and by its URL.
      VITE_ENV.test(path) || (isUrl && SCRIPT.test(path));
  // Node and npm read a package.json in their own way, and we must see what they see.
  if (!isWanted || /(^|[\\/])package\.json$/.test(path)) return undefined;
  const finish = (bytes: Buffer) => {
    const read = decodeText(bytes);
    if (read.encoding === 'UTF-8' && !ENV.test(path)) return encoding ? bytes.toString() : bytes;
    if (read.encoding === 'Windows-1252') warnOfGuess(resolve(path));
    const text = ENV.test(path) ? tidyEnv(read.text) : read.text;
    return encoding ? text : Buffer.from(text);
  };
  return { options, finish };
}

let isDecoding = false;

/**
 * Vite, its plugins and the project's own config read every file as UTF-8, and offer no hook for
 * `.env`, `tsconfig.json` or a stylesheet's imports. So from here on, `node:fs` decodes the project's
 * text files for them. A library may keep the function that it finds, so this has to come early.
 */
export function decodeReads(): void {
  if (isDecoding) return;
  isDecoding = true;
  fs.readFileSync = new Proxy(fs.readFileSync, {
    apply(read, self, args) {
      const plan = planRead(args[0], args[1]);
      if (!plan) return Reflect.apply(read, self, args);
      return plan.finish(Reflect.apply(read, self, [args[0], plan.options]));
    },
  });
  fs.promises.readFile = new Proxy(fs.promises.readFile, {
    apply(read, self, args) {
      const plan = planRead(args[0], args[1]);
      if (!plan) return Reflect.apply(read, self, args);
      return Reflect.apply(read, self, [args[0], plan.options]).then(plan.finish);
    },
  });
  syncBuiltinESMExports();
}
