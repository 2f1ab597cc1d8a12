// @vitest-environment node
import { expect, test } from 'vitest';
import { parseCommand } from '../../../cli/parse-command.ts';

const parse = (line, env) => parseCommand(line.split(' ').filter(Boolean), env);

test.each([
  ['', { name: 'help' }],
  ['build -h', { name: 'help' }],
  ['dev', { name: 'dev', host: '127.0.0.1', port: undefined, open: false }],
  ['dev --host -p 0', { host: '0.0.0.0', port: 0 }],
  ['dev --host ::1 --port=80 -c conf', { host: '::1', port: 80, configDir: 'conf' }],
  ['build', { outputDir: undefined, test: false, loglevel: 'info' }],
  ['build -o site', { outputDir: 'site' }],
  ['build -o 007 --config-dir=1e3', { outputDir: '007', configDir: '1e3' }],
  ['build -o build', { name: 'build', outputDir: 'build' }],
  ['-c conf dev -p80 --open -p 81', { name: 'dev', configDir: 'conf', port: 81, open: true }],
  ['dev -p6007 --host', { port: 6007, host: '0.0.0.0' }],
  ['dev -h', { name: 'help' }],
  ['dev -h -p 80', { name: 'help' }],
  ['-h dev', { name: 'help' }],
  ['dev -h 0.0.0.0 -p 80', { name: 'dev', host: '0.0.0.0', port: 80 }],
  ['dev -h=::1', { name: 'dev', host: '::1' }],
  ['dev --open --no-open', { open: false }],
  ['dev --no-open', { open: false }],
  [
    'dev --ci --quiet --disable-telemetry --no-version-updates --exact-port --smoke-test -p 80',
    { ci: true, quiet: true, exactPort: true, smokeTest: true, port: 80 },
  ],
  [
    'dev --https --ssl-cert a --ssl-key=b --ssl-ca c,d --preview-only --initial-path=/docs/a',
    { https: true, sslCert: 'a', sslKey: 'b', sslCa: 'c,d', initialPath: '/docs/a' },
  ],
  [
    'build --debug --debug-webpack --enable-crash-reports --force-build-preview --preview-only',
    { name: 'build' },
  ],
  [
    'build --stats-json --test --loglevel warn --logfile',
    { statsJson: true, test: true, loglevel: 'warn', logfile: 'debug-storybook.log' },
  ],
  ['build -- --output-dir=a --webpack-stats-json=a', { outputDir: 'a', webpackStatsJson: 'a' }],
  ['index --quiet', { name: 'index', outputFile: 'index.json' }],
  ['diff', { base: undefined, each: [], only: [], accept: [], timeout: 15_000, all: false }],
  ['diff --all 007 --timeout 9', { base: '007', all: true, timeout: 9 }],
  ['diff --open dev', { name: 'diff', base: 'dev', open: true }],
  ['diff -- main --only a --only=1', { base: 'main', only: ['a', '1'] }],
  ['diff --each a --each=b=c,d', { each: [{ global: 'a' }, { global: 'b', values: ['c', 'd'] }] }],
  ['diff --accept --merge-reports', { accept: [true], mergeReports: '.previewkit-reports' }],
  ['diff --accept 00000012 --accept 1e000003', { accept: ['00000012', '1e000003'] }],
  ['diff --shard 2/3 --reporter blob', { shard: { index: 2, count: 3 }, reporter: 'blob' }],
  ['help', { name: 'help' }],
  ['dev -v', { name: 'version' }],
])('reads "%s"', (line, expected) => {
  expect(parse(line)).toMatchObject(expected);
});

test.each([
  ['serve', '"serve" is not a command'],
  ['dev --prot 1', 'dev has no option --prot'],
  ['build --port 1', 'build has no option --port'],
  ['dev --port 1e3', 'a number from 0 to 65535, not "1e3"'],
  ['dev --port -1', 'not "-1"'],
  ['dev --host=', '--host needs a value'],
  ['build -o', '-o needs a value'],
  ['build --loglevel loud', 'or silent, not "loud"'],
  ['diff a b', 'takes one base, but got "a" and "b"'],
  ['diff --only a --only', '--only needs a value'],
  ['diff --each a,b', 'the name of one global'],
  ['diff --each a=b,', 'not "a=b,"'],
  ['diff --shard 4/3', 'a share such as 1/3'],
  ['diff --timeout 0', 'a number of milliseconds'],
  ['diff --reporter dot', 'needs blob, not "dot"'],
  ['build site', 'but got "site"'],
])('refuses "%s"', (line, message) => {
  expect(() => parse(line)).toThrow(message);
});

test.each([
  ['dev', { PORT: '1' }, { port: 1 }],
  ['dev', { PORT: '1', SBCONFIG_PORT: '2' }, { port: 2 }],
  ['dev -p 3', { PORT: 'x', SBCONFIG_PORT: '2' }, { port: 3 }],
  ['dev --host a', { SBCONFIG_HOSTNAME: 'b', PORT: '' }, { host: 'b', port: undefined }],
  [
    'build -o a -c b',
    { SBCONFIG_OUTPUT_DIR: 'c', SBCONFIG_CONFIG_DIR: 'd' },
    { outputDir: 'c', configDir: 'd' },
  ],
  ['build', { SB_TESTBUILD: 'true' }, { test: true }],
  ['build', { SB_TESTBUILD: 'false' }, { test: false }],
  ['index', { SBCONFIG_OUTPUT_FILE: 'a.json' }, { outputFile: 'a.json' }],
])('reads "%s" with %o as Storybook does', (line, env, expected) => {
  expect(parse(line, env)).toMatchObject(expected);
});

test('names the variable that has a bad value', () => {
  expect(() => parse('dev', { SBCONFIG_PORT: 'x' })).toThrow(/SBCONFIG_PORT needs a number/);
});
