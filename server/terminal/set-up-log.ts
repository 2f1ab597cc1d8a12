import { mkdirSync, openSync, writeSync } from 'node:fs';
import { dirname } from 'node:path';
import { format, stripVTControlCharacters } from 'node:util';
import { UserError } from '../system/user-error.ts';

/** Storybook's levels, from the most output to the least. The first two are Storybook 8's. */
export const LOG_LEVELS = [
  'silly',
  'verbose',
  'trace',
  'debug',
  'info',
  'warn',
  'error',
  'silent',
] as const;

export interface LogOptions {
  loglevel: (typeof LOG_LEVELS)[number];
  /** Gets every line, whatever the level. */
  logfile?: string;
}

const METHOD_LEVELS = { log: 'info', info: 'info', warn: 'warn', error: 'error' } as const;

function openLog(file: string): number {
  try {
    mkdirSync(dirname(file), { recursive: true });
    return openSync(file, 'w');
  } catch (error) {
    throw new UserError(`the log file ${file} cannot be written.`, error);
  }
}

/** Applies the options to the console, which Vite and the project's plugins print through too. */
export function setUpLog({ loglevel, logfile }: LogOptions): void {
  const file = logfile && openLog(logfile);
  for (const method of ['log', 'info', 'warn', 'error'] as const) {
    const isShown = LOG_LEVELS.indexOf(METHOD_LEVELS[method]) >= LOG_LEVELS.indexOf(loglevel);
    if (isShown && !file) continue;
    const print = console[method];
    console[method] = (...args: unknown[]) => {
      if (file) writeSync(file, `${stripVTControlCharacters(format(...args))}\n`);
      if (isShown) print(...args);
    };
  }
}
