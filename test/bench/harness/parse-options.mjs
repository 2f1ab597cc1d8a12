import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';

/** The suites to run and their options, as run.mjs describes them. It throws on any other. */
export function parseOptions(args) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      quick: { type: 'boolean', default: false },
      scale: { type: 'string', default: '1' },
      only: { type: 'string', default: '' },
    },
  });
  const scale = Number(values.scale);
  if (!Number.isInteger(scale) || scale < 1) {
    throw new Error(`--scale needs a whole number from 1 up, not "${values.scale}".`);
  }
  const known = readdirSync(new URL('../suites', import.meta.url))
    .filter((file) => file.endsWith('.mjs'))
    .map((file) => file.slice(0, -'.mjs'.length));
  const unknown = positionals.find((name) => !known.includes(name));
  if (unknown) {
    throw new Error(`there is no suite "${unknown}". The suites are: ${known.join(', ')}.`);
  }
  return { ...values, scale, suites: positionals.length ? positionals : known };
}
