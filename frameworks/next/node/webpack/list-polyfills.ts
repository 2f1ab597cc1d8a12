import { existsSync } from 'node:fs';
import type { Alias } from 'vite';
import { findPackage } from '../../../../server/system/packages.ts';
import type { NextApp } from '../next-app.ts';

/** By module of Node's, the browser's version that Next.js ships. */
const POLYFILLS = {
  assert: 'assert',
  buffer: 'buffer',
  crypto: 'crypto-browserify',
  events: 'events',
  http: 'stream-http',
  https: 'https-browserify',
  os: 'os-browserify',
  path: 'path-browserify',
  process: 'process',
  punycode: 'punycode',
  querystring: 'querystring-es3',
  stream: 'stream-browserify',
  string_decoder: 'string_decoder',
  timers: 'timers-browserify',
  url: 'native-url',
  util: 'util',
  zlib: 'browserify-zlib',
};

/** Storybook's webpack gives a browser these modules. One that the project has installed is kept. */
export const listPolyfills = ({ next, dir }: NextApp): Alias[] =>
  Object.entries(POLYFILLS).flatMap(([name, folder]) => {
    const replacement = `${next.dir}/dist/compiled/${folder}`;
    const prefix = findPackage(dir, name) ? 'node:' : '(node:)?';
    return existsSync(replacement) ? { find: new RegExp(`^${prefix}${name}$`), replacement } : [];
  });
